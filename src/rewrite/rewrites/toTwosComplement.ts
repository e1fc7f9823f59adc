// -50 -> 0xFFFFFFCE, with { bits: 32 }
import { refuse } from '../../syntax/refusal';
import { fits, wrap } from '../../values/integer';
import { TAKES_BITS } from '../parameters';
import { ASK, type Rewrite } from '../rewrite';
import { writePattern } from '../spelling/integers';
import { eachInteger } from '../targets';

export const toTwosComplement: Rewrite = {
  id: 'toTwosComplement',
  title: "To Two's Complement",
  actsOn: 'an integer',
  ...TAKES_BITS,
  run: (place, { bits }) =>
    eachInteger(place, (found) => {
      if (bits === undefined) return ASK;
      const { written, value, radix } = found.literal;
      const signed = written < 0n ? written : value;
      if (!fits(signed, bits, true)) return refuse(`${signed} does not fit ${bits} signed bits.`);
      return writePattern(place, found, wrap(signed, bits, false), bits, radix === 2 ? 2 : 16);
    }),
};
