// Tries a hole on a steady and a weak simulated player, by each of the routes that its design claims.
import { seededRandom } from '#sim/core/random.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { physicsOn } from '#sim/golf/tuning.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { measureBreak } from './break.ts';
import { GOLFER_SKILLS, SimulatedPlayer } from './player.ts';
import { isAtCheckpoint, type RouteCheckpoint } from './route/checkpoint.ts';
import { LieSearch } from './search.ts';
import { type GolfShot, placedFor, ShotSimulator } from './shot-simulator.ts';

/** A round is given up with this score, which is over any limit. */
const GIVE_UP_STROKES = 14;
const TEE_FINALISTS = 6;
/** For each round that will be played: the budgets for finding a way, and then a better one. */
const STALLED_STROKES_PER_ROUND = 40;
const SHORTENING_WORK_PER_ROUND = 6;

export const ROUTE_NAMES = ['safe', 'bold'] as const;
export type RouteName = (typeof ROUTE_NAMES)[number];

/** Two ways to the cup. The bold one should pay a steady player, and cost a weak one. */
export type RouteClaims = Readonly<Record<RouteName, RouteCheckpoint>>;

export interface RouteTrial {
  /** The solver's strokes by this route. It is empty if it found none. */
  readonly shots: readonly GolfShot[];
  /** Each round's score. */
  readonly steady: readonly number[];
  readonly weak: readonly number[];
}

export interface HoleTrial {
  /** The weak player's scores, by the safe route if there is one. */
  readonly weak: readonly number[];
  /** In metres: see `measureBreak`. */
  readonly break: number;
  readonly routes?: Readonly<Record<RouteName, RouteTrial>>;
}

export function otherRoute(name: RouteName): RouteName {
  return name === 'safe' ? 'bold' : 'safe';
}

/** Whether the shots hole out from the tee, by way of the checkpoint if there is one. */
export function provesRoute(
  rapier: Rapier,
  hole: Hole,
  shots: readonly GolfShot[],
  by?: RouteCheckpoint,
): boolean {
  const sim = new HoleSim(rapier, compileHole(hole), { tuning: physicsOn(hole) });
  let [state, passed] = [startOfHole(sim.hole), !by];
  for (const shot of shots) {
    state = playStroke(sim, placedFor(sim, state, shot), shot, ({ position }) => {
      passed ||= isAtCheckpoint(by!, position);
    }).state;
  }
  sim.dispose();
  return passed && state.balls[0]!.status === 'holed';
}

function tryRoute(
  simulator: ShotSimulator,
  rounds: number,
  skills: readonly ('steady' | 'weak')[],
): RouteTrial {
  const tee = startOfHole(simulator.sim.hole);
  const search = new LieSearch(simulator, tee);
  search.finish(rounds * STALLED_STROKES_PER_ROUND);
  if (!search.best) return { shots: [], steady: [], weak: [] };
  search.shorten(rounds * SHORTENING_WORK_PER_ROUND);
  const player = new SimulatedPlayer(simulator);
  const scores = (skill: 'steady' | 'weak'): number[] => {
    if (!skills.includes(skill)) return [];
    player.study(search.start, TEE_FINALISTS, GOLFER_SKILLS[skill]);
    // A round has the same errors by either route, so that luck weighs less in the comparison.
    return Array.from({ length: rounds }, (_, round) =>
      player.playRound(tee, GIVE_UP_STROKES, GOLFER_SKILLS[skill], seededRandom(skill, round)),
    );
  };
  return { shots: search.best.shots(), steady: scores('steady'), weak: scores('weak') };
}

/** The same hole, claims and number of rounds give the same answer on any machine. */
export function tryHole(rapier: Rapier, hole: Hole, rounds: number, claims?: RouteClaims): HoleTrial {
  const sim = new HoleSim(rapier, compileHole(hole), { tuning: physicsOn(hole) });
  try {
    const simulator = new ShotSimulator(sim, { places: true });
    const slope = { break: measureBreak(simulator) };
    if (!claims) return { weak: tryRoute(simulator, rounds, ['weak']).weak, ...slope };
    const by = (name: RouteName): RouteTrial => {
      const trial = tryRoute(
        new ShotSimulator(sim, { places: true, shunned: claims[otherRoute(name)] }),
        rounds,
        ['steady', 'weak'],
      );
      // Keeping out of one route is not yet taking the other: there may be a third.
      return provesRoute(rapier, hole, trial.shots, claims[name]) ? trial : { ...trial, shots: [] };
    };
    const routes = { safe: by('safe'), bold: by('bold') };
    return { weak: routes.safe.weak, ...slope, routes };
  } finally {
    sim.dispose();
  }
}
