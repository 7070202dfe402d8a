// A replay of rules that this build does not know cannot be simulated, so its plane follows the recorded path.
import * as v from 'valibot';
import type { PresentedFlight } from '#flyer/presenter.ts';
import { hashData } from '#sim/core/hash.ts';
import { clamp } from '#sim/core/scalar.ts';
import { createTuning } from '#sim/core/tuning.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import {
  FLIGHT_TICKS_PER_SECOND,
  FLYER_TUNING,
  FlightCourse,
  type Plane,
  type PlanePose,
  Streamer,
} from '#sim/flyer/index.ts';
import { createPlane } from '#sim/flyer/plane/state.ts';
import {
  type Command,
  type Game,
  obeyEach,
  type Refusal,
  type Simulation,
  type Timed,
} from '#sim/match/game.ts';
import { Match } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim, PathPoint } from '#sim/replay/format.ts';
import { placeOnPath } from '#sim/replay/path.ts';
import { claimedSetup } from './summary.ts';

/** The attitude is estimated from the path this many ticks to either side. */
const SLOPE_TICKS = 9;
/** Radians for each metre across or up in a metre along. */
const LEAN = { bank: 1.5, yaw: 0.4, pitch: 0.9 };

/** Its streamer is never updated, so it has no scenery. */
class PathFlight implements Simulation, PresentedFlight {
  readonly score = 0;
  readonly events = [];
  readonly course: FlightCourse;
  readonly streamer: Streamer;
  readonly tuning = createTuning(FLYER_TUNING, {});
  tick = 0;
  readonly #path: readonly PathPoint[];
  readonly #planes = [createPlane(0, 0, this.tuning.startSpeed)];
  #posedTick = -1;

  constructor(claim: Claim) {
    this.#path = claim.path ?? [];
    this.course = new FlightCourse(claimedSetup(claim).seed);
    this.streamer = new Streamer(this.course);
  }

  /** A link has no path, and so nothing to show. */
  get finished(): boolean {
    return this.#path.length === 0;
  }

  /** The plane is posed only when it is read, so that a long seek is quick. */
  get planes(): readonly Plane[] {
    if (this.#posedTick !== this.tick && !this.finished) this.#pose(this.#planes[0]!);
    return this.#planes;
  }

  step(commands: readonly Timed<Command>[]): readonly Refusal[] {
    this.tick++;
    return obeyEach(commands, () => 'not-allowed');
  }

  hash(): string {
    return hashData([this.tick, this.planes]);
  }

  trace(out: Vec3): void {
    placeOnPath(out, this.#path, this.tick, Infinity);
  }

  dispose(): void {}

  #pose(plane: Plane): void {
    const { pose, previous } = plane;
    this.#posedTick = this.tick;
    Object.assign(previous, this.#poseAt(this.tick - 1));
    Object.assign(pose, this.#poseAt(this.tick));
    plane.furthest = pose.distance;
    plane.turn = clamp(pose.bank, -1, 1);
    plane.speed = clamp(
      (pose.distance - previous.distance) * FLIGHT_TICKS_PER_SECOND,
      this.tuning.startSpeed,
      100,
    );
  }

  #poseAt(tick: number): PlanePose {
    const [before, now, after] = [-SLOPE_TICKS, 0, SLOPE_TICKS].map((ahead) =>
      placeOnPath(vec3(), this.#path, tick + ahead, Infinity),
    );
    const along = Math.max(1, before!.z - after!.z);
    const across = clamp((after!.x - before!.x) / along, -0.6, 0.6);
    const up = clamp((after!.y - before!.y) / along, -0.6, 0.6);
    const attitude = { bank: LEAN.bank * across, yaw: LEAN.yaw * across, pitch: LEAN.pitch * up };
    return { distance: Math.max(0, -now!.z), offset: now!.x, height: now!.y, ...attitude };
  }
}

export function playFlightPath(rapier: Rapier, claim: Claim): Match<unknown, Command, PathFlight> {
  const game: Game<unknown, Command, PathFlight> = {
    name: 'flyer',
    mode: claim.mode,
    rulesVersions: [claim.rules],
    ticksPerSecond: FLIGHT_TICKS_PER_SECOND,
    tuning: {},
    work: { estimate: () => 0 },
    commandSchema: v.never(),
    readSetup: (setup) => setup,
    start: () => new PathFlight(claim),
  };
  return Match.playback(game, rapier, { setup: claim.setup, commands: [], ticks: claim.result.ticks });
}
