// 493 -> 0755
import type { Rewrite } from '../rewrite';
import { toRadix } from '../spelling/integers';
import { eachInteger } from '../targets';

export const toOctal: Rewrite = {
  id: 'toOctal',
  title: 'To Octal',
  actsOn: 'an integer',
  run: (place) => eachInteger(place, (found) => toRadix(place, found, 8)),
};
