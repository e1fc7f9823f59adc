// Finds directives without reading them. Headers run to megabytes, of which a hover needs a few lines.
import { leadingName, readDirective } from './directives';
import { BACKSLASH, IS_IN_NAME, LineReader } from './lineReader';

/** Some whole lines, in which no comment and no directive is cut. */
export interface DirectiveBlock {
  /** In UTF-8, or in a legacy encoding that agrees with it on ASCII. */
  readonly bytes: Uint8Array;
  readonly lineCount: number;
  /** Of each directive, from its `#` to the end of its line. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** Of the name in a `#define` or an `#undef`; 0 for any other directive. */
  readonly hashes: Int32Array;
  /** The macros that a `_Pragma` in it may restore. */
  readonly popped: readonly string[];
}

const HASH = 0x23;
/** Small enough for the engine to keep a hash without a box. */
const HASH_BITS = 2 ** 30 - 1;
const DECODER = new TextDecoder('utf-8', { ignoreBOM: true });

/** What is not ASCII is left out, as it depends on the encoding. */
const hashWith = (hash: number, code: number): number =>
  code < 0x80 ? (Math.imul(hash, 31) + code) | 0 : hash;

/** Never 0. */
export function hashOfName(name: string): number {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = hashWith(hash, name.charCodeAt(at));
  return hash & HASH_BITS || 1;
}

export const BLOCK_LENGTH = 16_384;

/** Where a block's directives are gathered, as growing arrays would make much garbage. Each takes two bytes or more. */
const gathered = {
  starts: new Int32Array(BLOCK_LENGTH / 2),
  ends: new Int32Array(BLOCK_LENGTH / 2),
  hashes: new Int32Array(BLOCK_LENGTH / 2),
};

/** Reads as far as the name of a `#define` or an `#undef`, and gives its hash. Any other directive gives 0. */
function readHead(reader: LineReader): number {
  reader.skipBlanks();
  if (!reader.takesWord('define') && !reader.takesWord('undef')) {
    reader.skipName();
    return 0;
  }
  reader.skipBlanks();
  const { bytes } = reader;
  let at = reader.offset;
  let hash = 0;
  for (let byte; IS_IN_NAME[(byte = bytes[at] ?? 0)]; at++) hash = hashWith(hash, byte);
  reader.offset = at;
  return hash & HASH_BITS || 1;
}

/** The same, the slow way, for a directive whose words a continuation may split. */
function hashOfDirective(bytes: Uint8Array): number {
  const { keyword, rest } = readDirective(DECODER.decode(bytes));
  return keyword === 'define' || keyword === 'undef' ? hashOfName(leadingName(rest)) : 0;
}

/** Indexes the lines that start within the first `BLOCK_LENGTH` bytes. A last line with no line break is left out, unless `isLast`. */
export function indexBlock(bytes: Uint8Array, isLast: boolean): DirectiveBlock {
  const { starts, ends, hashes } = gathered;
  const reader = new LineReader(bytes);
  const limit = Math.min(BLOCK_LENGTH, bytes.length);
  let [length, count, lineCount] = [0, 0, 0];
  while (length < limit) {
    reader.skipBlanks();
    const start = reader.offset;
    const isDirective = bytes[start] === HASH;
    if (isDirective) {
      starts[count] = reader.offset++;
      hashes[count] = readHead(reader);
    }
    const maySplit = isDirective && bytes[reader.offset] === BACKSLASH;
    if (!reader.finishLine() && !isLast) break;
    if (maySplit) hashes[count] = hashOfDirective(bytes.subarray(start, reader.offset));
    if (isDirective) ends[count++] = reader.offset;
    length = ++reader.offset;
    lineCount = reader.lineBreaks;
  }
  return {
    bytes: bytes.subarray(0, length),
    lineCount,
    starts: starts.slice(0, count),
    ends: ends.slice(0, count),
    hashes: hashes.slice(0, count),
    popped: reader.popped,
  };
}

/** What is not ASCII in a legacy encoding becomes U+FFFD, which no value may depend on. */
export function textIn({ bytes }: DirectiveBlock, start?: number, end?: number): string {
  return DECODER.decode(bytes.subarray(start, end));
}

export function directiveText(block: DirectiveBlock, index: number): string {
  return textIn(block, block.starts[index], block.ends[index]);
}

/** For many parts of one block. It is decoded only once where each byte is a character, as is usual. */
export function slicerOf(block: DirectiveBlock): (start?: number, end?: number) => string {
  const text = textIn(block);
  return text.length === block.bytes.length
    ? (start, end) => text.slice(start, end)
    : (start, end) => textIn(block, start, end);
}
