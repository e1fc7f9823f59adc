import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readDecimalFloat } from '../../../src/syntax/numbers/build';
import { formatExact } from '../../../src/values/exact';
import { decodeFloat, neighbour } from '../../../src/values/floatCodec';
import { BFLOAT16, E4M3FN, E5M2, FLOAT16, FLOAT32, FLOAT64, X87 } from '../../../src/values/floatFormats';
import { describeFloat, formatFloat, formatHexFloat } from '../../../src/values/floatText';
import { checkProperty, joined } from '../../support/seeded';

const parse = (text, format) => readDecimalFloat(text, { name: '', format }).stored;
const view = new DataView(new ArrayBuffer(8));
const bitsOfDouble = (value) => (view.setFloat64(0, value), view.getBigUint64(0));
const finiteDoubles = fc.double({ noNaN: true, noDefaultInfinity: true });

describe('floats', () => {
  it('round decimal digits to a double as JavaScript does', () => {
    const decimals = joined(
      fc.stringMatching(/^-?[0-9]{1,20}\.[0-9]{1,30}e$/),
      fc.integer({ min: -350, max: 320 }),
    );
    checkProperty(
      decimals,
      (text) => assert.equal(parse(text, FLOAT64).pattern, bitsOfDouble(Number(text)), text),
      2000,
    );
  });

  it('print a double with the digits that JavaScript gives it', () => {
    const digitsOf = (text) => text.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');
    const powersOfTwo = fc.integer({ min: -1074, max: 1023 }).map((power) => 2 ** power);
    checkProperty(
      fc.oneof(finiteDoubles, powersOfTwo),
      (value) => {
        const text = formatFloat(decodeFloat(bitsOfDouble(value), FLOAT64));
        assert.equal(Number(text), value);
        assert.equal(digitsOf(text), digitsOf(String(value)));
      },
      2000,
    );
  });

  it('decode a float32 to the value that DataView gives', () => {
    checkProperty(fc.float({ noNaN: true, noDefaultInfinity: true }), (value) => {
      view.setFloat32(0, value);
      assert.equal(Number(formatExact(decodeFloat(BigInt(view.getUint32(0)), FLOAT32).value)), value);
    });
  });

  for (const format of [E4M3FN, E5M2, FLOAT16, BFLOAT16]) {
    it(`bring every ${format.name} pattern through print and parse`, () => {
      for (let pattern = 0n; pattern < 1n << BigInt(format.bits); pattern++) {
        const float = decodeFloat(pattern, format);
        if (float.value) assert.equal(parse(formatFloat(float), format).pattern, pattern);
      }
    });
  }

  for (const [text, format, pattern] of [
    ['7.0064923216240854e-46', FLOAT32, 1n],
    // A hair above a tie: by way of a double these would round down.
    ['1.00048828125000000000000001', FLOAT16, 0x3c01n],
    ['1.00048828125', FLOAT16, 0x3c00n],
    ['1.00390625000000000000000001', BFLOAT16, 0x3f81n],
    ['1.01171875', BFLOAT16, 0x3f82n],
    ['65519.9', FLOAT16, 0x7bffn],
    ['65520.0', FLOAT16, 0x7c00n],
    ['464.0', E4M3FN, 0x7en],
    ['464.1', E4M3FN, 0x7fn],
    ['1e99999999999999999999', FLOAT64, 0x7ff0000000000000n],
    ['-1e-99999999999999999999', FLOAT64, 0x8000000000000000n],
    ['0e99999999999999999999', FLOAT64, 0n],
  ]) {
    it(`round ${text} to ${format.name} 0x${pattern.toString(16)}`, () =>
      assert.equal(parse(text, format).pattern, pattern));
  }

  it('find neighbours across zero and up to infinity', () => {
    const next = (pattern, step) => neighbour(decodeFloat(pattern, FLOAT32), step).pattern;
    assert.deepEqual(
      [next(0n, -1), next(0x80000001n, 1), next(0x7f7fffffn, 1), next(0xbf800000n, -1)],
      [0x80000001n, 0x80000000n, 0x7f800000n, 0xbf800001n],
    );
    assert.equal(neighbour(decodeFloat(0x3fffffffffffffffffffn, X87), 1).pattern, 0x40008000000000000000n);
  });

  it('tell NaNs apart', () => {
    assert.equal(describeFloat(decodeFloat(0x7fc00000n, FLOAT32)), 'quiet NaN, payload 0x0');
    assert.equal(describeFloat(decodeFloat(0x7f800005n, FLOAT32)), 'signalling NaN, payload 0x5');
  });

  it('print hex floats', () => {
    assert.deepEqual(
      [12, -0.1, 5e-324, 0].map((value) => formatHexFloat(decodeFloat(bitsOfDouble(value), FLOAT64))),
      ['0x1.8p3', '-0x1.999999999999ap-4', '0x1p-1074', '0x0p0'],
    );
  });
});
