export interface FloatFormat {
  readonly name: string;
  readonly bits: number;
  readonly exponentBits: number;
  /** The bits after the binary point. */
  readonly fractionBits: number;
  /** x87 stores the bit before the point; the others imply it. */
  readonly storesLeadingBit?: boolean;
  /** No infinity: the top exponent holds numbers, but for one NaN that overflow also gives. */
  readonly finiteOnly?: boolean;
}

export const FLOAT16: FloatFormat = { name: 'float16', bits: 16, exponentBits: 5, fractionBits: 10 };
export const BFLOAT16: FloatFormat = { name: 'bfloat16', bits: 16, exponentBits: 8, fractionBits: 7 };
export const FLOAT32: FloatFormat = { name: 'float32', bits: 32, exponentBits: 8, fractionBits: 23 };
export const FLOAT64: FloatFormat = { name: 'float64', bits: 64, exponentBits: 11, fractionBits: 52 };
export const X87: FloatFormat = {
  name: 'x87',
  bits: 80,
  exponentBits: 15,
  fractionBits: 63,
  storesLeadingBit: true,
};
export const FLOAT128: FloatFormat = { name: 'float128', bits: 128, exponentBits: 15, fractionBits: 112 };
export const E4M3FN: FloatFormat = {
  name: 'e4m3fn',
  bits: 8,
  exponentBits: 4,
  fractionBits: 3,
  finiteOnly: true,
};
export const E5M2: FloatFormat = { name: 'e5m2', bits: 8, exponentBits: 5, fractionBits: 2 };

/** Of two formats with one width, the commoner comes first. */
export const FLOAT_FORMATS: readonly FloatFormat[] = [
  FLOAT32,
  FLOAT64,
  FLOAT16,
  BFLOAT16,
  X87,
  FLOAT128,
  E4M3FN,
  E5M2,
];

export function exponentBias(format: FloatFormat): number {
  return 2 ** (format.exponentBits - 1) - 1;
}

/** The bits below the exponent field. */
export function significandFieldBits(format: FloatFormat): number {
  return format.bits - 1 - format.exponentBits;
}
