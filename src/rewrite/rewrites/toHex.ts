// 255 -> 0xFF
import type { Rewrite } from '../rewrite';
import { toRadix } from '../spelling/integers';
import { eachInteger } from '../targets';

export const toHex: Rewrite = {
  id: 'toHex',
  title: 'To Hex',
  actsOn: 'an integer',
  run: (place) => eachInteger(place, (found) => toRadix(place, found, 16)),
};
