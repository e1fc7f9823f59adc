import { FLOAT32, FLOAT64 } from '../../values/floatFormats';
import type { Language } from '../language';
import { floatOf, integerType, typed, unbounded } from '../numbers/build';
import { numberSyntax } from '../numbers/grammar';
import { inferredFloat } from '../numbers/inferredTypes';
import { numberRegion } from '../numbers/token';
import {
  afterKeyword,
  AT_LINE_START,
  BACKTICK,
  characterLiteral,
  quoted,
  rawString,
  SLASH_COMMENTS,
} from '../scanning/patterns';
import { byteList } from '../strings/byteSyntax';
import { writeByteString } from '../strings/encode';
import { hex, octal, simple, unicode4, unicode8, UNKNOWN_IS_ERROR } from '../strings/escapes';
import type { StringForm } from '../strings/form';

const numbers = numberSyntax({
  language: 'Go',
  prefixes: '0x 0X 0b 0B 0o 0O 0',
  separator: { mark: '_', afterPrefix: true },
  leadingPoint: true,
  barePoint: '',
  hexFloats: 'p required',
  integer: (integer) =>
    /^i?$/.test(integer.suffix)
      ? typed(integer, unbounded(integer.suffix ? 'imaginary' : 'untyped int'))
      : undefined,
  floats: {
    '': inferredFloat(
      { float32: { name: 'float32', format: FLOAT32 }, float64: { name: 'float64', format: FLOAT64 } },
      'float64',
    ),
    i: { name: 'imaginary', format: FLOAT64 },
  },
  suffixMakesFloat: true,
  reviseFloat(float) {
    if (float.stored?.kind !== 'zero' || !float.written?.negative) return float;
    const note = 'Go constants have no negative zero: this is +0.';
    return floatOf(float, { ...float.written, negative: false }, float.type, note);
  },
});

function form(quote: string): StringForm {
  const escapes = [
    simple(`abfnrtv\\${quote}`),
    unicode4({ writesFrom: 0x80 }),
    unicode8({ writesFrom: 0x80 }),
    hex(2, 2),
    octal({ digits: [3, 3], max: 0xff }),
  ];
  return { unitBits: 8, escapes: [...escapes, UNKNOWN_IS_ERROR], reserved: quote };
}

export const GO: Language = {
  name: 'Go',
  ids: ['go'],
  extensions: ['go'],
  regions: [
    ...SLASH_COMMENTS,
    rawString(BACKTICK, BACKTICK, { unitBits: 8, escapes: [] }),
    quoted('"', '"', form('"')),
    characterLiteral("'", { ...form("'"), unitBits: 32, character: { type: integerType('rune', 32, true) } }),
    numberRegion(numbers),
  ],
  expectsValue: `${afterKeyword('return case if switch range')}|${AT_LINE_START}`,
  numbers,
  characterOpener: () => "'",
  bytes: {
    array: byteList('[]byte{', '}'),
    string: (bytes, _around, lead) =>
      writeByteString(bytes, form('"'), `${lead.replace('...', String(bytes.length)) || '[]byte'}("`, '")'),
    arrayLead: /\[(?:\.\.\.|\w*)\](?:byte|uint8)$/,
  },
};
