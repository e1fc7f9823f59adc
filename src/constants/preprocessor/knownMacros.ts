// The values of macros that come to numbers alone. They depend only on directives, and so outlast most edits.
import type { Possibility } from '../possibilities';
import type { IndexedFile } from './indexedFile';
import type { Unit } from './unit';

interface Known {
  readonly possibilities: Possibility[];
  /** The document as it was, if a definition is in it: any edit may move that. */
  readonly file: IndexedFile | undefined;
}

/** The previews of families ask for hundreds at a time. */
const MAX_KNOWN = 4096;

const byUnit = new WeakMap<Unit, Map<string, Known>>();

export function knownMacro(unit: Unit, key: string): Possibility[] | undefined {
  const known = byUnit.get(unit)?.get(key);
  return !known?.file || known.file === unit.main.source.file ? known?.possibilities : undefined;
}

/** `file` is the document as it was when the work began. */
export function rememberMacro(
  unit: Unit,
  key: string,
  possibilities: Possibility[],
  file: IndexedFile,
): void {
  const all = byUnit.get(unit) ?? new Map<string, Known>();
  byUnit.set(unit, all);
  if (all.size >= MAX_KNOWN) all.clear();
  const isOwn = possibilities.some(({ definition }) => definition?.uri === unit.main.source.uri);
  all.set(key, { possibilities, file: isOwn ? file : undefined });
}
