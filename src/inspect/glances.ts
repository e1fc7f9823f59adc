import type { Excerpt } from '../syntax/excerpt';
import { byteArrayAround } from '../syntax/find/byteArrays';
import { COMMA, isElement, listEnd, TABLE_GAP } from '../syntax/find/lists';
import { numberInCode } from '../syntax/find/numbers';
import type { ReadOptions } from '../syntax/find/options';
import { characterOf, isByteString, stringOf, whyIncomplete } from '../syntax/find/strings';
import { contains, type Range, truncated } from '../syntax/scanning/lines';
import type { Token } from '../syntax/scanning/region';
import type { SourceDocument } from '../syntax/sourceDocument';
import { formatFloat } from '../values/floatText';
import { shortName } from '../values/unicode';
import type { Work } from '../values/work';
import { describeRun } from './byteRunReport';
import { glyphOf } from './characterValues';
import { shorten } from './report';

/** A few words on a literal, for a lens or an inlay hint. */
export interface Glance {
  readonly range: Range;
  /** The literal that `value` is the value of. A run or a table has none. */
  readonly source?: string;
  readonly value: string;
  /** Too obvious for a lens, unless all are asked for. */
  readonly obvious?: boolean;
}

type Words = Omit<Glance, 'range'>;

/** One very long line is looked at only this far. */
const MAX_SCANNED = 100_000;
const MIN_TABLE = { lines: 3, tokens: 4 };
const PLAIN_DECIMAL = /^-? ?(?:0|[1-9]\d*)(?:\.\d*)?[fFuUlL]*$/;

function numberWords(excerpt: Excerpt, token: Token, options: ReadOptions): Words | undefined {
  const source = excerpt.slice(token);
  const literal = PLAIN_DECIMAL.test(source) ? undefined : numberInCode(excerpt, token, options)?.literal;
  if (literal?.kind === 'float')
    return literal.radix === 16 && literal.stored
      ? { source, value: formatFloat(literal.stored) }
      : undefined;
  if (literal?.kind !== 'integer' || (literal.radix === 10 && literal.value === literal.written))
    return undefined;
  const { value, prefix, magnitude, radix } = literal;
  const obvious = value === literal.written && magnitude < BigInt(Math.min(radix, 10));
  return { source, value: `${value}${prefix === '0' && !obvious ? ' (octal)' : ''}`, obvious };
}

function characterWords(excerpt: Excerpt, token: Token, options: ReadOptions): Words | undefined {
  const found = characterOf(excerpt, token, options);
  if (found?.kind !== 'character') return undefined;
  const source = excerpt.slice(token);
  const [unit = 0] = found.units;
  const numeric = /^\\[^]{2}/.test(found.body);
  if (found.units.length > 1 || !numeric)
    return { source, value: String(found.value), obvious: found.units.length === 1 };
  const isCharacter = unit < 0x80 || (found.form.unitBits > 8 && unit <= 0x10ffff);
  return { source, value: isCharacter ? glyphOf(unit) || shortName(unit) : String(found.value) };
}

function* byteStringWords(excerpt: Excerpt, token: Token, options: ReadOptions): Work<Words | undefined> {
  if (!/\\(?:x|\d{3})/.test(excerpt.slice(token))) return undefined;
  const found = yield* stringOf(excerpt, token, options);
  return found?.kind === 'string' && isByteString(found) && !whyIncomplete(found)
    ? { value: describeRun(found.units) }
    : undefined;
}

function* tokenWords(excerpt: Excerpt, token: Token, options: ReadOptions): Work<Words | undefined> {
  if (token.kind === 'string') return yield* byteStringWords(excerpt, token, options);
  return token.kind === 'number'
    ? numberWords(excerpt, token, options)
    : characterWords(excerpt, token, options);
}

/** One glance for a whole array of bytes or table of numbers that starts at this token, and its last token's index. */
function* listWords(
  document: SourceDocument,
  excerpt: Excerpt,
  first: number,
  options: ReadOptions,
): Work<{ words?: Words; last: number } | undefined> {
  const { tokens, window } = excerpt;
  const last = yield* listEnd(excerpt, first, 1, TABLE_GAP);
  const [head, tail] = [tokens[first], tokens[last]];
  if (first === last || !head || !tail) return undefined;
  const lines = window.positionOf(tail.start).line - window.positionOf(head.start).line + 1;
  const isTable = lines >= MIN_TABLE.lines && last - first >= MIN_TABLE.tokens - 1;
  const flatEnd = yield* listEnd(excerpt, first, 1, COMMA);
  const array =
    flatEnd === last || !isTable ? yield* byteArrayAround(document, excerpt, head, options) : undefined;
  if (array?.evident)
    return {
      words: { value: array.tooLong ? 'more than 64 KiB of bytes' : describeRun(array.bytes) },
      last: flatEnd,
    };
  if (!isTable) return undefined;
  const elements = tokens.slice(first, last + 1).filter(isElement);
  if (!elements.slice(0, 64).some((token) => token.kind === 'number' && numberWords(excerpt, token, options)))
    return { last };
  const cut = excerpt.cuts({ start: tail.start, end: tail.end + 64 });
  return {
    words: { value: cut ? 'a long table of numbers' : `a table of ${elements.length} numbers` },
    last,
  };
}

/** The glances that start in a range, in order. With `joinLists`, an array or a table has one for all its elements. */
export function* glancesIn(
  document: SourceDocument,
  range: Range,
  joinLists: boolean,
  options: ReadOptions,
): Work<Glance[]> {
  const excerpt = yield* document.excerpt(truncated(document.lines, range, MAX_SCANNED));
  const glances: Glance[] = [];
  // The end of the last list that was found to be neither, so that its elements do not each ask again.
  let plainUntil = -1;
  for (let index = 0; index < excerpt.tokens.length; index++) {
    const token = excerpt.tokens[index] as Token;
    if (token.kind === 'comment' || token.kind === 'text') continue;
    const startsList = joinLists && isElement(token) && index > plainUntil;
    const list = startsList ? yield* listWords(document, excerpt, index, options) : undefined;
    if (startsList && !list) plainUntil = yield* listEnd(excerpt, index, 1, COMMA);
    const words = list ? list.words : yield* tokenWords(excerpt, token, options);
    const tokenRange = words && excerpt.window.rangeOf(token);
    if (tokenRange && contains(range, tokenRange.start))
      glances.push({ ...words, value: shorten(words.value, 44), range: tokenRange });
    index = list?.last ?? index;
    yield;
  }
  return glances;
}
