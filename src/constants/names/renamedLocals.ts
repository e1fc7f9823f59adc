// After `#define COUNT LIMIT`, `int COUNT` declares a local named `LIMIT`.
import { BATCH, type Work } from '../../general/work';
import type { Preprocessed } from '../preprocessed';
import { isSeenAt } from './candidates';
import type { Binding, Outline } from './outline';
import { holds, locationOf, scopeAt, type Site } from './sites';

interface Renamed {
  readonly preprocessed: Preprocessed;
  readonly offset: number;
  readonly names: ReadonlySet<string>;
}

const localsByOutline = new WeakMap<Outline, Binding[]>();
/** The last answer, as one place is often asked about many names. */
const lastAnswers = new WeakMap<Outline, Renamed>();

function* localsOf(outline: Outline): Work<Binding[]> {
  const known = localsByOutline.get(outline);
  if (known) return known;
  const locals = [];
  let steps = 0;
  for (const named of outline.bindings.values()) {
    for (const binding of named) {
      if (++steps % BATCH === 0) yield;
      if (binding.extent || binding.scope.key === undefined) locals.push(binding);
    }
  }
  localsByOutline.set(outline, locals);
  return locals;
}

/** The names that macros give to the locals and parameters that are seen at a site. */
export function* renamedLocalsAt(site: Site, preprocessed: Preprocessed): Work<ReadonlySet<string>> {
  const { outline, offset } = site;
  const last = lastAnswers.get(outline);
  if (last?.preprocessed === preprocessed && last.offset === offset) return last.names;
  const names = new Set<string>();
  if (scopeAt(site)?.key !== undefined) return names;
  const seen = (yield* localsOf(outline)).filter(
    (each) => holds(each.scope, offset) && isSeenAt(each, offset),
  );
  for (const { name, at } of seen) {
    const words = yield* preprocessed.expand(
      [{ kind: 'name', text: name }],
      locationOf({ outline, offset: at }),
    );
    const [only, another] = 'reason' in words ? [] : words;
    if (only && !another && only.text !== name) names.add(only.text);
    yield;
  }
  lastAnswers.set(outline, { preprocessed, offset, names });
  return names;
}
