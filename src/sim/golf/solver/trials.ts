import { clamp, roundTo, wrap } from '#sim/core/scalar.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import { FULL_POWER_SPEED } from '#sim/golf/dimensions.ts';
import type { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { type Ball, copyState, type HoleState } from '#sim/golf/rules/state.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { Approach } from './approach.ts';
import { SOFTEST_SPEED } from './meter.ts';
import { Route } from './route/route.ts';

/** Rapier steps every tick on a slope, which costs about this share of a whole stroke on level green. */
const SLOPE_TICK_WORK = 1 / 16;
/** However dear its strokes, a hole still gets a fair number of them. */
const MOST_WORK_A_STROKE = 5;
const PATH_TICKS = 3;

/** A stroke that a player could make. */
export interface Shot {
  /** In m/s, and in degrees clockwise from north. */
  readonly speed: number;
  readonly heading: number;
  /** Ticks to let pass first. */
  readonly wait: number;
}

export interface TracedShot extends Shot {
  /** The ball's centre, from the strike to the stroke's end. */
  readonly path: readonly Vec3[];
}

export interface Attempt {
  readonly shot: Shot;
  readonly holed: boolean;
  readonly state: HoleState;
  readonly ball: Ball;
  /** By the route, in metres. */
  readonly remaining: number;
  readonly approach: Approach;
}

interface TrialOptions {
  readonly player?: number;
  /** Called after each stroke. */
  readonly onStroke?: (simulated: number) => void;
  readonly cancelled?: () => boolean;
}

export class Cancelled extends Error {}

/** Plays strokes in the real simulation, and keeps count: all of the solver's limits are in these counts. */
export class Trials {
  readonly sim: HoleSim;
  readonly route: Route;
  readonly player: number;
  strokes = 0;
  /** Strokes, with those that are dear to simulate counted several times. */
  work = 0;
  readonly #options: TrialOptions;

  constructor(sim: HoleSim, options: TrialOptions = {}) {
    this.sim = sim;
    this.route = new Route(sim.hole);
    this.player = options.player ?? 0;
    this.#options = options;
  }

  /** The shot is first held to what the meter offers, and quantised. `cups` are those to measure the miss by. */
  play(from: HoleState, wanted: Shot, cups: readonly Readonly<Vec3>[] = []): Attempt {
    if (this.#options.cancelled?.()) throw new Cancelled('The solver was cancelled.');
    const shot = {
      speed: roundTo(clamp(wanted.speed, SOFTEST_SPEED, FULL_POWER_SPEED), 1000),
      heading: wrap(Math.round(wanted.heading * 100), 36_000) / 100,
      wait: Math.max(0, Math.round(wanted.wait)),
    };
    let work = 1;
    const approach = new Approach(cups);
    const { outcome, state, ball } = playStroke(this.sim, from, { ...shot, player: this.player }, (now) => {
      approach.follow(now);
      if (now.grounded && Math.abs(now.velocity.y) > 1e-3) work += SLOPE_TICK_WORK;
    });
    this.work += Math.min(work, MOST_WORK_A_STROKE);
    this.strokes++;
    this.#options.onStroke?.(this.strokes);
    const holed = outcome === 'holed';
    return {
      shot,
      holed,
      state,
      ball,
      approach,
      remaining: holed ? 0 : this.route.remaining(ball.position, state),
    };
  }

  /** The state after a wait. */
  idle(from: HoleState, ticks: number): HoleState {
    const state = copyState(from);
    this.sim.load(state);
    for (let tick = 0; tick < ticks; tick++) this.sim.step();
    this.sim.events.length = 0;
    return state;
  }

  /** Plays shots in turn again, for their paths. */
  trace(from: HoleState, shots: readonly Shot[]): TracedShot[] {
    let state = from;
    return shots.map((shot) => {
      const path = [{ ...this.idle(state, shot.wait).balls[this.player]!.position }];
      let tick = 0;
      const result = playStroke(this.sim, state, { ...shot, player: this.player }, ({ position, status }) => {
        if (++tick % PATH_TICKS === 0 && status !== 'lost') path.push({ ...position });
      });
      if (result.outcome !== 'out') path.push({ ...result.ball.position });
      state = result.state;
      return { ...shot, path };
    });
  }
}
