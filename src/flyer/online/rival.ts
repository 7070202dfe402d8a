// Another pilot's flight. It is simulated here from their commands, a little late, so that it never has to be undone.
import { Playout } from '#online/playout.ts';
import type { MatchFeed } from '#protocol/match-feed.ts';
import { clamp, lerp, smoothstep } from '#sim/core/scalar.ts';
import {
  courseFor,
  FLIGHT_TICKS_PER_SECOND,
  Flight,
  type FlightMatch,
  type FlightMode,
  type FlownCourse,
  type FlyerGame,
  keepingChunks,
  type Plane,
  type PlanePose,
  planePose,
  poseBetween,
  raceSetup,
} from '#sim/flyer/index.ts';
import { Match } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';

/** The most seconds of delay that are made up for by drawing a plane further on. */
const MAX_LEAD = 1.2;
/** How soon the speed that it is drawn on by follows the real one, in seconds. */
const SPEED_EASING = 0.4;
/** All start from one point, so rivals are drawn in a V, in metres, which closes over so many seconds. */
const GRID = { side: 4.2, widening: 0.9, ahead: 3.5, rising: 1.9, seconds: 9 };

export class Rival {
  readonly seat: number;
  readonly match: FlightMatch;
  readonly #feed: MatchFeed;
  readonly #lastTick: number;
  readonly #slot: number;
  readonly #playout = new Playout(FLIGHT_TICKS_PER_SECOND);
  readonly #pose = planePose();
  #speed: number;

  /** `slot` is its place in the V. */
  private constructor(match: FlightMatch, feed: MatchFeed, lastTick: number, slot: number) {
    this.seat = feed.header.seats[0]!;
    this.match = match;
    this.#feed = feed;
    this.#lastTick = lastTick;
    this.#slot = slot;
    this.#speed = this.plane.speed;
    feed.drive(match);
    this.advance(0, false);
  }

  static allOf(
    feeds: readonly MatchFeed[],
    { game, seed, lastTick }: { readonly game: FlyerGame; readonly seed: string; readonly lastTick: number },
    rapier: Rapier,
  ): Rival[] {
    const mode = game.mode as FlightMode;
    const setup = raceSetup(mode, seed, lastTick / FLIGHT_TICKS_PER_SECOND);
    // Rivals pass the same places at about the same time, so they share one course.
    let course: FlownCourse | undefined;
    const onCourse: FlyerGame = {
      ...game,
      start: (_, __, tuning, rules) => {
        course ??= keepingChunks(courseFor(seed, mode, rules), 16);
        return new Flight(rapier, mode, setup, tuning, rules, course);
      },
    };
    return feeds
      .filter(({ player }) => player < 0)
      .map((feed, slot) => {
        const recorded = { setup, rules: feed.header.rules, commands: [], ticks: lastTick };
        return new Rival(Match.playback(onCourse, rapier, recorded), feed, lastTick, slot);
      });
  }

  get plane(): Plane {
    return this.match.sim.planes[0]!;
  }

  /** Whether all that has arrived of it has been played. */
  get upToDate(): boolean {
    return this.match.ended || this.match.tick >= this.#feed.through;
  }

  /** Plays on by a frame. `done` says that the room will hear no more from its pilot. */
  advance(seconds: number, done: boolean): void {
    const { match } = this;
    const { through } = this.#feed;
    const skipped = this.#playout.advance(seconds, through, done || through >= this.#lastTick);
    const tick = Math.floor(this.#playout.tick);
    if (skipped) match.seek(tick);
    while (match.tick < tick && !match.ended) match.step();
    match.clock.alpha = this.#playout.tick - tick;
    this.#speed = lerp(this.#speed, this.plane.speed, Math.min(1, seconds / SPEED_EASING));
  }

  /**
   * Where to draw it beside the flight that is being watched. Shown as late as it is heard of, a rival who is level
   * would always be behind the camera, so it is moved on along the course by the time that it lags.
   */
  poseBeside(watched: FlightMatch): PlanePose {
    const { match } = this;
    const pose = poseBetween(this.#pose, this.plane, match.clock.alpha);
    const [own, other] = [secondsInto(match), secondsInto(watched)];
    const lead = clamp(other - own, 0, MAX_LEAD);
    const spread = 1 - smoothstep((own + lead) / GRID.seconds);
    const row = Math.floor(this.#slot / 2);
    pose.distance += this.#speed * lead + spread * GRID.ahead * (row + 1);
    pose.offset += spread * (GRID.side + GRID.widening * row) * (this.#slot % 2 === 0 ? 1 : -1);
    pose.height += spread * GRID.rising * row;
    return pose;
  }
}

/** The moment that a view draws, which lies between the last two ticks. */
function secondsInto({ tick, clock }: FlightMatch): number {
  return Math.max(0, tick - 1 + clock.alpha) / FLIGHT_TICKS_PER_SECOND;
}
