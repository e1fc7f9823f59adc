import { type Exact, formatExact, roundToDigits } from './exact';
import { type DecodedFloat, encodeFloat, type FiniteFloat } from './floatCodec';
import { bitLength, hexPattern } from './integer';

/** The fewest digits that read back as the same float; among those, the closest. */
function shortestDecimal({ value, format }: FiniteFloat): Exact {
  const pattern = encodeFloat(value, format);
  const enough = Math.ceil((format.fractionBits + 1) * Math.log10(2)) + 1;
  // Thousands of exact digits would make each trial slow, and this many round the same way.
  const decimal = roundToDigits(value, 3 * enough);
  const withDigits = (count: number): Exact | undefined => {
    const nearest = roundToDigits(decimal, count);
    // Above a power of two the gap is twice as wide, so the next digit up may fit where the nearest does not.
    const above = { ...nearest, significand: nearest.significand + 1n };
    return [nearest, above].find((candidate) => encodeFloat(candidate, format) === pattern);
  };
  let best = roundToDigits(decimal, enough);
  for (let low = 1, high = enough; low < high;) {
    const middle = (low + high) >> 1;
    const candidate = withDigits(middle);
    if (candidate) [best, high] = [candidate, middle];
    else low = middle + 1;
  }
  return best;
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
