/** Strips the marks from a snippet: ‸ is a cursor and «…» a selection. Each gives a span of offsets. */
export function parseMarks(marked) {
  const spans = [];
  const text = marked.split(/([‸«»])/).reduce((soFar, piece) => {
    if (piece === '»') spans.at(-1)[1] = soFar.length;
    else if (piece === '‸' || piece === '«') spans.push([soFar.length, soFar.length]);
    else return soFar + piece;
    return soFar;
  }, '');
  return { text, spans };
}
