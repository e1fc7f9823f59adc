import type { Work } from '../general/work';
import {
  bareHexInText,
  type FoundNumber,
  numberInCode,
  numbersInText,
  textHolding,
} from '../syntax/find/numbers';
import { type FoundString, stringOf } from '../syntax/find/strings';
import type { IntegerLiteral } from '../syntax/numbers/literal';
import { refuse } from '../syntax/refusal';
import { isTooLongToJudge } from './places';
import type { Outcome, Place, Result } from './rewrite';
import { fitBeside } from './spelling/neighbours';

export type FoundInteger = FoundNumber<IntegerLiteral>;

/** The numbers in code that the selection touches; those in a comment or a string only if it lies inside that. */
function* numbersAt({ excerpt, selection, options }: Place): Generator<FoundNumber> {
  const text = textHolding(excerpt, selection);
  if (text) {
    const bareHex = bareHexInText(excerpt, text, selection, options);
    yield* bareHex ? [bareHex] : numbersInText(excerpt, text, selection, options);
    return;
  }
  for (const token of excerpt.tokensIn(selection)) {
    const found = token.kind === 'number' && numberInCode(excerpt, token, options);
    if (found) yield found;
  }
}

/** Runs a rewrite over numbers. It leaves the pinned ones, and makes each result fit beside its neighbours. */
export function* eachNumber(
  place: Place,
  rewrite: (found: FoundNumber) => Result | undefined,
): Work<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const found of numbersAt(place)) {
    let result = found.literal.kind === 'refusal' ? found.literal : rewrite(found);
    if (typeof result === 'string' && result !== found.text) {
      const pinned = 'pinned' in found.literal ? found.literal.pinned : undefined;
      result = pinned ? refuse(pinned) : fitBeside(result, found, place.excerpt);
    }
    if (result !== undefined) outcomes.push({ start: found.start, end: found.end, result });
    yield;
  }
  return outcomes;
}

export function isInteger(found: FoundNumber): found is FoundInteger {
  return found.literal.kind === 'integer';
}

export function notAnInteger({ literal }: FoundNumber): Result {
  return refuse(
    literal.kind === 'logic' ? 'It has bits that are not 0 or 1.' : 'It is a float, not an integer.',
  );
}

export function eachInteger(
  place: Place,
  rewrite: (found: FoundInteger) => Result | undefined,
): Work<Outcome[]> {
  return eachNumber(place, (found) => (isInteger(found) ? rewrite(found) : notAnInteger(found)));
}

/** Runs a rewrite over the strings and characters that the selection touches. */
export function* eachString(
  place: Place,
  rewrite: (found: FoundString) => Work<Outcome | undefined>,
): Work<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const token of place.excerpt.tokensIn(place.selection)) {
    if (isTooLongToJudge(place, token.end - token.start)) continue;
    const found = yield* stringOf(place.excerpt, token, place.options);
    const outcome =
      found?.kind === 'refusal' ? { ...token, result: found } : found && (yield* rewrite(found));
    if (outcome) outcomes.push(outcome);
    yield;
  }
  return outcomes;
}
