import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { readDecimalFloat } from '../../src/syntax/numbers/build';
import { decodeFloat } from '../../src/values/floatCodec';
import {
  BFLOAT16,
  E4M3FN,
  E5M2,
  FLOAT128,
  FLOAT16,
  FLOAT32,
  FLOAT64,
  X87,
} from '../../src/values/floatFormats';
import { formatFloat } from '../../src/values/floatText';
import { hexDigits } from '../../src/values/integer';
import { joined, sample } from '../support/seeded';
import { PROGRAMS } from './support/programs';
import { count, filesUnder, given, outputOf, withTools } from './support/tools';

const DATA = process.env.CONFORMANCE_DATA;

function bitsOf(decimal, format) {
  const { stored } = readDecimalFloat(/[.e]/i.test(decimal) ? decimal : `${decimal}.0`, { name: '', format });
  return hexDigits(stored.pattern, format.bits / 4);
}

const rowsOf = (file) =>
  fs
    .readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(/\s+/));

/** The data is not the project's, so its absence is never an error. */
const withData = (title, test) =>
  DATA ? given([], title, test) : it.skip(`${title} (set CONFORMANCE_DATA)`);

describe('floats', () => {
  withData('match every parse-number-fxx vector in all three widths', () => {
    const rows = filesUnder(path.join(DATA, 'float-vectors'), /\.txt$/).flatMap(rowsOf);
    assert.ok(rows.length > 0);
    for (const [half, single, double, decimal] of rows) {
      assert.deepEqual(
        [FLOAT16, FLOAT32, FLOAT64].map((format) => bitsOf(decimal, format)),
        [half, single, double],
        decimal,
      );
    }
    count('vectors', rows.length);
  });

  withData('decode every FP8 code as ml_dtypes does', () => {
    const rows = rowsOf(path.join(DATA, 'fp8/decode-256.tsv')).slice(1);
    assert.equal(rows.length, 256);
    for (const [code, ...values] of rows) {
      [E4M3FN, E5M2].forEach((format, at) => {
        const { kind, negative, value } = decodeFloat(BigInt(`0x${code}`), format);
        const magnitude = value
          ? Number(value.significand) * 2 ** value.exponent
          : kind === 'nan'
            ? NaN
            : Infinity;
        assert.equal(
          negative ? -magnitude : magnitude,
          Number(values[at].replace('inf', 'Infinity')),
          `${format.name} ${code}`,
        );
      });
    }
  });

  withData('round at the FP8 and bfloat16 boundaries as ml_dtypes does', () => {
    for (const row of rowsOf(path.join(DATA, 'fp8/boundaries.txt'))) {
      const decimal = row[0].replace('inf', '1e999');
      if (row[0] === 'bf16') assert.equal(bitsOf(row[1], BFLOAT16), row[2], row[1]);
      else assert.deepEqual([bitsOf(decimal, E4M3FN), bitsOf(decimal, E5M2)], [row[2], row[7]], decimal);
    }
  });

  for (const [format, suffix] of [
    [X87, 'L'],
    [FLOAT128, 'f128'],
    [FLOAT16, 'f16'],
  ]) {
    withTools(
      ['gcc'],
      `round to ${format.name} as the compiler does, ties included, and print digits that it reads back`,
      () => {
        const precision = BigInt(format.fractionBits + 1);
        const range = format === FLOAT16 ? 9 : 4970;
        const random = joined(
          fc.stringMatching(/^[1-9]\.[0-9]{1,45}e$/),
          fc.integer({ min: -range, max: range }),
        );
        // An odd number with one bit too many is halfway between two floats; over 2^n it is still a finite decimal.
        const ties = fc
          .tuple(
            fc.bigInt(1n << (precision - 1n), (1n << precision) - 1n),
            fc.integer({ min: 0, max: format === FLOAT16 ? 24 : 200 }),
            fc.bigInt(-1n, 1n),
          )
          .map(
            ([significand, power, nudge]) =>
              `${(significand * 2n + 1n) * 5n ** BigInt(power) * 10n ** 20n + nudge}e-${power + 20}`,
          );
        const decimals = [...sample(random, 1000), ...sample(ties, 1000)];
        const ours = decimals.map((decimal) => bitsOf(decimal, format));
        const finite = ours
          .map((bits) => decodeFloat(BigInt(`0x${bits}`), format))
          .filter(({ value }) => value);
        const texts = [...decimals, ...finite.map(formatFloat)];
        const expected = [...ours, ...finite.map(({ pattern }) => hexDigits(pattern, format.bits / 4))];
        // Without the flag, GCC rounds a _Float16 constant to float first.
        const program = { ...PROGRAMS.c, commands: ['gcc -w -fexcess-precision=16 a.c', './a.out'] };
        const theirs = outputOf(
          program,
          program.source(
            texts.map((text) => text + suffix),
            'float',
          ),
        );
        assert.deepEqual(texts.filter((_, at) => theirs[at] !== expected[at]).slice(0, 5), []);
      },
    );
  }
});
