import type { Bytes } from '../../values/bytes';
import { hexPattern } from '../../values/integer';
import type { ByteSyntax } from '../language';
import { writeByteString } from './encode';
import type { StringForm } from './form';

/** Spells bytes as a list. `highByte` dresses those above 127, for languages whose bytes are signed. */
export function byteList(
  open: string,
  close: string,
  highByte = (hex: string) => hex,
): (bytes: Bytes) => string {
  return (bytes) =>
    open +
    bytes.map((byte) => (byte > 0x7f ? highByte(hexPattern(byte, 8)) : hexPattern(byte, 8))).join(', ') +
    close;
}

export function byteString(open: string, close: string, form: StringForm): NonNullable<ByteSyntax['string']> {
  return (bytes) => writeByteString(bytes, form, open, close);
}
