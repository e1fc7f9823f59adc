import type { IntegerLiteral, LogicLiteral } from '../syntax/numbers/literal';
import { patternBits, renumberBit, writtenBits } from '../syntax/numbers/widths';
import { dumpText, formatBytes, integerToBytes, isPrintableAscii } from '../values/bytes';
import {
  abs,
  bitLength,
  bitsNeeded,
  fits,
  formatDigits,
  hexPattern,
  usualWidth,
  wrap,
} from '../values/integer';
import { byteCharacter } from './characterValues';
import { floatBitsRows } from './floatBitsRows';
import { rareIntegerRows } from './rareRows';
import { inBothOrders, type InspectOptions, present, type Report, type Row, row, type Value } from './report';

const MAX_DRAWN_BITS = 128;

/** The narrowest usual width that holds the value as it is written. */
function ownBits(literal: IntegerLiteral): number {
  const bits = usualWidth(Math.max(bitsNeeded(literal.value), writtenBits(literal) ?? 0));
  return literal.type.isVector ? patternBits(literal) : Math.min(bits, patternBits(literal));
}

function signedDigits(value: bigint, prefix: string, radix: number): string {
  return (value < 0n ? '-' : '') + prefix + formatDigits(abs(value), radix);
}

function otherSignedness(literal: IntegerLiteral): Value | false {
  const { value } = literal;
  const width = patternBits(literal);
  if (value < 0n) {
    return {
      lead: literal.type.bits ? 'unsigned' : `as uint${width}`,
      text: String(wrap(value, width, false)),
    };
  }
  const bits = ownBits(literal);
  const lead = bits === literal.type.bits ? 'signed' : `as int${bits}`;
  return (
    bits > 1 &&
    bits <= MAX_DRAWN_BITS &&
    !fits(value, bits, true) && { lead, text: String(wrap(value, bits, true)) }
  );
}

function baseRows(text: string, literal: IntegerLiteral): Row[] {
  const { value, prefix, radix } = literal;
  const width = patternBits(literal);
  const unlessWritten = (digits: string, rewrite: string): Value | false =>
    digits.toLowerCase() !== text.toLowerCase() && { text: digits, rewrite };
  const signed = otherSignedness(literal);
  const decimal = signed
    ? { text: String(value), rewrite: 'toDecimal' }
    : unlessWritten(String(value), 'toDecimal');
  const hexAsWritten = radix === 16 && /^0x$/i.test(prefix) && value === literal.magnitude;
  const complements =
    value < 0n ? [width, ...[16, 8].filter((bits) => bits < width && fits(value, bits, true))] : [];
  return [
    ...row('decimal', 'dec', decimal, signed),
    ...row('hex', 'hex', !hexAsWritten && unlessWritten(signedDigits(value, '0x', 16), 'toHex')),
    ...row(
      'hex',
      "two's",
      ...complements.map((bits) => ({
        text: hexPattern(wrap(value, bits, false), bits),
        caption: `${bits}-bit`,
      })),
    ),
    ...row(
      'octal',
      'oct',
      abs(value) > 7n && radix !== 8 && { text: signedDigits(value, '0o', 8), rewrite: 'toOctal' },
    ),
  ];
}

function bitsRow(bits: string, width: number, value: Value, { bitNumbering }: InspectOptions): Row {
  const numbers = Array.from(bits, (_, at) => renumberBit(bits.length - 1 - at, width, bitNumbering));
  const drawing = bits.length <= MAX_DRAWN_BITS ? ({ kind: 'bits', bits, numbers } as const) : undefined;
  return { topic: 'bits', label: 'bin', values: [value], drawing };
}

function binaryRow(literal: IntegerLiteral, options: InspectOptions): Row {
  const width = patternBits(literal);
  // The upper half of a 64-bit type is left out while it is all zeros.
  const shown = literal.value < 0n ? width : Math.min(width, Math.max(32, ownBits(literal)));
  const bits = formatDigits(wrap(literal.value, shown, false), 2, shown);
  return bitsRow(bits, width, { text: `0b${bits}`, rewrite: 'toBinary' }, options);
}

function quotedValue(text: string): Value {
  return { text: `"${text}"`, copy: () => text };
}

function byteRows(literal: IntegerLiteral, options: InspectOptions): Row[] {
  const { value } = literal;
  const count = Math.ceil(patternBits(literal) / 8);
  const used = Math.ceil(bitLength(abs(value)) / 8);
  const mayBeText = value > 0xffffn || (value > 0xffn && literal.radix !== 10);
  const isText = mayBeText && integerToBytes(value, used, 'big').every(isPrintableAscii);
  const bytes = inBothOrders(
    (order) => count > 1 && value !== 0n && { text: formatBytes(integerToBytes(value, count, order)) },
  );
  const texts = inBothOrders((order) => isText && quotedValue(dumpText(integerToBytes(value, used, order))));
  return [
    ...row('bytes', 'bytes', ...bytes),
    ...row('text', 'text', ...texts),
    ...row('character', 'char', value >= 0n && value <= 0xffn && byteCharacter(Number(value), options)),
  ];
}

/** For the learner who sees ffffff89 where a byte was printed. */
function signExtensionNote({ magnitude, written, radix }: IntegerLiteral): string | false {
  const bits = bitLength(magnitude);
  const low = wrap(magnitude, 8, false);
  const extended =
    written > 0n &&
    radix === 16 &&
    (bits === 32 || bits === 64) &&
    wrap(magnitude, bits, true) === low - 256n;
  // A run of ones and then zeros is a mask, not a byte.
  const mask = /^1+0*$/.test(low.toString(2));
  return (
    extended &&
    low > 0x7fn &&
    !mask &&
    `This is the byte ${hexPattern(low, 8)} (${low - 256n}) sign-extended to ${bits} bits.`
  );
}

export function integerReport(text: string, literal: IntegerLiteral, options: InspectOptions): Report {
  const { type, value } = literal;
  const needed = bitLength(abs(value));
  const bits = type.bits ?? (needed > 32 ? needed : undefined);
  return {
    heading: present(
      text,
      type.name,
      bits !== undefined && `${bits} bit${bits === 1 ? '' : 's'}`,
      type.assumption,
    ),
    rows: [
      ...baseRows(text, literal),
      binaryRow(literal, options),
      ...byteRows(literal, options),
      ...floatBitsRows(literal, ownBits(literal), options),
      ...(options.everything ? rareIntegerRows(value, options) : []),
    ],
    notes: present(...literal.notes, signExtensionNote(literal)),
  };
}

export function logicReport(
  text: string,
  { typeName, bits, notes }: LogicLiteral,
  options: InspectOptions,
): Report {
  return {
    heading: present(text, typeName, bits.length > 1 && `${bits.length} bits`),
    rows: [bitsRow(bits, bits.length, { text: bits }, options)],
    notes,
  };
}
