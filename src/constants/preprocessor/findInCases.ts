// An expression of a C file, in each case that the open conditions leave.
import { isListed } from '../../general/isListed';
import type { Work } from '../../general/work';
import type { Run } from '../../syntax/code/codeToken';
import { directiveOf, inside, touches } from '../../syntax/code/navigate';
import { endsMacroHead, isMacroName } from '../../syntax/code/operands';
import { endOf } from '../../syntax/scanning/lines';
import { isConstant, unknown, type Word } from '../evaluation';
import type { Location } from '../options';
import { type Conditional, type Finding, keyOf, possibilitiesOf, type Possibility } from '../possibilities';
import { type Question, whatItIs } from '../question';
import { type Case, eachCase, exampleOf } from './cases';
import { Configuration } from './configuration';
import { inParentheses } from './decideTest';
import { textOfWords } from './directives';
import { codeDocument } from './fileCode';
import type { Point } from './inclusion';
import { knownMacro, rememberMacro } from './knownMacros';
import { MAX_CASES } from './limits';
import { type Condition, NEVER } from './logic';
import { type Unit, unitOf } from './unit';

/** The same place for the macros and for the declared names. */
interface Place {
  readonly point: Point;
  readonly at: Location;
}

/** Whether an operator stands between operands, outside all brackets. */
function hasLooseOperator(words: readonly Word[]): boolean {
  let depth = 0;
  return words.some(({ kind, text }, at) => {
    depth += Number(kind === 'open') - Number(kind === 'close');
    return (
      depth === 0 && kind === 'operator' && at > 0 && words[at - 1]?.kind !== 'operator' && text !== '::'
    );
  });
}

/** More than a hover shows of an expansion. Each pair that comes off takes a pass over the words. */
const MAX_UNWRAPPED_WORDS = 64;

function withoutOuterParentheses(words: readonly Word[]): readonly Word[] {
  const inner = words.length <= MAX_UNWRAPPED_WORDS ? inParentheses(words) : undefined;
  return inner ? withoutOuterParentheses(inner) : words;
}

/** Whether an operator beside the run could take part of it. */
function hasOperatorBeside({ first: { previous }, last: { next } }: Run): boolean {
  const isAssignment = previous?.text.endsWith('=') && !isListed(previous.text, '== != <= >=');
  const isCast = previous?.text === ')' && !endsMacroHead(previous);
  const before =
    isCast || (previous?.kind === 'operator' && !isAssignment && !isListed(previous.text, ', ;'));
  return before || (next?.kind === 'operator' && !isListed(next.text, ', ; :'));
}

function* findAt(
  question: Question,
  unit: Unit,
  configuration: Configuration,
  { point, at }: Place,
): Work<Finding> {
  const { words, run, isName } = question;
  const expanded = yield* configuration.expandAt(words, point);
  if ('reason' in expanded) return { evaluation: expanded };
  const finding = yield* whatItIs(question, expanded, at, configuration);
  if (finding.evaluation.kind === 'unknown') {
    return { ...finding, lacksName: expanded.some((word) => unit.table.isMacroElsewhere(word)) };
  }
  let spills = false;
  // A macro is text: with `#define N 1 + 2`, `N * 2` holds no 3.
  for (const [index, word] of isConstant(finding.evaluation) && run && hasOperatorBeside(run)
    ? words.entries()
    : []) {
    const isCall = words[index + 1]?.text === '(';
    const own = word.kind === 'name' ? yield* configuration.macroAt(word.text, point) : undefined;
    const text = own && (isCall ? own.macro.body : yield* configuration.expandAt([word], point));
    spills ||=
      text !== undefined && !('reason' in text) && hasLooseOperator(text) && hasLooseOperator(expanded);
  }
  if (spills && !isName) {
    return {
      evaluation: unknown('A macro in it has no parentheses, so the operators beside it take it apart.'),
    };
  }
  const named = isName ? yield* configuration.macroAt(words[0]?.text ?? '', point) : undefined;
  // `#define A A` only tells the preprocessor of an enumerator.
  if (!named || named.macro.text === named.macro.name) return finding;
  const byBuild =
    unit.isConfigured && named.isConditional
      ? 'This is for the macros that the build or the cDefines setting gives.'
      : undefined;
  const caveat = spills
    ? 'Its text has no parentheses, so the operators beside it may take it apart.'
    : byBuild;
  const expansion = textOfWords(withoutOuterParentheses(expanded));
  const isNameless = expanded.every(({ kind }) => kind !== 'name');
  return { ...finding, definition: named.definition, expansion, caveat, isNameless };
}

