import { hexDigits } from './integer';

export const MAX_CODE_POINT = 0x10ffff;

export type UnitBits = 8 | 16 | 32;

/** A character, or a unit that is no part of one, and where its units lie. */
export interface DecodedCharacter {
  readonly codePoint: number | undefined;
  readonly start: number;
  readonly end: number;
}

export function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

export function isScalarValue(code: number): boolean {
  return code >= 0 && code <= MAX_CODE_POINT && !isSurrogate(code);
}

export function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0);
}

export function formatCodePoint(codePoint: number): string {
  return `U+${hexDigits(codePoint, 4)}`;
}

/** The first code point that does not fit, by the count of bytes after the leading one. */
const UTF8_LIMITS = [0x80, 0x800, 0x10000, Infinity];

/** UTF-8, UTF-16 or UTF-32. Unlike TextEncoder it keeps a lone surrogate, as PHP and Lua do. */
export function encodeCodePoint(codePoint: number, bits: UnitBits): number[] {
  if (bits === 32 || codePoint < (bits === 16 ? 0x10000 : 0x80)) return [codePoint];
  if (bits === 16) return [0xd7c0 + (codePoint >> 10), 0xdc00 | (codePoint & 0x3ff)];
  const trailing = UTF8_LIMITS.findIndex((limit) => codePoint < limit);
  const units = [((0xff80 >> trailing) & 0xff) | (codePoint >> (6 * trailing))];
  for (let shift = 6 * (trailing - 1); shift >= 0; shift -= 6) {
    units.push(0x80 | ((codePoint >> shift) & 0x3f));
  }
  return units;
}

export function encodeText(text: string, bits: UnitBits): number[] {
  const units = [];
  for (const character of text) units.push(...encodeCodePoint(character.codePointAt(0) ?? 0, bits));
  return units;
}

/** The character whose units begin at `start`. An invalid unit stands alone. */
export function decodeAt(units: readonly number[], start: number, bits: UnitBits): DecodedCharacter {
  const first = units[start] ?? 0;
  let [codePoint, length] = [first, 1];
  if (bits === 16 && isSurrogate(first)) {
    [codePoint, length] = [((first - 0xd7c0) << 10) | ((units[start + 1] ?? 0) & 0x3ff), 2];
  } else if (bits === 8 && first >= 0x80) {
    length = 2;
    if (first >= 0xe0) length = first >= 0xf0 ? 4 : 3;
    codePoint = first & (0x7f >> length);
    for (let at = 1; at < length; at++) codePoint = (codePoint << 6) | ((units[start + at] ?? 0) & 0x3f);
  } else if (isScalarValue(first)) {
    return { codePoint, start, end: start + 1 };
  }
  // Encoding it again rules out overlong forms, bad trailing units and a cut-off end all at once.
  const encoded = isScalarValue(codePoint) ? encodeCodePoint(codePoint, bits) : [];
  const valid = encoded.length === length && encoded.every((unit, at) => unit === units[start + at]);
  return valid ? { codePoint, start, end: start + length } : { codePoint: undefined, start, end: start + 1 };
}

export function decodeUnits(units: readonly number[], bits: UnitBits): DecodedCharacter[] {
  const characters = [];
  for (let at = 0; at < units.length;) {
    const character = decodeAt(units, at, bits);
    characters.push(character);
    at = character.end;
  }
  return characters;
}

/** Controls, format and direction marks, unassigned code points, and every space but U+0020. */
const INVISIBLE = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;

export function isInvisible(codePoint: number): boolean {
  return String.fromCodePoint(codePoint).search(INVISIBLE) === 0;
}

const CONTROL_ABBREVIATIONS = (
  'NUL SOH STX ETX EOT ENQ ACK BEL BS TAB LF VT FF CR SO SI ' +
  'DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US'
).split(' ');

/** `ESC` for an ASCII control, else `U+200B`. */
export function shortName(codePoint: number): string {
  return CONTROL_ABBREVIATIONS[codePoint] ?? (codePoint === 0x7f ? 'DEL' : formatCodePoint(codePoint));
}

/** Text that is safe to draw: each invisible character is replaced by its short name. */
export function visibleText(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text.replace(INVISIBLE, (character) => `‹${shortName(character.codePointAt(0) ?? 0)}›`);
}

/** The text of some units, with each invalid one marked by its hex. */
export function unitsToText(units: readonly number[], bits: UnitBits): { text: string; valid: boolean } {
  const characters = decodeUnits(units, bits);
  const parts = characters.map(({ codePoint, start }) =>
    codePoint === undefined ? `‹${hexDigits(units[start] ?? 0, 2)}?›` : String.fromCodePoint(codePoint),
  );
  return { text: parts.join(''), valid: characters.every(({ codePoint }) => codePoint !== undefined) };
}
