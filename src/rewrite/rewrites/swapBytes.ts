// 0x12345678 -> 0x78563412
import { patternBits, writtenBits } from '../../syntax/numbers/widths';
import { refuse } from '../../syntax/refusal';
import { bytesToInteger, integerToBytes } from '../../values/bytes';
import type { Rewrite } from '../rewrite';
import { changeBits } from '../spelling/integers';
import { eachInteger } from '../targets';

export const swapBytes: Rewrite = {
  id: 'swapBytes',
  title: 'Swap Bytes',
  actsOn: 'an integer',
  run: (place) =>
    eachInteger(place, (found) => {
      const { literal } = found;
      const byType = literal.type.isVector === true || literal.written < 0n;
      const count = Math.ceil(((byType ? undefined : writtenBits(literal)) ?? patternBits(literal)) / 8);
      if (count === 1) return refuse('It is only one byte wide. Pad it with zeros to the width you mean.');
      return changeBits(place, found, count * 8, (pattern) =>
        bytesToInteger(integerToBytes(pattern, count, 'big'), 'little'),
      );
    }),
};
