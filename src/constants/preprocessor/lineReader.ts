// Where a line of C ends, with its continuations and comments. It works on bytes, as decoding megabytes of
// headers takes longer than all else that a hover does.
import { poppedBy } from './directives';

const tableOf = (pattern: RegExp): Uint8Array =>
  Uint8Array.from({ length: 0x100 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))));

export const NEWLINE = 0x0a;
const RETURN = 0x0d;
const SLASH = 0x2f;
const STAR = 0x2a;
export const BACKSLASH = 0x5c;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const RAW_PREFIX = 0x52;

const IS_BLANK = tableOf(/[ \t\f\v]/);
const IS_HEX_DIGIT = tableOf(/[\da-f]/i);
export const IS_IN_NAME = tableOf(/[\w$\x80-\xff]/);

/** Has a 1 for each byte among these, and for each two bytes that hold one. */
function pairsWith(...stops: number[]): Uint8Array {
  const table = new Uint8Array(0x10000);
  for (const stop of stops) {
    for (let other = 0; other < 0x100; other++) table[(stop << 8) | other] = table[(other << 8) | stop] = 1;
  }
  return table;
}

const STOPS_CODE = pairsWith(NEWLINE, SLASH, BACKSLASH, QUOTE, APOSTROPHE);
const STOPS_COMMENT = pairsWith(NEWLINE, STAR);

const MAX_CHARACTER_BYTES = 32;
const MAX_RAW_OPENER = 17;
const MAX_PRAGMA_BYTES = 256;

const textAt = (bytes: Uint8Array, start: number, end: number): string =>
  String.fromCharCode(...bytes.subarray(Math.max(start, 0), end));

/** Goes through some bytes a line at a time. */
export class LineReader {
  offset = 0;
  /** How many line breaks have been reached. */
  lineBreaks = 0;
  /** The macros that the strings so far name as `_Pragma("pop_macro(\"A\")")` does. */
  readonly popped: string[] = [];

  private readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Continuations and block comments are blanks too. */
  skipBlanks(): void {
    const { bytes } = this;
    let at = this.offset;
    for (;;) {
      const byte = bytes[at] ?? 0;
      if (IS_BLANK[byte]) at++;
      else if (byte === BACKSLASH && this.isLineBreak(at + 1)) at = this.afterEscape(at);
      else {
        const inComment = byte === SLASH ? this.afterPair(at, STAR) : 0;
        if (!inComment) break;
        at = this.afterBlockComment(inComment);
      }
    }
    this.offset = at;
  }

  skipName(): void {
    let at = this.offset;
    while (IS_IN_NAME[this.bytes[at] ?? 0]) at++;
    this.offset = at;
  }

  takesWord(word: string): boolean {
    const end = this.offset + word.length;
    if (!hasAt(this.bytes, this.offset, word) || IS_IN_NAME[this.bytes[end] ?? 0]) return false;
    this.offset = end;
    return true;
  }

  /** Goes to the line break that ends the line. Gives false if the bytes end first. */
  finishLine(): boolean {
    const { bytes } = this;
    const { length } = bytes;
    let at = this.offset;
    for (;;) {
      at = this.nextStop(at, STOPS_CODE);
      if (at >= length || bytes[at] === NEWLINE) break;
      at = this.afterSpecial(at);
    }
    this.offset = Math.min(at, length);
    if (at < length) this.lineBreaks++;
    return at < length;
  }

  /** Goes four bytes at a time, as this is where the time for a large header goes. */
  private nextStop(start: number, stops: Uint8Array): number {
    const { bytes, view } = this;
    const { length } = bytes;
    let at = start;
    for (; at + 4 <= length; at += 4) {
      const four = view.getInt32(at, true);
      if (stops[four & 0xffff] === 1 || stops[four >>> 16] === 1) break;
    }
    while (at < length && stops[bytes[at] as number] === 0) at++;
    return at;
  }

  private afterSpecial(at: number): number {
    const { bytes } = this;
    switch (bytes[at]) {
      case SLASH:
        return this.afterSlash(at);
      case QUOTE:
        if (hasAt(bytes, at + 1, 'pop_macro')) this.notePopped(at);
        return this.afterRawString(at) ?? this.afterString(at);
      case APOSTROPHE:
        return this.afterCharacter(at);
      default:
        return this.isLineBreak(at + 1) ? this.afterEscape(at) : at + 1;
    }
  }

  private notePopped(quote: number): void {
    const name = poppedBy(textAt(this.bytes, quote + 1, quote + MAX_PRAGMA_BYTES));
    if (name) this.popped.push(name);
  }

