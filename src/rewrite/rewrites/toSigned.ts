// 0x89 -> -119, with { bits: 8 }
import { refuse } from '../../syntax/refusal';
import { fits, wrap } from '../../values/integer';
import { TAKES_BITS } from '../parameters';
import { ASK, type Rewrite } from '../rewrite';
import { writeValue } from '../spelling/integers';
import { eachInteger } from '../targets';

export const toSigned: Rewrite = {
  id: 'toSigned',
  title: 'To Signed',
  actsOn: 'an integer',
  ...TAKES_BITS,
  run: (place, { bits }) =>
    eachInteger(place, (found) => {
      if (bits === undefined) return ASK;
      const { written } = found.literal;
      if (!fits(written, bits, written < 0n)) return refuse(`${written} does not fit ${bits} bits.`);
      return writeValue(place, found, wrap(written, bits, true), { radix: 10 });
    }),
};
