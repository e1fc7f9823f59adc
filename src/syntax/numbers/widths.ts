import { bitsNeeded, usualWidth } from '../../values/integer';
import type { IntegerLiteral } from './literal';

export type BitNumbering = 'LSB 0' | 'MSB 0';

/** The bits that hex or binary digits spell out, leading zeros included. */
export function writtenBits({ radix, prefix, digits }: IntegerLiteral): number | undefined {
  if (radix === 2) return digits.length;
  // In `0FFh` the zero is there only to start the number.
  return radix === 16 ? 4 * (digits.length - Number(!prefix && /^0[a-f]/i.test(digits))) : undefined;
}

/** The width at which to see a literal as bits: its type's, or else a usual one that holds it. */
export function patternBits(literal: IntegerLiteral): number {
  const { type, value } = literal;
  return type.bits ?? usualWidth(Math.max(bitsNeeded(value), value < 0n ? 32 : (writtenBits(literal) ?? 0)));
}

/** Turns a bit's power of two into its number, or back. */
export function renumberBit(bit: number, width: number, numbering: BitNumbering): number {
  return numbering === 'MSB 0' ? width - 1 - bit : bit;
}
