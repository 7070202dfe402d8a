// Strokes worth trying from one lie: first what a player would think of, then an even spread about it.
import { clamp, lerp, wrap } from '#sim/core/scalar.ts';
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import { dragOf, ROLLING_SHARE } from '#sim/golf/ball/rolling.ts';
import { BALL_RADIUS, FULL_POWER_SPEED, TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import { powerAt, speedAt } from './meter.ts';
import type { Way } from './route/route.ts';
import type { Spot } from './route/spots.ts';
import type { Shot, Trials } from './trials.ts';

/** As many points of the way as one stroke could follow. */
const POINTS_AHEAD = 150;
/** A putt is struck to stop this far beyond its mark. */
const OVERRUN = 0.35;
/** Each side of the way, in degrees. The guesses take them in turn. */
const SPREADS = [1.5, 10, 4, 30, 1.5, 60, 15, 180];
/** Steps of an additive sequence that fills a cube evenly: the powers of 1 / x, where x⁴ = x + 1. */
const STRIDES = [0.8191725134, 0.6710436067, 0.5497004779] as const;
const MOVER_RANGE = 15;
const LONGEST_WAIT = 30 * TICKS_PER_SECOND;

/** The speed that rolls a ball along the points, over any rise on the way, and a little beyond the last. */
function speedAlong({ sim }: Trials, ball: Readonly<Vec3>, points: readonly Spot[]): number {
  const { hole, tuning } = sim;
  const floor = ball.y - BALL_RADIUS;
  let lost = dragOf('green', hole.stimp, tuning) * OVERRUN;
  let most = lost;
  let last = ball;
  for (const point of points) {
    lost += dragOf(point.surface, hole.stimp, tuning) * Math.min(distance(last, point), 0.4);
    most = Math.max(most, lost + ROLLING_SHARE * tuning.gravity * (point.y - floor));
    last = point;
  }
  return Math.min(Math.sqrt(2 * most), FULL_POWER_SPEED);
}

/** The movers that run in cycles and are near enough to matter. */
export function cyclingMovers({ sim, player }: Trials, { balls }: HoleState): number[] {
  const { movers, sensors } = sim.hole;
  const range = sensors.some(({ exit }) => exit !== undefined) ? Infinity : MOVER_RANGE;
  return [...movers.keys()].filter(
    (index) =>
      movers[index]!.timing !== 'door' && distance(movers[index]!.position, balls[player]!.position) < range,
  );
}

/** For how many ticks waiting goes on bringing something new. */
function patience(trials: Trials, state: HoleState): number {
  const { movers } = trials.sim.hole;
  const cycles = new Set(cyclingMovers(trials, state).map((index) => movers[index]!.ticks));
  const doors = movers.filter(({ timing }, index) => timing === 'door' && state.movers[index]!.rate !== 0);
  // What runs while a timed switch is off is worth waiting for.
  const timers = movers.flatMap(({ control }) => (control?.inverted ? control.sensors : []));
  const settling = Math.max(
    0,
    ...doors.map(({ ticks }) => ticks),
    ...timers.map((sensor) => 2 * state.sensors[sensor]!),
  );
  return Math.max(settling, Math.min(LONGEST_WAIT, Math.max(0, ...cycles) * Math.min(cycles.size, 3)));
}

export class Guesses {
  readonly way: Way;
  readonly patience: number;
  readonly #trials: Trials;
  readonly #state: HoleState;
  /** Where this lie joins the sequence, so that lies close together do not all try the same strokes. */
  readonly #offset: number;
  #made = 0;

  constructor(trials: Trials, state: HoleState) {
    this.#trials = trials;
    this.#state = state;
    this.#offset = trials.strokes;
    this.way = this.#wayFrom(state);
    this.patience = patience(trials, state);
  }

  next(): Shot {
    const index = this.#made++;
    const [aside, force, delay] = STRIDES.map((stride) => wrap((index + this.#offset) * stride, 1)) as [
      number,
      number,
      number,
    ];
    const wait = index === 0 ? 0 : Math.round(delay * this.patience);
    const { player } = this.#trials;
    const rides = this.#state.balls[player]!.deck >= 0;
    const state = rides ? this.#trials.idle(this.#state, wait) : this.#state;
    const { heading, points, sight } = rides ? this.#wayFrom(state) : this.way;
    const { position } = state.balls[player]!;
    const enough = speedAlong(this.#trials, position, points);
    // Lanes, loops and 45° corners are built square to the compass.
    const square = 90 * Math.round(heading / 90);
    const straight = Math.abs(square - heading) < 20 ? square : heading;
    if (index === 0) return { heading, speed: enough, wait };
    if (index === 1) return { heading: straight, speed: 1.25 * enough, wait };
    if (index === 2)
      return { heading, speed: speedAlong(this.#trials, position, points.slice(0, sight + 1)), wait };
    if (index === 3) return { heading: straight, speed: FULL_POWER_SPEED, wait };
    const spread = SPREADS[(index - 4) % SPREADS.length]!;
    // Most are near the power that the way needs. The rest may stop a ball on a raft, or clear a gap.
    const softest = index % 5 === 0 ? 0.08 : clamp(0.85 * powerAt(enough), 0, 0.6);
    const hardest = index % 5 > 2 ? clamp(1.6 * powerAt(enough), 0.3, 1) : 1;
    return {
      heading: (index % SPREADS.length === 0 ? straight : heading) + spread * (2 * aside - 1),
      speed: speedAt(lerp(softest, hardest, force)),
      wait,
    };
  }

  #wayFrom(state: HoleState): Way {
    const { route, player } = this.#trials;
    return route.way(state.balls[player]!.position, state, POINTS_AHEAD);
  }
}
