import { createTuning, type TuningChanges } from '#sim/core/tuning.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { type HoleState, isInPlay } from '#sim/golf/rules/state.ts';
import { GOLF_TUNING } from '#sim/golf/tuning.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { Search } from './search.ts';
import { type TracedShot, Trials } from './trials.ts';
import { widestDrop } from './window.ts';

/** Far less than a proof is given, because a player is waiting. */
const MOST_FRUITLESS_STROKES = 400;
const MOST_STROKES = 600;
const SHORTENING_WORK = 100;
const WIDENING_WORK = 40;

export interface HintOptions {
  readonly player?: number;
  readonly tuning?: TuningChanges;
  readonly collisions?: boolean;
  /** Once it is true, the search throws a `Cancelled`. */
  readonly cancelled?: () => boolean;
}

/** `wait` counts from the state that was given. */
export interface Hint extends TracedShot {
  /** How many strokes the way that it starts takes; undefined if the search ended short of the cup. */
  readonly strokes: number | undefined;
}

/** The next stroke of a good way in from any lie, or undefined if no stroke was found that gains ground. */
export function hintFor(
  rapier: Rapier,
  hole: CompiledHole,
  state: HoleState,
  options: HintOptions = {},
): Hint | undefined {
  const { player = 0, tuning = {}, collisions, cancelled } = options;
  const ball = state.balls[player];
  if (!ball || !isInPlay(ball)) return undefined;
  const sim = new HoleSim(rapier, hole, { tuning: createTuning(GOLF_TUNING, tuning), collisions });
  try {
    const trials = new Trials(sim, { player, cancelled });
    const search = new Search(trials, state);
    search.finish(MOST_FRUITLESS_STROKES, MOST_STROKES);
    search.shorten(SHORTENING_WORK);
    const shots = (search.best ?? search.nearest).shots();
    const drop = search.best && shots.length === 1 ? widestDrop(trials, search, WIDENING_WORK) : undefined;
    const first = drop ?? shots[0];
    if (!first) return undefined;
    const [shot] = trials.trace(state, [{ speed: first.speed, heading: first.heading, wait: first.wait }]);
    return { ...shot!, strokes: search.best && search.best.ball.strokes - ball.strokes };
  } finally {
    sim.dispose();
  }
}
