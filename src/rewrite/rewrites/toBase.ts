// 123 -> 3F in text, 36#3F in shell arithmetic, with { base: 36 }
import { formatDigits } from '../../values/integer';
import { TAKES_BASE } from '../parameters';
import { ASK, type Rewrite } from '../rewrite';
import { toRadix } from '../spelling/integers';
import { eachInteger } from '../targets';

export const toBase: Rewrite = {
  id: 'toBase',
  title: 'To Base',
  actsOn: 'an integer',
  ...TAKES_BASE,
  run: (place, { base }) =>
    eachInteger(place, (found) => {
      if (base === undefined) return ASK;
      return found.inCode
        ? toRadix(place, found, base)
        : found.literal.sign + formatDigits(found.literal.magnitude, base);
    }),
};
