import type { Excerpt } from '../syntax/excerpt';
import { readElements } from '../syntax/find/byteArrays';
import { COMMA, isElement, listEnd } from '../syntax/find/lists';
import { numberInCode } from '../syntax/find/numbers';
import { type Range, truncated } from '../syntax/scanning/lines';
import type { Span } from '../syntax/scanning/region';
import type { SourceDocument } from '../syntax/sourceDocument';
import { isNumberLimit, MAX_RUN_BYTES, RUN_TOO_LONG } from '../values/limits';
import { MAX_PASTED_LENGTH } from '../values/pastedBytes';
import type { Work } from '../values/work';
import { byteRunReport } from './byteRunReport';
import { numberReport } from './numberReport';
import { valueReadings } from './readings';
import { selectedCharacter } from './readings/characters';
import { NOT_A_NUMBER } from './readings/numbers';
import { type InspectOptions, present, type Report, row } from './report';

const MAX_OTHER_READINGS = 3;

/** Literals in code mean what the language says, whatever they would mean as pasted hex. */
function* reportOnCode(
  excerpt: Excerpt,
  span: Span,
  options: InspectOptions,
): Work<Report | 'whole literal' | undefined> {
  const tokens = excerpt.tokensIn(span).filter(({ kind }) => kind !== 'comment');
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!isElement(first) || !isElement(last)) return undefined;
  if (first === last) {
    const found = first.kind === 'number' ? numberInCode(excerpt, first, options) : undefined;
    if (first.kind === 'character') return 'whole literal';
    if (
      !found ||
      found.literal.kind === 'refusal' ||
      /\w/.test(excerpt.text.slice(span.start, first.start) + excerpt.text.slice(first.end, span.end))
    )
      return undefined;
    const { literal, syntax, around } = found;
    const digits = excerpt.slice(span);
    const someDigits =
      literal.kind === 'integer' &&
      digits.length < literal.digits.length &&
      span.start >= first.start + literal.sign.length + literal.prefix.length;
    const part =
      someDigits && literal.radix !== 10
        ? syntax.read(literal.prefix + digits + literal.suffix, around)
        : undefined;
    return part ? numberReport(digits, part, options) : 'whole literal';
  }
  const linked = excerpt.tokens[yield* listEnd(excerpt, excerpt.indexAt(first.start), 1, COMMA)];
  if (!linked || linked.start < last.start) return undefined;
  const bytes = (yield* readElements(excerpt, tokens, options))?.bytes;
  if (!bytes) return 'whole literal';
  return yield* bytes.length > MAX_RUN_BYTES
    ? byteRunReport(bytes.slice(0, 64), options, undefined, RUN_TOO_LONG)
    : byteRunReport(bytes, options);
}

/** The selection as one value. Undefined where it is none, or where the literal under the pointer says it better. */
export function* inspectSelection(
  document: SourceDocument,
  selection: Range,
  options: InspectOptions,
): Work<Report | undefined> {
  const range = truncated(document.lines, selection, MAX_PASTED_LENGTH + 1024);
  const excerpt = yield* document.excerpt(range);
  const span = excerpt.window.spanOf(range);
  const inCode = yield* reportOnCode(excerpt, span, options);
  if (inCode) return inCode === 'whole literal' ? undefined : inCode;

  const text = excerpt.slice(span);
  const [first, ...others] = present(
    selectedCharacter(text, options),
    ...(yield* valueReadings(text, options)),
  );
  if (!first || (first.name === NOT_A_NUMBER && !isNumberLimit(first.summary))) return undefined;
  const report = yield* first.report();
  const alternatives = others
    .slice(0, MAX_OTHER_READINGS)
    .flatMap(({ name, summary }) => row('readings', 'or', { lead: `as ${name}`, text: summary }));
  return { ...report, rows: [...report.rows, ...alternatives] };
}
