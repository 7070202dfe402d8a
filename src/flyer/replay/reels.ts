import { flightIn } from '#flyer/share/summary.ts';
import type { Watched } from '#flyer/view/watched.ts';
import type { Reel } from '#sharing/showing.ts';
import { clamp } from '#sim/core/scalar.ts';
import { createTuning } from '#sim/core/tuning.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { attempt } from '#sim/files/attempt.ts';
import {
  Course,
  FLYER_TUNING,
  type Plane,
  type PlanePose,
  Streamer,
  TICKS_A_SECOND,
} from '#sim/flyer/index.ts';
import { createPlane } from '#sim/flyer/plane/state.ts';
import type { Command, Game, Simulation } from '#sim/match/game.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import { placeOnPath } from '#sim/replay/path.ts';
import { Playback } from '#sim/replay/playback.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';

export interface FlightReel<Sim> extends Reel {
  /** A rewind may replace it. */
  readonly sim: Sim;
}

/** Undefined if the claim is of other rules, or its commands are malformed. A rewind flies again from take-off. */
export function simulatedReel<Setup, Order extends Command, Sim extends Simulation<Order>>(
  game: Game<Setup, Order, Sim>,
  rapier: Rapier,
  claim: Claim,
): FlightReel<Sim> | undefined {
  const play =
    claim.mode === game.mode &&
    game.rulesVersions.includes(claim.rules) &&
    attempt(() => readRecordedMatch(game, claim)).value;
  if (!play) return undefined;
  const start = (): Playback<Order, Sim> =>
    new Playback(game.start(rapier, play.setup, play.tuning, play.rules), play);
  let playback = start();
  return {
    pace: 1,
    get sim() {
      return playback.sim;
    },
    get tick() {
      return playback.sim.tick;
    },
    get ended() {
      return playback.ended;
    },
    step: () => playback.step(),
    jumpToward(tick) {
      if (tick >= playback.sim.tick) return;
      playback.sim.dispose();
      playback = start();
    },
  };
}

/** The attitude is guessed from the path this many ticks to either side. */
const GLANCE = 9;
/** Radians for each metre across or up in a metre along. */
const LEAN = { bank: 1.5, yaw: 0.4, pitch: 0.9 };

/** A flight shown from its path alone. Its streamer is never fed, so it has no scenery. */
export class TracedFlight implements FlightReel<Watched>, Watched {
  readonly sim = this;
  readonly pace = 1;
  readonly course: Course;
  readonly streamer: Streamer;
  readonly tuning = createTuning(FLYER_TUNING, {});
  readonly planes: readonly Plane[] = [createPlane(0, 0, this.tuning.startSpeed)];
  tick = 0;
  readonly #claim: Claim;

  constructor(claim: Claim) {
    this.#claim = claim;
    this.course = new Course(flightIn(claim).seed);
    this.streamer = new Streamer(this.course);
    this.jumpToward(0);
  }

  get ended(): boolean {
    return this.tick >= this.#claim.result.ticks || !this.#claim.path?.length;
  }

  step(): void {
    this.jumpToward(this.tick + 1);
  }

  jumpToward(tick: number): void {
    if (!this.#claim.path?.length) return;
    const plane = this.planes[0]!;
    this.tick = tick;
    Object.assign(plane.previous, this.#poseAt(tick - 1));
    Object.assign(plane.pose, this.#poseAt(tick));
    plane.furthest = plane.pose.distance;
    plane.turn = clamp(plane.pose.bank, -1, 1);
    plane.speed = clamp(
      (plane.pose.distance - plane.previous.distance) * TICKS_A_SECOND,
      this.tuning.startSpeed,
      100,
    );
  }

  #poseAt(tick: number): PlanePose {
    const [before, now, after] = [-GLANCE, 0, GLANCE].map((ahead) =>
      placeOnPath(vec3(), this.#claim.path!, tick + ahead, Infinity),
    );
    const along = Math.max(1, before!.z - after!.z);
    const across = clamp((after!.x - before!.x) / along, -0.6, 0.6);
    const up = clamp((after!.y - before!.y) / along, -0.6, 0.6);
    const attitude = { bank: LEAN.bank * across, yaw: LEAN.yaw * across, pitch: LEAN.pitch * up };
    return { distance: Math.max(0, -now!.z), offset: now!.x, height: now!.y, ...attitude };
  }
}
