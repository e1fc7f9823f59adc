import type * as vscode from 'vscode';
import { MAX_JUDGED_PLACES, type Offer, offersAt } from '../rewrite/offers';
import { placesAt } from '../rewrite/plan';
import { MAX_JUDGED_LENGTH } from '../rewrite/targets';
import { type Range, truncated } from '../syntax/scanning/lines';
import type { Services } from './services';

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
  const starts = selections
    .slice(0, MAX_JUDGED_PLACES)
    .map((range) => truncated(document, range, MAX_JUDGED_LENGTH));
  const offers = await services.run(
    document,
    function* (source, options) {
      return yield* offersAt(yield* placesAt(source, starts, options));
    },
    cancellation,
  );
  return offers ?? [];
}
