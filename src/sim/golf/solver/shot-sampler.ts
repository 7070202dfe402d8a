// Proposes strokes from one lie: first the obvious ones along the path, then a quasi-random spread about it.
import { clamp, lerp, roundTo, wrap } from '#sim/core/scalar.ts';
import { distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { ROLLING_SHARE, rollingResistance } from '#sim/golf/ball/rolling.ts';
import type { PlanPoint } from '#sim/golf/course/course.ts';
import { toWorld } from '#sim/golf/course/placement.ts';
import { BALL_RADIUS, FULL_POWER_SPEED, TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import { mayPlace, teeAreaOf } from '#sim/golf/rules/tee-area.ts';
import { powerAt, speedAt } from './meter.ts';
import type { NavNode } from './route/nav-grid.ts';
import type { RoutePath } from './route/route.ts';
import { type GolfShot, placedFor, type ShotSimulator } from './shot-simulator.ts';

/** The first samples from a lie are the strokes that anyone would try. */
export const OBVIOUS_SAMPLES = 4;
/** About as many points of the path as one stroke could follow. */
const POINTS_AHEAD = 150;
/** A putt is struck to stop this far beyond its mark. */
const OVERRUN = 0.35;
/** Degrees to each side of the path. The samples use them in turn. */
const SPREADS = [1.5, 10, 4, 30, 1.5, 60, 15, 180];
/** The R3 low-discrepancy sequence, which fills a cube evenly. Its steps are the powers of 1 / x, where x⁴ = x + 1. */
const R3_STEPS = [0.8191725134, 0.6710436067, 0.5497004779] as const;
/** Where the samples place the ball in turn, as shares of the way from a tee area's middle to its sides. */
const PLACINGS = [0, -0.9, 0.9, -0.45, 0, 0.45, 0];
const MOVER_RANGE = 15;
const MAX_WAIT_TICKS = 30 * TICKS_PER_SECOND;

/** The speed that rolls a ball along the points, over any rise on the way, and a little beyond the last. */
function speedAlong({ sim }: ShotSimulator, ball: Readonly<Vec3>, points: readonly NavNode[]): number {
  const { hole, tuning } = sim;
  const floor = ball.y - BALL_RADIUS;
  let lost = rollingResistance('green', hole.stimp, tuning) * OVERRUN;
  let maxEnergy = lost;
  let last = ball;
  for (const point of points) {
    lost += rollingResistance(point.surface, hole.stimp, tuning) * Math.min(distance(last, point), 0.4);
    maxEnergy = Math.max(maxEnergy, lost + ROLLING_SHARE * tuning.gravity * (point.y - floor));
    last = point;
  }
  return Math.min(Math.sqrt(2 * maxEnergy), FULL_POWER_SPEED);
}

/** The movers that run in cycles and are near enough to matter. */
export function cyclingMovers({ sim, player }: ShotSimulator, { balls }: HoleState): number[] {
  const { movers, sensors } = sim.hole;
  const range = sensors.some(({ exit }) => exit !== undefined) ? Infinity : MOVER_RANGE;
  return [...movers.keys()].filter(
    (index) =>
      movers[index]!.timing !== 'door' && distance(movers[index]!.position, balls[player]!.position) < range,
  );
}

/** The longest wait, in ticks, that can still bring the movers into a new arrangement. */
function usefulWaitTicks(simulator: ShotSimulator, state: HoleState): number {
  const { movers } = simulator.sim.hole;
  const cycles = new Set(cyclingMovers(simulator, state).map((index) => movers[index]!.ticks));
  const doors = movers.filter(({ timing }, index) => timing === 'door' && state.movers[index]!.rate !== 0);
  // A mover that runs while a timed switch is off is worth waiting for.
  const timers = movers.flatMap(({ control }) => (control?.inverted ? control.sensors : []));
  const settling = Math.max(
    0,
    ...doors.map(({ ticks }) => ticks),
    ...timers.map((sensor) => 2 * state.sensors[sensor]!),
  );
  return Math.max(settling, Math.min(MAX_WAIT_TICKS, Math.max(0, ...cycles) * Math.min(cycles.size, 3)));
}

export class ShotSampler {
  readonly path: RoutePath;
  readonly maxWait: number;
  readonly #simulator: ShotSimulator;
  readonly #state: HoleState;
  /** Where this lie starts in the sequence, so that lies close together do not all try the same strokes. */
  readonly #offset: number;
  #made = 0;

  constructor(simulator: ShotSimulator, state: HoleState) {
    this.#simulator = simulator;
    this.#state = state;
    this.#offset = simulator.strokes;
    this.path = this.#pathFrom(state);
    this.maxWait = usefulWaitTicks(simulator, state);
  }

  next(): GolfShot {
    const index = this.#made++;
    const [aside, force, delay] = R3_STEPS.map((stride) => wrap((index + this.#offset) * stride, 1)) as [
      number,
      number,
      number,
    ];
    const wait = index === 0 ? 0 : Math.round(delay * this.maxWait);
    const { player, sim } = this.#simulator;
    const rides = this.#state.balls[player]!.deck >= 0;
    const from = index < OBVIOUS_SAMPLES ? undefined : this.#placing(index);
    const state = rides
      ? this.#simulator.idle(this.#state, wait)
      : placedFor(sim, this.#state, { from }, player);
    const { heading, points, sight } = state === this.#state ? this.path : this.#pathFrom(state);
    const { position } = state.balls[player]!;
    const enough = speedAlong(this.#simulator, position, points);
    // Lanes, loops and 45° corners are built square to the compass.
    const square = 90 * Math.round(heading / 90);
    const straight = Math.abs(square - heading) < 20 ? square : heading;
    if (index === 0) return { heading, speed: enough, wait };
    if (index === 1) return { heading: straight, speed: 1.25 * enough, wait };
    if (index === 2)
      return { heading, speed: speedAlong(this.#simulator, position, points.slice(0, sight + 1)), wait };
    if (index === 3) return { heading: straight, speed: FULL_POWER_SPEED, wait };
    const spread = SPREADS[(index - OBVIOUS_SAMPLES) % SPREADS.length]!;
    // Most speeds are near what the path needs. The rest may stop a ball on a raft, or clear a gap.
    const softest = index % 5 === 0 ? 0.08 : clamp(0.85 * powerAt(enough), 0, 0.6);
    const hardest = index % 5 > 2 ? clamp(1.6 * powerAt(enough), 0.3, 1) : 1;
    return {
      heading: (index % SPREADS.length === 0 ? straight : heading) + spread * (2 * aside - 1),
      speed: speedAt(lerp(softest, hardest, force)),
      wait,
      from,
    };
  }

  #placing(index: number): PlanPoint | undefined {
    const { sim, player, places } = this.#simulator;
    const share = PLACINGS[index % PLACINGS.length]!;
    if (!places || share === 0 || !mayPlace(sim.hole, this.#state.balls[player]!)) return undefined;
    const area = teeAreaOf(sim.hole)!;
    const { x, z } = toWorld(area, vec3((share * Number(area.options.width)) / 2, 0, 0));
    return [roundTo(x, 1000) + 0, roundTo(z, 1000) + 0];
  }

  #pathFrom(state: HoleState): RoutePath {
    const { route, player } = this.#simulator;
    return route.path(state.balls[player]!.position, state, POINTS_AHEAD);
  }
}
