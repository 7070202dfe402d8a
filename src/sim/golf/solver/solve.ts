// The solver's entry. It finds strokes into the cup, then fewer strokes, then a forgiving ace, and then a par.
import { clamp, roundTo } from '#sim/core/scalar.ts';
import type { TuningChanges } from '#sim/core/tuning.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { physicsOn } from '#sim/golf/tuning.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { estimatePar, type ParEstimate } from './par.ts';
import { NO_PATH_COST } from './route/route.ts';
import { LieSearch } from './search.ts';
import { type GolfShot, plainShot, ShotSimulator, type TracedShot } from './shot-simulator.ts';
import { type HolingShot, mostTolerantShot } from './tolerance.ts';

/** The budgets for finding fewer strokes and then a more forgiving ace, in strokes on level green. */
const SHORTENING_WORK = 350;
const WIDENING_WORK = 200;
/** Where each stage starts, as a share of the whole. */
const STAGES = { way: 0, shorter: 0.15, ace: 0.5, par: 0.65 } as const;
const STROKES_PER_REPORT = 10;

export interface SolverProgress {
  readonly stage: keyof typeof STAGES;
  /** From 0 to 1. It never falls. */
  readonly share: number;
  readonly simulated: number;
}

export interface SolveOptions {
  /** Goes over the hole's own. */
  readonly tuning?: TuningChanges;
  /** Scales the search for fewer strokes and a better ace. It is 1 by default, and 0 takes the first solution. */
  readonly effort?: number;
  /** How many strokes may pass without progress before it gives up. */
  readonly patience?: number;
  /** A stroke from the tee to try before any other, such as the ace that the hole was built for. */
  readonly firstTry?: GolfShot;
  /** False leaves out the simulated rounds, and so the par. */
  readonly par?: boolean;
  readonly onProgress?: (progress: SolverProgress) => void;
  /** Asked before each stroke. Once it is true, the solver throws a `Cancelled`. */
  readonly cancelled?: () => boolean;
}

/** Plain data, fit to post from a worker. */
export interface Solution extends Partial<ParEstimate> {
  readonly solved: boolean;
  /** The score of `shots`, penalties included. */
  readonly strokes: number;
  /** Into the cup, or else to `nearest`. */
  readonly shots: readonly TracedShot[];
  /** The most forgiving hole in one that was found. Finding none does not prove that there is none. */
  readonly ace?: HolingShot;
  /** If it is not solved: how far the ball got, and whether the floor leads from there to a cup at all. */
  readonly nearest?: { readonly position: Vec3; readonly metresLeft: number; readonly wayKnown: boolean };
  readonly simulated: number;
}

function solveIn(sim: HoleSim, options: SolveOptions): Solution {
  const { effort = 1, patience, firstTry, par = true, onProgress, cancelled } = options;
  let stage: SolverProgress['stage'] = 'way';
  let [share, stageStart] = [0, 0];
  const advance = (to: number): void => {
    share = clamp(to, share, 1);
    onProgress?.({ stage, share, simulated: simulator.strokes });
  };
  const begin = (next: SolverProgress['stage']): void => {
    [stage, stageStart] = [next, simulator.work];
    advance(STAGES[next]);
  };
  const onStroke = (simulated: number): void => {
    // How long a stage will take is not known, so the share creeps toward the next stage's start.
    const spent = simulator.work - stageStart;
    const next = Object.values(STAGES).find((start) => start > STAGES[stage]) ?? STAGES.par;
    if (simulated % STROKES_PER_REPORT === 0)
      advance(STAGES[stage] + ((next - STAGES[stage]) * spent) / (spent + 150));
  };
  const simulator = new ShotSimulator(sim, { places: true, onStroke, cancelled });
  const tee = startOfHole(sim.hole);
  const search = new LieSearch(simulator, tee);
  if (firstTry) search.suggest(firstTry);
  search.finish(patience);
  if (!search.best) {
    const { ball, remaining } = search.nearest;
    const nearest = {
      position: ball.position,
      metresLeft: roundTo(remaining % NO_PATH_COST, 100),
      wayKnown: remaining < NO_PATH_COST,
    };
    const shots = simulator.trace(tee, search.nearest.shots());
    return { solved: false, strokes: ball.strokes, shots, nearest, simulated: simulator.strokes };
  }
  begin('shorter');
  search.shorten(effort * SHORTENING_WORK);
  begin('ace');
  const strokes = search.best.ball.strokes;
  const ace =
    strokes === 1 && effort > 0 ? mostTolerantShot(simulator, search, effort * WIDENING_WORK) : undefined;
  const shots = simulator.trace(tee, ace ? [plainShot(ace)] : search.best.shots());
  begin('par');
  const onRound = (done: number): void => advance(STAGES.par + (1 - STAGES.par) * done);
  const estimate = par ? estimatePar(simulator, search.start, strokes, onRound) : {};
  advance(1);
  return { solved: true, strokes, shots, ...(ace && { ace }), ...estimate, simulated: simulator.strokes };
}

/** Finds a way into the cup and suggests a par. The same hole and options give the same answer on any machine. */
export function solveHole(rapier: Rapier, hole: Hole, options: SolveOptions = {}): Solution {
  const sim = new HoleSim(rapier, compileHole(hole), { tuning: physicsOn(hole, options.tuning) });
  try {
    return solveIn(sim, options);
  } finally {
    sim.dispose();
  }
}
