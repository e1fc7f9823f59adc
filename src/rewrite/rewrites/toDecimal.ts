// 0xFF -> 255, 0x1.8p3 -> 12.0
import type { FoundNumber } from '../../syntax/find/numbers';
import type { FloatLiteral } from '../../syntax/numbers/literal';
import { refuse } from '../../syntax/refusal';
import { formatExact, significantDigits } from '../../values/exact';
import { formatFloat } from '../../values/floatText';
import type { Result, Rewrite } from '../rewrite';
import { firstFloat, stores, WIDTH_UNKNOWN } from '../spelling/floats';
import { toRadix } from '../spelling/integers';
import { eachNumber, isInteger, notAnInteger } from '../targets';

const MAX_EXACT_DIGITS = 60;

function hexFloatToDecimal(found: FoundNumber, { stored, written, type, suffix }: FloatLiteral): Result {
  if (!stored?.value || !written) return refuse('It has no finite value to write.');
  // Only all of its digits are sure to be the same number at a width that we merely assume.
  const exactly = type.assumption !== undefined;
  if (
    exactly &&
    (Math.abs(written.exponent) > 4 * MAX_EXACT_DIGITS || significantDigits(written) > MAX_EXACT_DIGITS)
  ) {
    return refuse(WIDTH_UNKNOWN);
  }
  const digits = exactly ? formatExact(written).replace(/^-?\d+$/, '$&.0') : formatFloat(stored);
  return (
    firstFloat(found, [digits + suffix], (read) => stores(read, stored)) ??
    refuse('No decimal spelling keeps its value and type.')
  );
}

export const toDecimal: Rewrite = {
  id: 'toDecimal',
  title: 'To Decimal',
  actsOn: 'an integer or a hex float',
  run: (place) =>
    eachNumber(place, (found) => {
      const { literal } = found;
      if (literal.kind === 'float') {
        return literal.radix === 10 ? found.text : hexFloatToDecimal(found, literal);
      }
      return isInteger(found) ? toRadix(place, found, 10) : notAnInteger(found);
    }),
};
