import { inspectAt } from '../../inspect/inspectAt';
import type { InspectOptions, Report, Topic } from '../../inspect/report';
import { REWRITES } from '../../rewrite/allRewrites';
import { offersAt } from '../../rewrite/offers';
import type { RewriteOptions } from '../../rewrite/rewrite';
import type { Position, Range } from '../../syntax/scanning/lines';
import type { SourceDocument } from '../../syntax/sourceDocument';
import type { Work } from '../../values/work';
import { type MarkupOptions, reportMarkup } from './markup';

export interface HoverRequest {
  readonly position: Position;
  readonly selections: readonly Range[];
  readonly writable: boolean;
  readonly linkerFor: (range: Range) => MarkupOptions['link'];
}

export interface HoverContent {
  readonly range: Range;
  readonly blocks: readonly string[];
}

function linkedRewrites({ rows }: Report): (string | undefined)[] {
  return rows.flatMap(({ values, drawing }) => [
    ...values.map(({ rewrite }) => rewrite),
    drawing?.kind === 'bits' ? 'flipBit' : undefined,
  ]);
}

/** All of a hover's work that needs no editor. */
export function* hoverContent(
  document: SourceDocument,
  { position, selections, writable, linkerFor }: HoverRequest,
  options: InspectOptions & RewriteOptions & { readonly hoverRows: readonly Topic[] },
): Work<HoverContent | undefined> {
  const inspection = yield* inspectAt(document, position, selections, options);
  if (!inspection) return undefined;
  yield;
  const { range, reports, excerpt } = inspection;
  const linked = reports.slice(0, 1).flatMap(linkedRewrites);
  const places =
    excerpt && writable ? [{ document, excerpt, selection: excerpt.window.spanOf(range), options }] : [];
  const offers = yield* offersAt(
    places,
    REWRITES.filter(({ id }) => linked.includes(id)),
  );
  const markup = {
    topics: options.hoverRows,
    rewrites: new Set(offers.map(({ rewrite }) => rewrite.id)),
    link: linkerFor(range),
  };
  return { range, blocks: reports.map((report) => reportMarkup(report, markup)) };
}
