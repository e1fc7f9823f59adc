import type { Work } from '../values/work';

/** Well under a frame, as a step may overshoot and the garbage collector takes its share. */
const SLICE_MS = 5;

/** Runs work in slices, so that the extension host stays responsive. Gives undefined once it is no longer wanted. */
export async function runSliced<Result>(
  work: Work<Result>,
  isWanted: () => boolean,
): Promise<Result | undefined> {
  for (let deadline = performance.now() + SLICE_MS; ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    await new Promise((resolve) => setTimeout(resolve));
    if (!isWanted()) return undefined;
    deadline = performance.now() + SLICE_MS;
  }
}
