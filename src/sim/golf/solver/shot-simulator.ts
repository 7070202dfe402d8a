import { clamp, roundTo, wrap } from '#sim/core/scalar.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { PlanPoint } from '#sim/golf/course/course.ts';
import { FULL_POWER_SPEED } from '#sim/golf/dimensions.ts';
import { placeCommand } from '#sim/golf/rules/commands.ts';
import type { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { placeOnTee } from '#sim/golf/rules/place-on-tee.ts';
import { type Ball, copyState, type HoleState } from '#sim/golf/rules/state.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { ClosestApproach } from './approach.ts';
import { MIN_METER_SPEED } from './meter.ts';
import { isAtCheckpoint, type RouteCheckpoint } from './route/checkpoint.ts';
import { CommittedRoute } from './route/committed.ts';
import { NO_PATH_COST, RoutePlanner } from './route/route.ts';

/** Rapier steps every tick on a slope, which costs about this share of a whole stroke on level green. */
const SLOPE_TICK_WORK = 1 / 16;
/** Caps the cost of a stroke, so that a hole full of slopes still gets a fair number. */
const MAX_WORK_PER_STROKE = 5;
/** A shape's slopes are followed without Rapier. */
const MAX_WORK_ON_SHAPES = 2;
const PATH_TICKS = 3;

/** A stroke that a player could make. */
export interface GolfShot {
  /** In m/s, and in degrees clockwise from north. */
  readonly speed: number;
  readonly heading: number;
  /** Ticks to let pass first. */
  readonly wait: number;
  /** Where in the tee area the ball is first placed. */
  readonly from?: PlanPoint;
}

/** A shot without whatever else has been noted on it. */
export function plainShot({ speed, heading, wait, from }: GolfShot): GolfShot {
  return { speed, heading, wait, ...(from && { from }) };
}

/** The state with the ball placed for a shot. It is the same state if the shot does not place it, or may not. */
export function placedFor(
  sim: HoleSim,
  state: HoleState,
  { from }: Pick<GolfShot, 'from'>,
  player = 0,
): HoleState {
  if (!from) return state;
  const placed = copyState(state);
  return placeOnTee(sim, placed, player, placeCommand(...from)) ? placed : state;
}

export interface TracedShot extends GolfShot {
  /** The ball's centre, from the strike to the stroke's end. */
  readonly path: readonly Vec3[];
}

export interface ShotAttempt {
  readonly shot: GolfShot;
  readonly holed: boolean;
  /** Whether it went the way that is shunned. It then counts as neither holed nor a gain. */
  readonly strayed: boolean;
  readonly state: HoleState;
  readonly ball: Ball;
  /** The length of the path that is left, in metres. */
  readonly remaining: number;
  readonly approach: ClosestApproach;
}

interface SimulatorOptions {
  readonly player?: number;
  /** Whether strokes may place the ball first, where there is a tee area. */
  readonly places?: boolean;
  /** A way to the cup that strokes should keep out of. */
  readonly shunned?: RouteCheckpoint;
  /** Called after each stroke. */
  readonly onStroke?: (simulated: number) => void;
  readonly cancelled?: () => boolean;
}

export class Cancelled extends Error {}

/** Plays trial strokes in the real simulation. The budgets count strokes and never time, so results repeat. */
export class ShotSimulator {
  readonly sim: HoleSim;
  readonly route: RoutePlanner | CommittedRoute;
  readonly player: number;
  readonly places: boolean;
  strokes = 0;
  /** Strokes, weighted by how costly they were to simulate. */
  work = 0;
  readonly #options: SimulatorOptions;

  constructor(sim: HoleSim, options: SimulatorOptions = {}) {
    this.sim = sim;
    this.route = options.shunned ? new CommittedRoute(sim.hole, options.shunned) : new RoutePlanner(sim.hole);
    this.player = options.player ?? 0;
    this.places = options.places ?? false;
    this.#options = options;
  }

  /** The shot is first clamped to the meter and quantised. Its miss is measured to the nearest of `cups`. */
  play(from: HoleState, wanted: GolfShot, cups: readonly Readonly<Vec3>[] = []): ShotAttempt {
    if (this.#options.cancelled?.()) throw new Cancelled('The solver was cancelled.');
    const start = placedFor(this.sim, from, wanted, this.player);
    const shot = {
      speed: roundTo(clamp(wanted.speed, MIN_METER_SPEED, FULL_POWER_SPEED), 1000),
      heading: wrap(Math.round(wanted.heading * 100), 36_000) / 100,
      wait: Math.max(0, Math.round(wanted.wait)),
      ...(start !== from && { from: wanted.from }),
    };
    const { route, player } = this;
    const shunned = route instanceof CommittedRoute && route.shunnedFrom(from.balls[player]!.position, from);
    let [work, strayed] = [1, false];
    const approach = new ClosestApproach(cups);
    const { outcome, state, ball } = playStroke(this.sim, start, { ...shot, player }, (now) => {
      if (shunned && now.status === 'moving') strayed ||= isAtCheckpoint(shunned, now.position);
      if (!strayed) approach.follow(now);
      if (now.grounded && Math.abs(now.velocity.y) > 1e-3) work += SLOPE_TICK_WORK;
    });
    this.work += Math.min(work, this.sim.hole.shapes ? MAX_WORK_ON_SHAPES : MAX_WORK_PER_STROKE);
    this.strokes++;
    this.#options.onStroke?.(this.strokes);
    const holed = outcome === 'holed' && !strayed;
    const remaining = strayed ? NO_PATH_COST : holed ? 0 : route.remaining(ball.position, state);
    return { shot, holed, strayed, state, ball, approach, remaining };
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
  trace(from: HoleState, shots: readonly GolfShot[]): TracedShot[] {
    let state = from;
    return shots.map((shot) => {
      state = placedFor(this.sim, state, shot, this.player);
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
