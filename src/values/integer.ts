import { MAX_INTEGER_BITS } from './limits';

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const BIGINT_PREFIXES: Partial<Record<number, string>> = { 2: '0b', 8: '0o', 10: '', 16: '0x' };
const USUAL_DIGITS: Partial<Record<number, RegExp>> = {
  2: /^[01]*$/,
  8: /^[0-7]*$/,
  10: /^\d*$/,
  16: /^[\dA-Fa-f]*$/,
};
const RADIX_NAMES: Partial<Record<number, string>> = { 2: 'binary', 8: 'octal', 10: 'decimal', 16: 'hex' };

export const MAX_RADIX = DIGITS.length;

export function radixName(radix: number): string {
  return RADIX_NAMES[radix] ?? `base ${radix}`;
}

function digitValue(digit: string, radix: number): number {
  return DIGITS.indexOf(radix <= 36 && digit >= 'a' && digit <= 'z' ? digit.toUpperCase() : digit);
}

/** Says which digit does not belong to the radix, if one does not. */
export function digitFault(digits: string, radix: number): string | undefined {
  if (USUAL_DIGITS[radix]?.test(digits)) return undefined;
  for (const digit of digits) {
    const value = digitValue(digit, radix);
    if (value < 0 || value >= radix) return `“${digit}” is not a digit in ${radixName(radix)}.`;
  }
  return undefined;
}

/** Reads valid digits. Gives undefined past the size limit, without doing the arithmetic. */
export function parseDigits(digits: string, radix: number): bigint | undefined {
  const significant = digits.replace(/^0+/, '') || '0';
  if ((significant.length - 1) * Math.log2(radix) > MAX_INTEGER_BITS) return undefined;
  const prefix = BIGINT_PREFIXES[radix];
  const value =
    prefix === undefined
      ? [...significant].reduce((sum, digit) => sum * BigInt(radix) + BigInt(digitValue(digit, radix)), 0n)
      : BigInt(prefix + significant);
  return value >> BigInt(MAX_INTEGER_BITS) ? undefined : value;
}

/** Digits run 0-9, A-Z, a-z. */
export function formatDigits(magnitude: bigint, radix: number, minimumLength = 1): string {
  if (radix <= 36) return magnitude.toString(radix).toUpperCase().padStart(minimumLength, '0');
  let digits = '';
  for (let rest = magnitude; rest > 0n; rest /= BigInt(radix)) {
    digits = DIGITS.charAt(Number(rest % BigInt(radix))) + digits;
  }
  return digits.padStart(minimumLength, '0');
}

export function hexDigits(magnitude: bigint | number, minimumLength = 1): string {
  return magnitude.toString(16).toUpperCase().padStart(minimumLength, '0');
}

/** A bit pattern as `0x…`, padded to its width. */
export function hexPattern(pattern: bigint | number, bits = 0): string {
  return `0x${hexDigits(pattern, Math.ceil(bits / 4))}`;
}

/** Groups from the right. */
export function groupDigits(digits: string, size: number, separator: string): string {
  const groups = [];
  for (let end = digits.length; end > 0; end -= size) groups.push(digits.slice(Math.max(0, end - size), end));
  return groups.reverse().join(separator);
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function bitLength(magnitude: bigint): number {
  const hex = magnitude.toString(16);
  return magnitude === 0n ? 0 : (hex.length - 1) * 4 + 32 - Math.clz32(parseInt(hex.charAt(0), 16));
}

/** The value that `bits` bits hold after the rest is cut off. */
export function wrap(value: bigint, bits: number, signed: boolean): bigint {
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function fits(value: bigint, bits: number, signed: boolean): boolean {
  return wrap(value, bits, signed) === value;
}

/** The least of 8, 16, 32, 64 and 128 bits that holds `bits`; past that, whole bytes. */
export function usualWidth(bits: number): number {
  return [8, 16, 32, 64, 128].find((width) => width >= bits) ?? Math.ceil(bits / 8) * 8;
}

/** The bits a value needs: its magnitude's, or its two's complement's when negative. */
export function bitsNeeded(value: bigint): number {
  return value < 0n ? bitLength(~value) + 1 : bitLength(value);
}
