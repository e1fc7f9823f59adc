import type { Work } from '../general/work';
import type { CodeToken } from '../syntax/code/codeToken';
import type { Excerpt } from '../syntax/excerpt';
import { readElements } from '../syntax/find/byteElements';
import { isElement, linkedFrom, nextInList } from '../syntax/find/lists';
import { numberInCode } from '../syntax/find/numbers';
import type { Span, Token } from '../syntax/scanning/region';
import { MAX_RUN_BYTES, RUN_TOO_LONG } from '../values/limits';
import { byteRunReport } from './bytes/byteRunReport';
import { valueReport } from './numbers/valueReport';
import type { InspectOptions, Report } from './report';

const MAX_JUDGED_WORDS = 200;

/** Leaves the hover to whatever is under the pointer. */
export const NOT_A_VALUE = 'not a value';

/** A double click selects names such as `a`, `b1` and `add` all day; they are not meant as hex. */
const SHORT_NAME = /^(?:[a-f]\w{0,6}|[A-F])$/;

/** Some digits of a number are read in its base. For all of them, the number's own hover is the answer. */
function reportInNumber(
  excerpt: Excerpt,
  token: Token,
  span: Span,
  options: InspectOptions,
): Report | typeof NOT_A_VALUE | undefined {
  const found = numberInCode(excerpt, token, options);
  const beside = excerpt.text.slice(span.start, token.start) + excerpt.text.slice(token.end, span.end);
  if (!found || found.literal.kind === 'refusal' || /\w/.test(beside)) return undefined;
  const { literal, syntax, around } = found;
  if (literal.kind !== 'integer' || literal.radix === 10) return NOT_A_VALUE;
  const digits = excerpt.slice(span);
  const isPart =
    digits.length < literal.digits.length &&
    span.start >= token.start + literal.sign.length + literal.prefix.length;
  const part = isPart ? syntax.read(literal.prefix + digits + literal.suffix, around) : undefined;
  return part ? valueReport(digits, part, options) : NOT_A_VALUE;
}

/** Whether these words are operands with operators between them, as pasted hex in a source file is not. */
function isExpression(excerpt: Excerpt, words: readonly CodeToken[], options: InspectOptions): boolean {
  const isOperand = (token: CodeToken | undefined): boolean => token?.kind === 'name' || isElement(token);
  const isValid = ({ kind, text, literal }: CodeToken): boolean => {
    if (literal?.kind !== 'number') return kind !== 'string' && text !== '\\';
    return (numberInCode(excerpt, literal, options)?.literal.kind ?? 'refusal') !== 'refusal';
  };
  const start = words.slice(0, MAX_JUDGED_WORDS);
  return (
    start.some(({ kind }) => kind === 'operator') &&
    start.every((token, at) => isValid(token) && !(isOperand(token) && isOperand(start[at + 1])))
  );
}

/** Literals in code mean what the language says, whatever they would mean as pasted hex. */
export function* reportOnCode(
  excerpt: Excerpt,
  span: Span,
  options: InspectOptions,
): Work<Report | typeof NOT_A_VALUE | undefined> {
  const touched = excerpt.tokensIn(span);
  if (touched.length === 0 && SHORT_NAME.test(excerpt.slice(span))) return NOT_A_VALUE;
  const words = excerpt.codeIn(span);
  const literals = words.filter(isElement);
  const [first, second] = literals;
  if (first && !second && words.every(({ kind }) => kind !== 'string')) {
    const inNumber =
      first.literal?.kind === 'number' ? reportInNumber(excerpt, first.literal, span, options) : NOT_A_VALUE;
    if (inNumber) return inNumber;
  }
  const linked = first && second ? yield* linkedFrom(first, nextInList) : [];
  if (!first || linked[literals.length - 1] !== literals.at(-1)) {
    return isExpression(excerpt, words, options) ? NOT_A_VALUE : undefined;
  }
  const bytes = (yield* readElements(excerpt, literals, options))?.bytes;
  if (!bytes) return NOT_A_VALUE;
  return yield* bytes.length > MAX_RUN_BYTES
    ? byteRunReport(bytes.slice(0, 64), options, undefined, RUN_TOO_LONG)
    : byteRunReport(bytes, options);
}
