/** A coroutine that builds a little each time it is resumed, so that a large model can be spread over frames. */
export type BuildSteps = Generator<void, void, void>;

/** Runs all the steps at once, and gives what they built. */
export function completed<Built>(steps: Generator<void, Built, void>): Built {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
