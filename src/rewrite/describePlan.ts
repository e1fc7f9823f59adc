import type { Plan } from './plan';
import type { Rewrite } from './rewrite';

const MAX_REASONS = 3;
const MAX_PREVIEWED = 4;

/** The one message about what a rewrite did not do. Undefined when it did everything. */
export function planMessage({ edits, declined, unchanged }: Plan, rewrite: Rewrite): string | undefined {
  if (declined.length === 0) {
    if (edits.length > 0) return undefined;
    return unchanged > 0
      ? `${rewrite.title} has nothing to change here.`
      : `Nothing to rewrite. Put the cursor on ${rewrite.actsOn}.`;
  }
  if (declined.length === 1 && edits.length === 0) return `Left as it is. ${declined[0]?.reason}`;
  const counts = new Map<string, number>();
  for (const { reason } of declined) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  const reasons = [...counts].sort(([, left], [, right]) => right - left);
  const named = reasons
    .slice(0, MAX_REASONS)
    .map(([reason, count]) => (reasons.length > 1 ? `(${count}) ${reason}` : reason));
  const rest = reasons.slice(MAX_REASONS).reduce((sum, [, count]) => sum + count, 0);
  return [
    `Rewrote ${edits.length} and left ${declined.length} unchanged.`,
    ...named,
    ...(rest > 0 ? [`(${rest}) Other reasons.`] : []),
  ].join(' ');
}

/** The first few results, or why there are none. */
export function planPreview({ edits, declined }: Plan): string {
  const results = edits.slice(0, MAX_PREVIEWED).map(({ text }) => text.trim().slice(0, 200));
  if (results.length === 0) return declined[0]?.reason ?? 'No change';
  return results.join(', ') + (edits.length > MAX_PREVIEWED ? ', …' : '');
}
