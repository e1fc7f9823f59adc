import {
  BYTE_ORDERS,
  type ByteOrder,
  type Bytes,
  bytesToInteger,
  chunks,
  dumpText,
  formatBytes,
  isPrintableAscii,
  readLeb128,
  toBase64,
} from '../values/bytes';
import { decodeFloat } from '../values/floatCodec';
import { FLOAT_FORMATS } from '../values/floatFormats';
import { formatFloat } from '../values/floatText';
import { hexDigits, wrap } from '../values/integer';
import { fileSignature } from '../values/signatures';
import { unitsToText } from '../values/unicode';
import type { Work } from '../values/work';
import { rareByteRows } from './rareRows';
import {
  type InspectOptions,
  plural,
  present,
  type Report,
  type Row,
  row,
  shorten,
  type Value,
} from './report';
import { tlvRows } from './tlvRows';

const BYTES_PER_LINE = 16;
const MAX_DUMP_LINES = 4;
/** More than a row can show, and a whole number of Base64 groups and of words. */
const PREVIEW_BYTES = 192;
const WORD_BYTES = [1, 2, 3, 4, 8, 16];

export function dumpRow(bytes: Bytes, label = 'bytes'): Row {
  const shown = chunks(bytes.slice(0, BYTES_PER_LINE * MAX_DUMP_LINES), BYTES_PER_LINE);
  const lines = shown.map((line, at) =>
    shown.length === 1
      ? `${formatBytes(line)}  ${dumpText(line)}`
      : `${hexDigits(at * BYTES_PER_LINE, 2)}  ${formatBytes(line).padEnd(BYTES_PER_LINE * 3)} ${dumpText(line)}`,
  );
  const rest = bytes.length - BYTES_PER_LINE * MAX_DUMP_LINES;
  const values = [{ text: formatBytes(bytes.slice(0, PREVIEW_BYTES)), copy: () => formatBytes(bytes) }];
  return {
    topic: 'bytes',
    label,
    values,
    drawing: { kind: 'lines', lines: present(...lines, rest > 0 && `… ${plural(rest, 'more byte')}`) },
  };
}

/** The run as words of one size, in each byte order. */
function wordValues(bytes: Bytes, size: number, show: (word: bigint) => string): Value[] {
  const text = (some: Bytes, order: ByteOrder): string =>
    chunks(some, size)
      .map((word) => show(bytesToInteger(word, order)))
      .join(', ');
  const preview = bytes.slice(0, size * 24);
  return (size === 1 ? BYTE_ORDERS.slice(0, 1) : BYTE_ORDERS).map((order) => ({
    text: text(preview, order) + (preview.length < bytes.length ? ', …' : ''),
    caption: size === 1 ? undefined : `${order}-endian`,
    copy: () => text(bytes, order),
  }));
}

function numberRows(bytes: Bytes, { everything }: InspectOptions): Row[] {
  const { length } = bytes;
  const sizes = new Set([
    ...(length <= 8 || length === 16 ? [length] : []),
    ...(everything ? WORD_BYTES.filter((size) => length % size === 0) : []),
  ]);
  const integers = [...sizes].flatMap((size) => {
    const unsigned = wordValues(bytes, size, String);
    const signed = wordValues(bytes, size, (word) => String(wrap(word, size * 8, true))).filter(
      ({ text }, at) => text !== unsigned[at]?.text,
    );
    return [
      ...row('readings', `uint${size * 8}`, ...unsigned),
      ...row('readings', `int${size * 8}`, ...signed),
    ];
  });
  const formats = FLOAT_FORMATS.filter(({ bits }) =>
    everything
      ? sizes.has(bits / 8) && (bits <= 64 || bits === length * 8)
      : bits === length * 8 && bits <= 64,
  );
  const floats = formats.flatMap((format) =>
    row(
      'float',
      format.name,
      ...wordValues(bytes, format.bits / 8, (word) => formatFloat(decodeFloat(word, format))),
    ),
  );
  const leb = length > 1 && length <= 19 ? readLeb128(bytes) : undefined;
  const lebRow = row(
    'readings',
    'LEB128',
    leb && String(leb.unsigned),
    leb && leb.signed < 0n && { lead: 'signed', text: String(leb.signed) },
  );
  return [...integers, ...floats, ...lebRow];
}

