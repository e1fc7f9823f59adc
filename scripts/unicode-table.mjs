import { unicodeAliases, unicodeBaseName } from 'unicode-name';

const LAST_CODE_POINT = 0x10ffff;

function nameOf(codePoint) {
  const aliases = codePoint < 0xa0 ? unicodeAliases(codePoint) : undefined;
  return unicodeBaseName(codePoint) ?? aliases?.control?.[0] ?? aliases?.figment?.[0] ?? '';
}

/** The table that `src/values/unicodeNames.ts` reads and describes. */
export function unicodeTable() {
  const lines = [];
  let previous;
  for (let codePoint = 0; codePoint <= LAST_CODE_POINT; codePoint++) {
    const hex = codePoint.toString(16).toUpperCase().padStart(4, '0');
    const name = nameOf(codePoint).replace(`-${hex}`, '-#');
    if (name !== previous) lines.push(`${hex};${name}\n`);
    previous = name;
  }
  return lines.join('');
}
