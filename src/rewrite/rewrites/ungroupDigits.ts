// 1_000_000 -> 1000000
import type { Rewrite } from '../rewrite';
import { regroup } from '../spelling/grouping';
import { eachNumber } from '../targets';

export const ungroupDigits: Rewrite = {
  id: 'ungroupDigits',
  title: 'Ungroup Digits',
  actsOn: 'a number with separators',
  run: (place) => eachNumber(place, (found) => regroup(place, found, false)),
};
