import { readPastedBytes } from '../../values/pastedBytes';
import { finish, type Work } from '../../values/work';
import { type InspectOptions, present } from '../report';
import { bytesReading, decimalBytes } from './bytes';
import { codePointReading, ONE_CHARACTER, textReading } from './characters';
import { NOT_A_NUMBER, numberReadings } from './numbers';
import type { Reading } from './reading';

/** Longer text is not tried as a number in every language. */
const MAX_NUMBER_LENGTH = 25_000;

/** The readings of text as a number, a code point or bytes, the likeliest first. */
export function* valueReadings(input: string, options: InspectOptions): Work<Reading[]> {
  const short = input.length <= MAX_NUMBER_LENGTH;
  const text = short ? input.normalize('NFKC').replace(/[−–‐]/g, '-').replaceAll('’', "'").trim() : input;
  const pasted = yield* readPastedBytes(text);
  const several = /[\s,:\\-]/.test(text.slice(1));
  const numbers = short && !text.includes('\n') ? numberReadings(text, options) : [];
  const valid = numbers.filter(({ name }) => name !== NOT_A_NUMBER);
  const worthShowing =
    pasted &&
    (pasted.fault
      ? valid.every(({ name }) => name === 'hex') && text.length > 3
      : pasted.bytes.length > 1 || valid.length === 0);
  const decimal = short ? decimalBytes(text) : undefined;
  const bytes = present(
    decimal && bytesReading('decimal bytes', decimal, options),
    worthShowing &&
      !(decimal && pasted.fault) &&
      (several || !/^0x/i.test(text) || valid.length === 0) &&
      bytesReading('hex bytes', pasted, options),
  );
  const thousands = valid.some(({ name }) => name.includes('thousands'));
  const bytesFirst =
    !thousands && (pasted?.fault && !decimal ? several : several || valid[0]?.name === 'hex');
  const kept = bytes.length > 0 ? valid : numbers;
  return present(
    codePointReading(text, options),
    ...(bytesFirst ? [...bytes, ...kept] : [...kept, ...bytes]),
  );
}

/** For typed input, which is text or a character if it is nothing else. */
export function typedReadings(input: string, options: InspectOptions): Reading[] {
  const text = input.trim() || input;
  if (!text) return [];
  const values = finish(valueReadings(text, options));
  if (/^(['"]).+\1$/.test(text) || /^\\x..$/.test(text)) return [textReading(text, options), ...values];
  const isText = values.every(({ name }) => name === NOT_A_NUMBER) || ONE_CHARACTER.test(text);
  return present(...values, isText && textReading(text, options));
}
