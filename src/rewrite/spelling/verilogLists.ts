// SystemVerilog writes sets and the elements of unpacked arrays as it writes a concatenation.
import { isListed } from '../../general/isListed';
import type { Work } from '../../general/work';
import type { CodeToken, Run } from '../../syntax/code/codeToken';
import { before } from '../../syntax/code/navigate';
import type { Place } from '../rewrite';
import { codeOf } from './wholeFile';

const BEFORE_STATEMENTS = 'assign begin end else initial always_comb force return';

/** Whether this is the name in `logic [3:0] name [2]`. */
function declaresArray({ previous, next }: CodeToken): boolean {
  const followsType =
    previous?.text === ']' || (previous?.kind === 'name' && !isListed(previous.text, BEFORE_STATEMENTS));
  return followsType && next?.text === '[';
}

/** Whether a run in braces may list values rather than join their bits. */
export function* mayBeList({ first, last }: Run, place: Place): Work<boolean> {
  const { previous } = first;
  if (first.text !== '{' || first.partner !== last) return false;
  if (isListed(previous?.text, 'inside dist unique')) return true;
  let name = isListed(previous?.text, '= <= == !=') ? previous?.previous : undefined;
  while (name?.text === ']') name = before(name);
  if (name?.kind !== 'name') return false;
  if (isListed(name.previous?.text, 'bins ignore_bins illegal_bins')) return true;
  const { text } = name;
  return (yield* codeOf(place)).code.some((token) => token.text === text && declaresArray(token));
}
