/** A computation that pauses often, so that its driver can let other things run or give up on it. */
export type Work<Result> = Generator<void, Result, void>;

/** How many small items (tokens, characters) to handle between two pauses. */
export const BATCH = 256;

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
