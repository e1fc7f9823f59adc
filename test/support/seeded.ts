import fc from 'fast-check';

/** Fixed, so that a run is repeatable. Set SEED to explore. */
const seed = Number(process.env.SEED ?? 20261218);

export function checkProperty(arbitrary, check, numRuns = 300) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed, numRuns },
  );
}

export function sample(arbitrary, numRuns) {
  return fc.sample(arbitrary, { seed, numRuns });
}

/** Magnitudes that crowd the places where types change. */
export const magnitudes = (maxBits = 64) =>
  fc.oneof(
    fc.bigInt(0n, 300n),
    fc.integer({ min: 1, max: maxBits }).chain((bits) => fc.bigInt(0n, (1n << BigInt(bits)) - 1n)),
    fc
      .tuple(
        fc.constantFrom(...[7, 8, 15, 16, 31, 32, 53, 63, 64, 127, 128].filter((bits) => bits <= maxBits)),
        fc.bigInt(-2n, 1n),
      )
      .map(([bits, offset]) => (1n << BigInt(bits)) + offset),
  );

export const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
export const oneOf = (list) => fc.constantFrom(...list.split('|'));
