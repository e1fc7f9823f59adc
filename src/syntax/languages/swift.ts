import { FLOAT16, FLOAT32, FLOAT64, X87 } from '../../values/floatFormats';
import { enclosingCalls } from '../enclosingCalls';
import type { Language } from '../language';
import { integerType, unbounded } from '../numbers/build';
import { numberSyntax } from '../numbers/grammar';
import { declaredType, inferredFloat, inferredInteger, sizedType } from '../numbers/inferredTypes';
import { numberRegion } from '../numbers/token';
import { AFTER_COMMAND, AT_LINE_START, NESTING_SLASH_COMMENTS, rawString, re } from '../scanning/patterns';
import type { Region } from '../scanning/region';
import { byteList, byteString } from '../strings/byteSyntax';
import { LINE_CONTINUATION, simple, unicodeBraces, UNKNOWN_IS_ERROR } from '../strings/escapes';
import type { Escape, StringForm } from '../strings/form';

const DEFAULT_INTEGERS = [
  integerType('Int', 64, true),
  integerType('UInt64', 64, false),
  unbounded('integer literal'),
];
const FLOATS = {
  Double: { name: 'Double', format: FLOAT64 },
  Float: { name: 'Float', format: FLOAT32 },
  Float16: { name: 'Float16', format: FLOAT16 },
  Float80: { name: 'Float80', format: X87 },
};

const numbers = numberSyntax({
  language: 'Swift',
  prefixes: '0x 0b 0o',
  separator: { mark: '_', repeats: true, trails: true },
  hexFloats: 'p required',
  integer: (integer, around) =>
    integer.suffix
      ? undefined
      : inferredInteger(
          integer,
          sizedType(declaredType(around), /^(U)?Int(8|16|32|64|128)?$/),
          DEFAULT_INTEGERS,
        ),
  floats: { '': inferredFloat(FLOATS, 'Double') },
});

const ESCAPES = [simple('0tnr\\\'"'), unicodeBraces(), LINE_CONTINUATION, UNKNOWN_IS_ERROR];

/** Between `#"` and `"#`, an escape starts with `\#`. */
function withHashes(escape: Escape, hashes: string): Escape {
  const pattern = new RegExp(escape.pattern.source.replace(re`\\`, re`\\${hashes}`), escape.pattern.flags);
  return { ...escape, pattern, write: (value) => escape.write?.(value)?.replace('\\', `\\${hashes}`) };
}

function form(hashes: string): StringForm {
  return {
    unitBits: 8,
    escapes: ESCAPES.map((escape) => withHashes(escape, hashes)),
    reserved: '"',
    reflowed: true,
  };
}

function strings(hashes: string): Region[] {
  const hole: Region = { kind: 'code', open: re`\\${hashes}\(`, close: re`\)`, nests: re`\(` };
  return ['"""', '"'].map((quote) => ({
    ...rawString(hashes + quote, quote + hashes, form(hashes)),
    skip: re`\\${hashes}[^(]`,
    singleLine: quote === '"',
    inner: () => [hole],
  }));
}

export const SWIFT: Language = {
  name: 'Swift',
  ids: ['swift'],
  extensions: ['swift'],
  regions: [
    ...NESTING_SLASH_COMMENTS,
    { kind: 'text', open: '#/', close: '/#' },
    ...['###', '##', '#', ''].flatMap(strings),
    numberRegion(numbers),
  ],
  expectsValue: `${AFTER_COMMAND}|${AT_LINE_START}`,
  numbers,
  pin: ({ before }) =>
    enclosingCalls(before).some((name) =>
      /^(?:[#@](?:un)?available|@backDeployed|swift|compiler|#sourceLocation)$/.test(name),
    )
      ? 'A version or a line number must stay as it is written.'
      : undefined,
  bytes: { array: byteList('[', ']'), string: byteString('Array("', '".utf8)', form('')) },
};
