import { FLOAT64 } from '../../values/floatFormats';
import type { Language } from '../language';
import { typed, unbounded } from '../numbers/build';
import { numberSyntax } from '../numbers/grammar';
import { numberRegion } from '../numbers/token';
import { refuse } from '../refusal';
import { afterKeyword, formatHole, lineComment, quoted, re, WORD_START } from '../scanning/patterns';
import type { Region } from '../scanning/region';
import { byteList, byteString } from '../strings/byteSyntax';
import {
  doubled,
  hex,
  invalid,
  LINE_CONTINUATION,
  octal,
  simple,
  UNICODE_NAME,
  unicode4,
  unicode8,
  UNKNOWN_KEEPS_BACKSLASH,
} from '../strings/escapes';
import type { StringForm } from '../strings/form';

const INT = unbounded('int');
const IMAGINARY = { name: 'complex, imaginary part', format: FLOAT64 };

const numbers = numberSyntax({
  language: 'Python',
  prefixes: '0x 0X 0b 0B 0o 0O',
  separator: { mark: '_', afterPrefix: true },
  leadingPoint: true,
  barePoint: '',
  // `1if x else 2` and `0xfor 1` are valid.
  notSuffix: re`(?:and|or|if|else|in|is|not|for)\b`,
  integer(integer) {
    if (integer.suffix) return undefined;
    const leadingZero = integer.radix === 10 && integer.digits.startsWith('0') && integer.magnitude > 0n;
    return leadingZero
      ? refuse('Python does not allow a leading zero: octal starts with 0o.')
      : typed(integer, INT);
  },
  floats: { '': { name: 'float', format: FLOAT64 }, j: IMAGINARY, J: IMAGINARY },
  suffixMakesFloat: true,
});

const SIMPLE = [simple('abfnrtv\\\'"'), LINE_CONTINUATION];
const TEXT_ESCAPES = [
  ...SIMPLE,
  hex(2, 2, { gives: 'code points' }),
  unicode4({ surrogates: true }),
  unicode8({ surrogates: true }),
  octal({ gives: 'code points' }),
  UNICODE_NAME,
  invalid(/\\[xuUN]/y, 'is cut short'),
  UNKNOWN_KEEPS_BACKSLASH,
];
const BYTE_ESCAPES = [
  ...SIMPLE,
  hex(2, 2),
  octal({ truncates: true }),
  invalid(/\\x/y, 'is cut short'),
  UNKNOWN_KEEPS_BACKSLASH,
];

export function pythonForm(opener: string): StringForm {
  const [binary, raw, formatted] = [/b/i, /r/i, /[ft]/i].map((letter) => letter.test(opener));
  const escapes = [
    ...(formatted ? [doubled('{}')] : []),
    ...(raw ? [] : binary ? BYTE_ESCAPES : TEXT_ESCAPES),
  ];
  const reserved = opener.slice(-1) + (formatted ? '{}' : '');
  return binary
    ? { unitBits: 8, escapes, reserved, binary, asciiOnly: true }
    : { unitBits: 32, escapes, reserved, unencoded: true };
}

const HOLE = formatHole(re`\{`, re`\}`, () => PYTHON.regions);

function strings(quote: string): Region[] {
  const singleLine = quote.length === 1;
  const formatted = (prefix: string, skip: string): Region => ({
    ...quoted(`${WORD_START}${prefix}${quote}`, quote, pythonForm),
    singleLine,
    skip: re`${skip}\\[^{}]|\{\{`,
    inner: () => [HOLE],
  });
  return [
    formatted('[fFtT]', re`\\N\{[^}\n]{0,100}\}|`),
    formatted('(?:[fFtT][rR]|[rR][fFtT])', ''),
    { ...quoted(`(?:${WORD_START}(?:[bB][rR]?|[rR][bB]?|[uU]))?${quote}`, quote, pythonForm), singleLine },
  ];
}

export const PYTHON: Language = {
  name: 'Python',
  ids: ['python'],
  extensions: ['py', 'pyi', 'pyw'],
  regions: [lineComment('#'), ...['"""', "'''", '"', "'"].flatMap(strings), numberRegion(numbers)],
  expectsValue: afterKeyword('return yield if elif else while and or not in is assert case'),
  bindsTighter: /^\s*(?:\*\*|\.[a-zA-Z_])/,
  numbers,
  pin: ({ after, scope }) =>
    scope === 'hole' && /^(?:[^{}]|\{[^{}]*\})*?(?<![=!<>])=\s*[}!:]/.test(after)
      ? 'An f-string with “=” prints it as it is written.'
      : undefined,
  bytes: { array: byteList('[', ']'), string: byteString('b"', '"', pythonForm('b"')) },
};
