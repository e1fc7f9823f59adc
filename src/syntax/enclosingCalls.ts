/** The names before the parentheses that are still open at the end of this text, the innermost first. */
export function enclosingCalls(before: string): string[] {
  const names = [];
  let depth = 0;
  for (let at = before.length - 1; at >= 0; at--) {
    if (before[at] === ')') depth++;
    else if (before[at] !== '(') continue;
    else if (depth > 0) depth--;
    else names.push(/([\w#@]*!?)\s*$/.exec(before.slice(Math.max(0, at - 64), at))?.[1] ?? '');
  }
  return names;
}
