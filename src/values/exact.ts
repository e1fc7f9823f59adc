import { abs } from './integer';

/** A real number with no rounding: significand × base^exponent. */
export interface Exact {
  readonly negative: boolean;
  readonly significand: bigint;
  readonly base: 2 | 10;
  readonly exponent: number;
}

/** Far beyond every format, and small enough to stay exact in a JavaScript number. */
const EXPONENT_CLAMP = 1e12;

export function exactInteger(value: bigint): Exact {
  return { negative: value < 0n, significand: abs(value), base: 10, exponent: 0 };
}

export interface WrittenFloat {
  readonly negative: boolean;
  readonly radix: number;
  readonly whole: string;
  readonly fraction: string;
  /** Signed decimal digits: a power of ten, or of two when the radix is 16. */
  readonly exponent: string;
}

export function exactFromDigits({ negative, radix, whole, fraction, exponent }: WrittenFloat): Exact {
  const power = Math.max(-EXPONENT_CLAMP, Math.min(EXPONENT_CLAMP, Number(exponent)));
  return radix === 16
    ? {
        negative,
        significand: BigInt(`0x${whole}${fraction}`),
        base: 2,
        exponent: power - 4 * fraction.length,
      }
    : { negative, significand: BigInt(whole + fraction), base: 10, exponent: power - fraction.length };
}

/** Every binary fraction has a finite decimal form, because 2^-n = 5^n × 10^-n. */
export function inDecimal(value: Exact): Exact {
  if (value.base === 10) return value;
  const { significand, exponent } = value;
  if (significand === 0n) return { ...value, base: 10, exponent: 0 };
  return exponent >= 0
    ? { ...value, base: 10, significand: significand << BigInt(exponent), exponent: 0 }
    : { ...value, base: 10, significand: significand * 5n ** BigInt(-exponent) };
}

export function subtract(left: Exact, right: Exact): Exact {
  const [first, second] = [inDecimal(left), inDecimal(right)];
  const exponent = Math.min(first.exponent, second.exponent);
  const scaled = (term: Exact): bigint =>
    (term.negative ? -1n : 1n) * term.significand * 10n ** BigInt(term.exponent - exponent);
  return { ...exactInteger(scaled(first) - scaled(second)), exponent };
}

/** Rounds to nearest, ties to even. */
export function divideRounding(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const twiceRest = (numerator - quotient * denominator) * 2n;
  const roundsUp = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n);
  return roundsUp ? quotient + 1n : quotient;
}

/** The digits without trailing zeros, and the power of ten of the first. */
function scientificParts(value: Exact): { digits: string; power: number } {
  const { significand, exponent } = inDecimal(value);
  if (significand === 0n) return { digits: '0', power: 0 };
  const digits = significand.toString();
  let length = digits.length;
  while (digits[length - 1] === '0') length--;
  return { digits: digits.slice(0, length), power: exponent + digits.length - 1 };
}

export function significantDigits(value: Exact): number {
  return scientificParts(value).digits.length;
}

export function roundToDigits(value: Exact, count: number): Exact {
  const decimal = inDecimal(value);
  const excess = Math.max(0, decimal.significand.toString().length - count);
  const significand = divideRounding(decimal.significand, 10n ** BigInt(excess));
  return { ...decimal, significand, exponent: decimal.exponent + excess };
}

/** All the digits, with an exponent where plain notation would be mostly zeros. */
export function formatExact(value: Exact): string {
  const { digits, power } = scientificParts(value);
  const sign = value.negative ? '-' : '';
  const withPoint = (whole: string, fraction: string): string => sign + whole + (fraction && `.${fraction}`);
  if (power < -5 || (power > 15 && power >= digits.length)) {
    return `${withPoint(digits.charAt(0), digits.slice(1))}e${power}`;
  }
  if (power < 0) return withPoint('0', '0'.repeat(-power - 1) + digits);
  return withPoint(digits.slice(0, power + 1).padEnd(power + 1, '0'), digits.slice(power + 1));
}
