// 0x0F -> 0b00001111
import type { Rewrite } from '../rewrite';
import { toRadix } from '../spelling/integers';
import { eachInteger } from '../targets';

export const toBinary: Rewrite = {
  id: 'toBinary',
  title: 'To Binary',
  actsOn: 'an integer',
  run: (place) => eachInteger(place, (found) => toRadix(place, found, 2)),
};
