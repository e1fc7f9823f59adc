import { FLOAT128, FLOAT16, FLOAT32, FLOAT64 } from '../../values/floatFormats';
import { enclosingCalls } from '../enclosingCalls';
import type { Language, Pin } from '../language';
import { checked, integerType, isNegative } from '../numbers/build';
import { numberSyntax } from '../numbers/grammar';
import { declaredType, inferredFloat, inferredInteger, sizedType } from '../numbers/inferredTypes';
import type { NumberSyntax } from '../numbers/literal';
import { numberRegion } from '../numbers/token';
import { refuse } from '../refusal';
import {
  afterKeyword,
  characterLiteral,
  multiline,
  NESTING_SLASH_COMMENTS,
  quoted,
  rawString,
  re,
  WORD_START,
} from '../scanning/patterns';
import { byteList } from '../strings/byteSyntax';
import { writeByteString } from '../strings/encode';
import { hex, simple, standsFor, unicodeBraces, UNKNOWN_IS_ERROR } from '../strings/escapes';
import type { StringForm } from '../strings/form';

const INTEGER_NAME = /^(?:(u)|i)(?:(8|16|32|64|128)|size)$/;
const DEFAULT_INTEGERS = [32, 64, 128].flatMap((bits) => [
  integerType(`i${bits}`, bits, true),
  integerType(`u${bits}`, bits, false),
]);
const FLOATS = {
  f32: { name: 'f32', format: FLOAT32 },
  f64: { name: 'f64', format: FLOAT64 },
  f16: { name: 'f16', format: FLOAT16 },
  f128: { name: 'f128', format: FLOAT128 },
};

const grammar = numberSyntax({
  language: 'Rust',
  prefixes: '0x 0b 0o',
  separator: { mark: '_', repeats: true, afterPrefix: true, trails: true },
  // `1..2` is a range and `1.max(2)` a call.
  barePoint: re`(?![.a-zA-Z_\x80-\uffff])`,
  integer(integer, around) {
    if (!integer.suffix) {
      return inferredInteger(integer, sizedType(declaredType(around), INTEGER_NAME), DEFAULT_INTEGERS);
    }
    const type = sizedType(integer.suffix, INTEGER_NAME);
    if (type?.signed === false && isNegative(integer)) return refuse(`Rust cannot negate a ${type.name}.`);
    return type && checked(integer, [type]);
  },
  otherSuffixes: (suffix) =>
    suffix ? [suffix.replace(/[ui]/, (letter) => (letter === 'u' ? 'i' : 'u'))] : [],
  floats: { '': inferredFloat(FLOATS, 'f64'), ...FLOATS },
  suffixMakesFloat: true,
});

const numbers: NumberSyntax = {
  ...grammar,
  // The underscore in `255_u8` belongs to the suffix: it does not group the digits.
  read(text, around) {
    const literal = grammar.read(text, around);
    const [, digits, suffix] = /^(.*[^_])(_+[ui]\w+)$/.exec(text.slice(-200)) ?? [];
    return literal?.kind === 'integer' && digits && suffix
      ? { ...literal, suffix, grouped: digits.includes('_') }
      : literal;
  },
};

const COMMON_ESCAPES = [simple('0nrt\\\'"'), standsFor('line continuation', /\\\n[ \t\n]*/y)];
const TEXT_ESCAPES = [
  ...COMMON_ESCAPES,
  hex(2, 2, { gives: 'code points', max: 0x7f }),
  unicodeBraces(),
  UNKNOWN_IS_ERROR,
];
const BYTES: StringForm = {
  unitBits: 8,
  escapes: [...COMMON_ESCAPES, hex(2, 2), UNKNOWN_IS_ERROR],
  reserved: '"',
  binary: true,
  asciiOnly: true,
};
const C_STRING: StringForm = {
  unitBits: 8,
  escapes: [...COMMON_ESCAPES, unicodeBraces(), hex(2, 2), UNKNOWN_IS_ERROR],
  reserved: '"',
  terminated: true,
};

function form(opener: string): StringForm {
  const cooked = opener.startsWith('b')
    ? BYTES
    : opener.startsWith('c')
      ? C_STRING
      : { unitBits: 8 as const, escapes: TEXT_ESCAPES, reserved: '"' };
  return opener.includes('r') ? { ...cooked, escapes: [] } : cooked;
}

const AS_WRITTEN = 'A macro uses it as it is written.';

const pin: Pin = ({ before, after }) => {
  if (/^\s*:(?!:)/.test(after) && /[{,]\s*$/.test(before)) return 'A field index must be plain decimal.';
  return enclosingCalls(before).some((name) => /^(?:stringify|offset_of)!$/.test(name))
    ? AS_WRITTEN
    : undefined;
};

/** Pins the arguments of the file's macros that stringify them or use them as tuple indices. */
function filePin(fileText: string): Pin {
  const definitions = fileText
    .split('macro_rules!')
    .slice(1)
    .map((rest) => rest.split('\n}', 1).join(''));
  const names = new Set(
    definitions.filter((body) => /stringify!|\w\.\$\w/.test(body)).map((body) => `${/\w+/.exec(body)?.[0]}!`),
  );
  return ({ before }) => {
    const calls = names.size > 0 ? enclosingCalls(before.replace(/[[{]/g, '(').replace(/[\]}]/g, ')')) : [];
    return calls.some((name) => names.has(name)) ? AS_WRITTEN : undefined;
  };
}

export const RUST: Language = {
  name: 'Rust',
  ids: ['rust'],
  extensions: ['rs'],
  regions: [
    ...NESTING_SLASH_COMMENTS,
    rawString(re`${WORD_START}[bc]?r#{0,255}"`, (opener) => `"${opener.replace(/[^#]/g, '')}`, form),
    multiline(quoted(re`(?:${WORD_START}[bc])?"`, '"', form)),
    characterLiteral(re`${WORD_START}b'`, {
      ...BYTES,
      reserved: "'",
      character: { type: integerType('u8', 8, false) },
    }),
    // Any other apostrophe starts a lifetime or a label.
    characterLiteral(re`'(?=\\|[^\n']'|[\ud800-\udbff][^\n]')`, {
      unitBits: 32,
      escapes: TEXT_ESCAPES,
      reserved: "'",
      character: { type: integerType('char', 32, false) },
    }),
    numberRegion(numbers),
  ],
  expectsValue: afterKeyword('return in if match while break'),
  numbers,
  pin,
  filePin,
  characterOpener: ({ name }) => (name === 'u8' ? "b'" : "'"),
  bytes: {
    array: (bytes, around) =>
      byteList(/&(?:'\w+ )?\[u8[^=]*= $/.test(around?.before ?? '') ? '&[' : '[', ']')(bytes),
    string(bytes, { before }, lead) {
      const ownsArray = !lead && /: \[u8;[^=]*=\s*$/.test(before);
      return writeByteString(bytes, BYTES, ownsArray ? '*b"' : 'b"', lead === 'vec!' ? '".to_vec()' : '"');
    },
    arrayLead: /(?:&|vec!)$/,
  },
};