  private afterSlash(at: number): number {
    const inBlock = this.afterPair(at, STAR);
    if (inBlock) return this.afterBlockComment(inBlock);
    const inLine = this.afterPair(at, SLASH);
    return inLine ? this.endOfLineComment(inLine) : at + 1;
  }

  /** Past a comment's opener, which continuations may split. Gives 0 if its second character is not there. */
  private afterPair(first: number, second: number): number {
    const { bytes } = this;
    let at = first + 1;
    let continuations = 0;
    for (; bytes[at] === BACKSLASH && this.isLineBreak(at + 1); continuations++) {
      at = bytes.indexOf(NEWLINE, at) + 1;
    }
    if (bytes[at] !== second) return 0;
    this.lineBreaks += continuations;
    return at + 1;
  }

  /** Blanks may stand between a backslash and its line break. */
  private isLineBreak(start: number): boolean {
    const { bytes } = this;
    let at = start;
    while (IS_BLANK[bytes[at] ?? 0]) at++;
    return bytes[bytes[at] === RETURN ? at + 1 : at] === NEWLINE;
  }

  /** Past a backslash and the character or the line break after it. */
  private afterEscape(at: number): number {
    if (!this.isLineBreak(at + 1)) return at + 2;
    this.lineBreaks++;
    return this.bytes.indexOf(NEWLINE, at) + 1;
  }

  private afterBlockComment(start: number): number {
    const { bytes } = this;
    const { length } = bytes;
    for (
      let at = this.nextStop(start, STOPS_COMMENT);
      at < length;
      at = this.nextStop(at + 1, STOPS_COMMENT)
    ) {
      if (bytes[at] === NEWLINE) {
        this.lineBreaks++;
        if (bytes[at + 1] === SLASH && this.followsStar(start, at + 1)) return at + 2;
      } else if (bytes[at + 1] === SLASH) return at + 2;
    }
    return length;
  }

  /** Looks back over continuations, but not before a comment's start. */
  private followsStar(start: number, slash: number): boolean {
    const { bytes } = this;
    let at = slash - 1;
    while (at >= start && bytes[at] === NEWLINE) {
      at -= bytes[at - 1] === RETURN ? 2 : 1;
      while (IS_BLANK[bytes[at] ?? 0]) at--;
      if (bytes[at--] !== BACKSLASH) return false;
    }
    return at >= start && bytes[at] === STAR;
  }

  private endOfLineComment(start: number): number {
    const { bytes } = this;
    let at = start;
    while (at < bytes.length && bytes[at] !== NEWLINE) {
      at = bytes[at] === BACKSLASH && this.isLineBreak(at + 1) ? this.afterEscape(at) : at + 1;
    }
    return at;
  }

  /** One that is not closed ends with its line. */
  private afterString(start: number): number {
    const { bytes } = this;
    let at = start + 1;
    while (at < bytes.length && bytes[at] !== NEWLINE) {
      if (bytes[at] === QUOTE) return at + 1;
      at = bytes[at] === BACKSLASH ? this.afterEscape(at) : at + 1;
    }
    return at;
  }

  private afterRawString(quote: number): number | undefined {
    const { bytes } = this;
    const isRaw =
      bytes[quote - 1] === RAW_PREFIX && /\b(?:u8|[uUL])?R$/.test(textAt(bytes, quote - 4, quote));
    const opener = isRaw && /^[^\s()\\]*(?=\()/.exec(textAt(bytes, quote + 1, quote + 1 + MAX_RAW_OPENER));
    if (!opener) return undefined;
    const closer = `)${opener[0]}"`;
    for (let at = quote + closer.length; at < bytes.length; at++) {
      if (bytes[at] === NEWLINE) this.lineBreaks++;
      else if (hasAt(bytes, at, closer)) return at + closer.length;
    }
    return bytes.length;
  }

  /** An apostrophe after a digit is a separator, and one that nothing closes soon is only itself. */
  private afterCharacter(start: number): number {
    const { bytes } = this;
    if (IS_HEX_DIGIT[bytes[start - 1] ?? 0]) return start + 1;
    for (let at = start + 1; at <= start + MAX_CHARACTER_BYTES && bytes[at] !== NEWLINE; at++) {
      if (bytes[at] === APOSTROPHE) return at + 1;
      if (bytes[at] === BACKSLASH && bytes[at + 1] !== NEWLINE) at++;
    }
    return start + 1;
  }
}

/** For ASCII text. */
function hasAt(bytes: Uint8Array, start: number, text: string): boolean {
  for (let at = 0; at < text.length; at++) if (bytes[start + at] !== text.charCodeAt(at)) return false;
  return true;
}

export function countLineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
