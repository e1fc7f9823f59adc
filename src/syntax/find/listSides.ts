// Follows a list of bytes a stretch at a time. The tokens of all of a long one would hold up the garbage collector.
import type { Work } from '../../general/work';
import { MAX_RUN_BYTES } from '../../values/limits';
import type { CodeToken } from '../code/codeToken';
import type { Excerpt } from '../excerpt';
import { move } from '../scanning/lines';
import { REACH } from '../scanning/region';
import type { SourceDocument } from '../sourceDocument';
import { areByteShaped, type Elements, readElements } from './byteElements';
import { elementAround, linkedFrom, nextInList, previousInList } from './lists';
import type { ReadOptions } from './options';

/** Room for the longest run at the usual six characters to a byte, with indentation and comments. */
const MAX_DISTANCE = MAX_RUN_BYTES * 10;
/** Small decimals are seldom bytes, so a long list of them is not worth following. */
const MAX_DECIMAL_DISTANCE = 2048;
const STRETCH = { least: 2048, usual: 16_384 };

/** A literal, with the excerpt that it is in. */
export interface Spot {
  readonly excerpt: Excerpt;
  readonly literal: CodeToken;
}

/** The elements on one side of a literal, the nearest first. Its spot is the furthest, or else that literal. */
export interface Side extends Elements, Spot {
  /** It goes on beyond the limit. */
  readonly isCut: boolean;
}

function mayGoOn({ excerpt, literal }: Spot, direction: 1 | -1): boolean {
  const { first, last } = elementAround(literal);
  const isClosed = direction > 0 ? last.next?.kind === 'close' : first.previous?.kind === 'open';
  return !isClosed && excerpt.cutsCodeAt(direction > 0 ? literal.end : literal.start);
}

/** The same literal, with more in sight on one side. */
function* lookFurther(document: SourceDocument, { excerpt, literal }: Spot, distance: number): Work<Spot> {
  // A sign may not have been in sight, so its end is what tells it.
  const position = excerpt.window.positionOf(literal.end - 1);
  const far = move(document.lines, position, distance);
  const wider = yield* document.excerpt(
    distance > 0 ? { start: position, end: far } : { start: far, end: position },
    4 * REACH,
  );
  return { excerpt: wider, literal: wider.codeFrom(wider.window.offsetOf(position)) ?? literal };
}

/** Undefined if an element there is no byte. `own` is what the literal itself is. */
export function* sideOf(
  document: SourceDocument,
  start: Spot,
  own: Elements,
  direction: 1 | -1,
  options: ReadOptions,
): Work<Side | undefined> {
  const bytes: number[] = [];
  let [spot, shaped, distance, stretch] = [start, 0, 0, 0];
  for (;;) {
    const { excerpt, literal } = spot;
    const found = (yield* linkedFrom(literal, direction > 0 ? nextInList : previousInList)).slice(1);
    const goesOn = mayGoOn({ excerpt, literal: found.at(-1) ?? literal }, direction);
    // The one at the edge may have lost a part.
    if (goesOn) found.pop();
    const elements = yield* readElements(excerpt, found, options);
    if (!elements) return undefined;
    for (const byte of elements.bytes) bytes.push(byte);
    shaped += elements.shaped;
    spot = { excerpt, literal: found.at(-1) ?? literal };
    if (!goesOn || distance + stretch >= MAX_DISTANCE) return { ...spot, bytes, shaped, isCut: goesOn };
    const isDecimal = !areByteShaped({ bytes, shaped: shaped + own.shaped });
    if (isDecimal && distance + stretch >= MAX_DECIMAL_DISTANCE) return undefined;
    distance += Math.abs(spot.literal.start - literal.start);
    // Only a long comment between two elements needs more than the usual.
    const further = Math.max(8 * stretch, STRETCH.least);
    stretch = Math.min(further, found.length > 0 ? STRETCH.usual : MAX_DISTANCE);
    spot = yield* lookFurther(document, spot, direction * stretch);
  }
}
