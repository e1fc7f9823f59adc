// 1000000 -> 1_000_000
import type { Rewrite } from '../rewrite';
import { regroup } from '../spelling/grouping';
import { eachNumber } from '../targets';

export const groupDigits: Rewrite = {
  id: 'groupDigits',
  title: 'Group Digits',
  actsOn: 'a long number',
  run: (place) => eachNumber(place, (found) => regroup(place, found, true)),
};
