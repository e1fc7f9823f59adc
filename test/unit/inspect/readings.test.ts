import assert from 'node:assert/strict';
import { typedReadings } from '../../../src/inspect/readings';
import { OPTIONS } from '../../support/snippets';

describe('typed input', () => {
  const readings = (input) => typedReadings(input, OPTIONS).map(({ name, summary }) => `${name}: ${summary}`);

  for (const [input, likeliest] of Object.entries({
    '1,000,000': '1000000',
    '1 000 000': '1000000',
    '1.000.000': '1000000',
    '−42': '-42',
    ' 0x FF ': '255',
    '1100 0000': '192',
    "8'hFF": '255',
    '0FFh': '255',
    '16#F#E1': '240',
    '#FF8800': '16746496',
    '0x1.8p3': '12.0',
    '0.1f': '0.1',
    "'\\x41'": 'A',
    'U+00B0': '°',
    é: 'é',
    '52 49 46 46': '4 bytes "RIFF"',
    '72, 101, 108': '3 bytes "Hel"',
    hello: '5 bytes "hello"',
  })) {
    it(`reads ${input} as ${likeliest}`, () =>
      assert.equal(typedReadings(input, OPTIONS)[0].summary, likeliest));
  }

  it('offers each reading of an ambiguous input by name', () => {
    assert.deepEqual(readings('017'), ['decimal: 17', 'octal, as in C: 15', 'hex: 23']);
    assert.deepEqual(readings('1,500'), ['decimal, commas between thousands: 1500', 'decimal comma: 1.5']);
  });

  it('says why something is not a number', () =>
    assert.match(readings('0o19')[0], /“9” is not a digit in octal/));
});