/** The last place at which the macro that is defined just before a point is still the same. */
function lastUse(unit: Unit, name: string, { point, at }: Place): Place {
  const { main, table } = unit;
  const change = table.nextChange(name, point);
  if (!change) {
    return {
      point: { inclusion: main, ordinal: main.source.file.count },
      at: { ...at, position: endOf(at.document.lines) },
    };
  }
  return change.inclusion === main
    ? { point: change, at: { ...at, position: main.source.file.positionOf(change.ordinal, 0) } }
    : { point: change, at };
}

/** A macro's text is read where the macro is used, which may be anywhere from its definition on. */
function* findInDefinition(find: (place: Place) => Work<Finding>, first: Place, last: Place): Work<Finding> {
  const [early, late] = [yield* find(first), yield* find(last)];
  if (!isConstant(early.evaluation)) return isConstant(late.evaluation) ? late : early;
  return !isConstant(late.evaluation) || keyOf(early) === keyOf(late)
    ? early
    : {
        evaluation: unknown(
          'A name in it is defined again further down, so its value depends on where it is used.',
        ),
      };
}

function usesParameter({ words, run }: Question): boolean {
  const name = run && directiveOf(run.first)?.partner;
  const open =
    isMacroName(name) && touches(name, name?.next) && name?.next?.text === '(' ? name.next : undefined;
  return (
    open !== undefined &&
    [...inside(open)].some(({ kind, text }) => kind === 'name' && words.some((word) => word.text === text))
  );
}

function lacksName({ result, outcomes }: Case<Finding>): boolean {
  return result.lacksName === true || outcomes.some(({ routes }) => routes.length === 0);
}

const withoutValue = (reason: string): Possibility[] => [{ evaluation: unknown(reason) }];

/** All that the value of a name outside directives depends on, beside its unit and the declarations. */
function keyOfName({ words, run, isName, expected, options }: Question, ordinal: number): string | undefined {
  if (!isName || words.length > 1 || (run && directiveOf(run.first))) return undefined;
  return `${words[0]?.text} ${ordinal} ${run && hasOperatorBeside(run)} ${options.dataModel} ${expected?.name}`;
}

function* findingsOf(question: Question, unit: Unit, ordinal: number): Work<Conditional[] | undefined> {
  const { at: written, run } = question;
  const { table, main, walk } = unit;
  const { file, uri, structure } = main.source;
  const at = { ...written, document: yield* codeDocument(file, table.language, uri) };
  // The test of an `#elif` is outside the arm before it.
  const directive = run && directiveOf(run.first);
  const arm =
    directive &&
    structure.steps.find((step) => step.ordinal === ordinal && step.branch?.ordinal === ordinal)?.branch;
  const point = { inclusion: main, ordinal: arm?.arms[0]?.ordinal ?? ordinal };
  const compiled = yield* table.conditionAt(point);
  if (compiled === NEVER) return undefined;

  const defined = directive?.text === '#define' ? directive.partner?.text : undefined;
  const here = { point: defined === undefined ? point : { inclusion: main, ordinal: ordinal + 1 }, at };
  const findIn = (when: Condition): Work<Finding> => {
    const find = (place: Place): Work<Finding> => findAt(question, unit, Configuration.of(unit, when), place);
    return defined === undefined ? find(here) : findInDefinition(find, here, lastUse(unit, defined, here));
  };
  const given = table.logic.and(compiled, walk.compiles) || compiled;
  const cases = yield* eachCase(
    given,
    MAX_CASES,
    findIn,
    (each) => each.result.evaluation.kind === 'unknown' && !lacksName(each),
  );
  const findings = [];
  for (const each of cases) {
    findings.push({ ...each.result, ...exampleOf(each, table.logic), lacksName: lacksName(each) });
    yield;
  }
  return findings;
}

export function* findInCases(question: Question): Work<Possibility[]> {
  if (usesParameter(question)) return withoutValue('It depends on the arguments of the macro.');
  const unit = yield* unitOf(question.at.document, question.options);
  const { file } = unit.main.source;
  const ordinal = file.countBefore(question.at.position.line);
  const key = keyOfName(question, ordinal);
  const known = key && knownMacro(unit, key);
  if (known) return known;
  const findings = yield* findingsOf(question, unit, ordinal);
  if (!findings) return withoutValue('It is in a branch that is not compiled.');
  const possibilities = possibilitiesOf(findings);
  if (key && findings.every(({ isNameless }) => isNameless)) rememberMacro(unit, key, possibilities, file);
  return possibilities;
}
