import type * as vscode from 'vscode';
import { type Offer, offersAt } from '../rewrite/offers';
import { placesAt } from '../rewrite/plan';
import { compare, move, type Range } from '../syntax/scanning/lines';
import type { Services } from './services';

/** Only the start of a long selection is judged, so only that is scanned. */
const MAX_SCANNED = 4096;
const MAX_SELECTIONS = 10;

export function titleOf({ rewrite, asks }: Offer): string {
  return rewrite.title + (asks ? '…' : '');
}

/** The rewrites that apply, judged without reading the whole file. */
export async function offeredAt(
  services: Services,
  document: vscode.TextDocument,
  selections: readonly Range[],
  cancellation?: vscode.CancellationToken,
): Promise<Offer[]> {
  const starts = selections.slice(0, MAX_SELECTIONS).map(({ start, end }) => {
    const furthest = move(document, start, MAX_SCANNED);
    return { start, end: compare(furthest, end) < 0 ? furthest : end };
  });
  const offers = await services.run(
    document,
    function* (source, options) {
      return yield* offersAt(yield* placesAt(source, starts, options));
    },
    cancellation,
  );
  return offers ?? [];
}