function textValue(
  bytes: Bytes,
  decode: (some: Bytes) => { text: string; valid: boolean },
): Value & { valid: boolean } {
  const { text } = decode(bytes.slice(0, PREVIEW_BYTES));
  // Judged on what a row can show, which ends well before a character that the preview cut in two.
  const valid = !/‹[\dA-F]+\?›/.test(text.slice(0, 40));
  return { text: `"${shorten(text, 40)}"`, valid, copy: () => decode(bytes).text };
}

function textRows(bytes: Bytes, { everything }: InspectOptions): Row[] {
  const start = bytes.slice(0, PREVIEW_BYTES);
  const utf8 = textValue(bytes, (some) => unitsToText(some, 8));
  const beyondAscii = start.some((byte) => byte > 0x7f);
  const utf16 = BYTE_ORDERS.map((order) => ({
    ...textValue(bytes, (some) =>
      unitsToText(
        chunks(some, 2).map((pair) => Number(bytesToInteger(pair, order))),
        16,
      ),
    ),
    caption: `${order}-endian`,
  }));
  // Nearly any two bytes are a Chinese character, so a long run must look like text in some other way.
  const likelyUtf16 = ({ valid, text }: (typeof utf16)[number]): boolean =>
    bytes.length <= 8 ||
    (valid &&
      (/^"\ufeff/.test(text) ||
        /^"[ -\u07ff]*…?"$/.test(text) ||
        (/^"[ -~\u3000-\u9fff]*…?"$/.test(text) && !start.every(isPrintableAscii))));
  return [
    ...row(
      'text',
      'UTF-8',
      (everything ||
        (beyondAscii
          ? utf8.valid || bytes.length <= 16
          : bytes.length > 16 && start.every(isPrintableAscii))) &&
        utf8,
    ),
    ...row(
      'text',
      'UTF-16',
      ...(bytes.length % 2 === 0 ? utf16.filter((value) => everything || likelyUtf16(value)) : []),
    ),
    ...row('readings', 'Base64', { text: toBase64(start), copy: () => toBase64(bytes) }),
  ];
}

function identityRows(bytes: Bytes): Row[] {
  return [dumpRow(bytes), ...row('readings', 'file', fileSignature(bytes))];
}

export function* byteRunRows(bytes: Bytes, options: InspectOptions): Work<Row[]> {
  if (bytes.length === 0) return [];
  return [
    ...identityRows(bytes),
    ...(yield* tlvRows(bytes, options)),
    ...numberRows(bytes, options),
    ...textRows(bytes, options),
    ...(options.everything ? rareByteRows(bytes, options) : []),
  ];
}

/** `4 bytes "RIFF"` */
export function describeRun(bytes: Bytes): string {
  const start = bytes.slice(0, 32);
  const printable = start.filter(isPrintableAscii).length;
  const signature = fileSignature(bytes);
  const text = printable >= 2 && printable >= start.length * 0.75 && `"${shorten(dumpText(start), 25)}"`;
  return present(plural(bytes.length, 'byte'), text || (signature && `· ${signature}`)).join(' ');
}

/** `fault` says why the bytes are only the start of the run. */
export function* byteRunReport(
  bytes: Bytes,
  options: InspectOptions,
  layout?: string,
  fault?: string,
): Work<Report> {
  if (fault)
    return {
      heading: present('bytes', layout),
      rows: bytes.length > 0 ? identityRows(bytes) : [],
      notes: [fault],
    };
  return {
    heading: present(plural(bytes.length, 'byte'), layout),
    rows: yield* byteRunRows(bytes, options),
    notes: [],
  };
}
