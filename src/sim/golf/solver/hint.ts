import type { TuningChanges } from '#sim/core/tuning.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { type HoleState, isInPlay } from '#sim/golf/rules/state.ts';
import { physicsOn } from '#sim/golf/tuning.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { LieSearch } from './search.ts';
import { plainShot, ShotSimulator, type TracedShot } from './shot-simulator.ts';
import { mostTolerantShot } from './tolerance.ts';

/** These budgets are far smaller than a proof has, because a player is waiting. */
const MAX_STALLED_STROKES = 400;
const MAX_STROKES = 600;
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
export interface ShotHint extends TracedShot {
  /** The strokes to the cup, this one included. It is undefined if the search ended short of the cup. */
  readonly strokes: number | undefined;
}

/** A good next stroke from any lie, or undefined if the search found none that gains ground. */
export function hintFor(
  rapier: Rapier,
  hole: CompiledHole,
  state: HoleState,
  options: HintOptions = {},
): ShotHint | undefined {
  const { player = 0, tuning, collisions, cancelled } = options;
  const ball = state.balls[player];
  if (!ball || !isInPlay(ball)) return undefined;
  const sim = new HoleSim(rapier, hole, { tuning: physicsOn(hole, tuning), collisions });
  try {
    const simulator = new ShotSimulator(sim, { player, cancelled });
    const search = new LieSearch(simulator, state);
    search.finish(MAX_STALLED_STROKES, MAX_STROKES);
    search.shorten(SHORTENING_WORK);
    const shots = (search.best ?? search.nearest).shots();
    const drop =
      search.best && shots.length === 1 ? mostTolerantShot(simulator, search, WIDENING_WORK) : undefined;
    const first = drop ?? shots[0];
    if (!first) return undefined;
    const [shot] = simulator.trace(state, [plainShot(first)]);
    return { ...shot!, strokes: search.best && search.best.ball.strokes - ball.strokes };
  } finally {
    sim.dispose();
  }
}
