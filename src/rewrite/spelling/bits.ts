import type { IntegerLiteral } from '../../syntax/numbers/literal';
import { refuse } from '../../syntax/refusal';
import { bitLength, fits, wrap } from '../../values/integer';
import { type IntegerType, isIntegerType, patternBits } from '../../values/typedValue';
import type { Declined, Place } from '../rewrite';
import type { FoundInteger } from '../targets';
import { hasSameType, writePattern, writeValue } from './integers';

/** The type of the variable or the element that the literal initialises. */
export function declaredInteger({
  around: { declared },
}: FoundInteger): (IntegerType & { bits: number }) | undefined {
  return isIntegerType(declared) && declared.bits !== undefined
    ? { ...declared, bits: declared.bits }
    : undefined;
}

/** The width of the bits that the program keeps. */
export function keptBits(found: FoundInteger): number {
  return declaredInteger(found)?.bits ?? patternBits(found.literal);
}

/** As many bytes as hex or binary digits spell out, else as its type has. A vector and a negative number always have their type's. */
export function byteCount(found: FoundInteger): number {
  const { type, written, notation } = found.literal;
  return Math.ceil(((type.isVector || written < 0n ? undefined : notation.bits) ?? keptBits(found)) / 8);
}

/** A signed value that may be widened, or whose type is only assumed, carries its sign into bits that we do not see. */
export function mayExtendSign(found: FoundInteger): boolean {
  const { signed, bits, isVector, assumption } = found.literal.type;
  if (!signed || isVector || bits === undefined || declaredInteger(found)) return false;
  return bits < 64 || (found.literal.suffix === '' && assumption !== undefined);
}

/** Why the literal's top bit must not change, if it must not. */
export function whySignMustStay({ excerpt }: Place, found: FoundInteger): Declined | undefined {
  const { value, type } = found.literal;
  // Where values narrow by themselves, a positive one has the right bits at every width.
  if (!mayExtendSign(found) || (excerpt.language.narrows && value >= 0n)) return undefined;
  return refuse(
    `This is the sign bit of ${type.name}: wherever the value is wider, the bits above it would change too.`,
  );
}

/**
 * Replaces a literal's low `bits` bits with others, in its own notation. A signed decimal stays signed.
 * With `keepsType`, a suffix is added where the new digits alone would have a narrower or a signed type.
 */
export function changeBits(
  place: Place,
  found: FoundInteger,
  bits: number,
  change: (pattern: bigint) => bigint,
  keepsType = false,
): string | Declined {
  const { written, radix, notation } = found.literal;
  const declared = declaredInteger(found);
  const type = declared ?? found.literal.type;
  const converts = (value: bigint): bigint =>
    declared && place.excerpt.language.narrows ? wrap(value, declared.bits, declared.signed) : value;
  const value = converts(found.literal.value);
  if (!fits(value, bits, value < 0n)) return refuse(`${value} does not fit ${bits} bits.`);
  const pattern = change(wrap(value, bits, false));
  const fillsSignedType = type.signed && type.bits === bits;
  const wanted = wrap(pattern, bits, fillsSignedType || (!declared && written < 0n));
  // C's -0x80000000 and -1u are unsigned: their minus wraps around.
  const wrapsAround = !declared && written < 0n && !type.signed && !type.isVector && type.bits === bits;
  const meant = wrapsAround ? pattern : wanted;
  const staysInType =
    !declared &&
    !type.isVector &&
    type.bits !== undefined &&
    (written < 0n || keepsType) &&
    fits(meant, type.bits, type.signed);
  const isMeant = (read: IntegerLiteral, text: string): boolean =>
    converts(read.value) === meant && (!staysInType || hasSameType(found, read, text));
  const accepts = declared || staysInType ? isMeant : undefined;

  const asValue = (): string | Declined => writeValue(place, found, wanted, { radix }, accepts);
  if (written < 0n || (radix === 10 && fillsSignedType && !type.isVector)) return asValue();
  const asWritten = notation.bits ?? bits;
  const width = fits(pattern, asWritten, false)
    ? asWritten
    : Math.min(bits, 8 * Math.ceil(bitLength(pattern) / 8));
  const result = writePattern(place, found, pattern, width, radix, accepts);
  // Java's byte takes -0x7F, but not 0x81.
  return typeof result === 'string' || !declared ? result : asValue();
}
