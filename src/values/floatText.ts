import { divideRounding, type Exact, formatExact, inDecimal } from './exact';
import type { DecodedFloat, FiniteFloat } from './floatCodec';
import { bitLength, hexPattern } from './integer';

const digitCount = (magnitude: bigint): number => magnitude.toString().length;

/** The fewest digits that read back as the same float; among those, the closest. */
function shortestDecimal({ value, fraction, exponentField }: FiniteFloat): Exact {
  const { negative, significand } = value;
  if (significand === 0n) return value;
  // All that rounds to it lies within half the gap on each side. Below a power of two, the gap is half as wide.
  const quarter = inDecimal({ negative, significand: 1n, base: 2, exponent: value.exponent - 2 });
  const middle = 4n * significand * quarter.significand;
  const below = fraction === 0n && exponentField > 1 ? 1n : 2n;
  // A tie goes to the even float.
  const lostTie = significand % 2n;
  const low = middle - below * quarter.significand + lostTie;
  const high = middle + 2n * quarter.significand - lostTie;
  // At most one multiple fits where the unit is wider than the gap, and its zeros are not written.
  for (let power = Math.min(digitCount(high - low), digitCount(middle) - 1); ; power--) {
    const unit = 10n ** BigInt(power);
    const nearest = divideRounding(middle, unit);
    const digits = nearest * unit < low ? nearest + 1n : nearest;
    if (digits * unit <= high) {
      return { negative, significand: digits, base: 10, exponent: quarter.exponent + power };
    }
  }
}

/** The shortest digits that round-trip, with a point or an exponent so that they read as a float. */
export function formatFloat(float: DecodedFloat): string {
  if (float.kind === 'nan') return 'NaN';
  if (float.kind === 'infinity') return float.negative ? '-Infinity' : 'Infinity';
  const text = formatExact(shortestDecimal(float));
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** Like `formatFloat`, but tells NaNs apart and marks subnormals. */
export function describeFloat(float: DecodedFloat): string {
  if (float.kind === 'subnormal') return `${formatFloat(float)} (subnormal)`;
  if (float.kind !== 'nan' || float.format.finiteOnly) return formatFloat(float);
  return `${float.quiet ? 'quiet' : 'signalling'} NaN, payload ${hexPattern(float.payload)}`;
}

export function formatHexFloat({ value }: FiniteFloat): string {
  const sign = value.negative ? '-' : '';
  if (value.significand === 0n) return `${sign}0x0p0`;
  const fractionBits = bitLength(value.significand) - 1;
  const aligned = value.significand << BigInt(-fractionBits & 3);
  const fraction = aligned.toString(16).slice(1).replace(/0+$/, '');
  return `${sign}0x1${fraction && `.${fraction}`}p${value.exponent + fractionBits}`;
}
