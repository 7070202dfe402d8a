// The limit on the work that a recording may ask for, since a short link can describe a day on a huge hole.
// Work is counted in microseconds of a typical processor. It is estimated and never timed, so that every machine
// accepts the same recordings.
import { refuse } from '#sim/files/problems.ts';
import type { Command, Game, RecordedMatch, Simulation } from '#sim/match/game.ts';

const MINUTE = 60e6;
const LIMIT_MINUTES = 5;
export const MAX_WORK = LIMIT_MINUTES * MINUTE;
/** Long work gives its caller a turn after this many ticks. */
export const TICKS_PER_YIELD = 64;

export function refuseWork(work: number): never {
  return refuse({ code: 'too-much-work', minutes: Math.ceil(work / MINUTE), limit: LIMIT_MINUTES });
}

/** Throws a FileError if the recording is over the limit. It simulates nothing. */
export function checkWork<Setup, C extends Command, Sim extends Simulation<C>>(
  game: Game<Setup, C, Sim>,
  recorded: RecordedMatch<Setup, C>,
): void {
  const work = game.work.estimate(recorded);
  if (work > MAX_WORK) refuseWork(work);
}

/** Runs work that yields its share done to its end, at once. */
export function runSteps<Result>(
  steps: Generator<number, Result>,
  onProgress?: (share: number) => void,
): Result {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}
