// A simulated pilot's choices on a journey: which way, which line, when to boost and when to bank.
import { pick, seededRandom } from '#sim/core/random.ts';
import type { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { hasTwoWorlds } from '#sim/flyer/journey/layout.ts';
import type { JourneyStretch } from '#sim/flyer/journey/stretch.ts';
import type { Plane } from '#sim/flyer/plane/state.ts';
import type { LinePoint } from '#sim/flyer/world/line.ts';
import { memo } from '#sim/flyer/world/memo.ts';
import { blankWay, type ForkSide, forkSideOf } from '#sim/flyer/world/way.ts';

export const FLYING_STYLES = ['safe', 'bold'] as const;
export type FlyingStyle = (typeof FLYING_STYLES)[number];

export interface FlyingHabits {
  /** A safe pilot takes the high road and banks at every gate. A bold one takes the low road and every dare. */
  readonly style?: FlyingStyle;
  /** Takes this side of every fork. */
  readonly side?: ForkSide;
  /** Holds boost throughout. */
  readonly alwaysBoost?: boolean;
  /** Each attempt at a course has its own errors of hand and aim. */
  readonly attempt?: number;
}

/** A bold pilot banks at this multiplier, after this many gates flown past, or with less fuel than this. */
const BANK_AT = { multiplier: 6, gatesPassed: 2, fuel: 0.35 };
/** It boosts through open air, to keep its multiplier, while it has this much fuel. */
const BOOST_FUEL = 0.6;

export class JourneyNavigator {
  readonly #course: JourneyCourse;
  readonly #plane: Plane;
  readonly #habits: FlyingHabits;
  readonly #way = blankWay();
  /** By stage and by station. Each choice is made once, as its place comes in sight. */
  readonly #sideFor = memo(4, (stage) => this.#chooseSide(stage));
  readonly #banksAt = memo(4, () => this.#wantsToBank());

  constructor(course: JourneyCourse, plane: Plane, habits: FlyingHabits) {
    this.#course = course;
    this.#plane = plane;
    this.#habits = habits;
  }

  /** The chosen line, as if the way stayed where it is now: it will carry the plane by itself. */
  aim(out: LinePoint, distance: number): LinePoint {
    const { pose } = this.#plane;
    const { plan, safe, bold } = this.#stretchAt(distance);
    const daring = this.#habits.style === 'bold' && (plan.gate === undefined || !this.#banksAt(plan.station));
    (daring ? bold : safe).withinWay(out, distance);
    const { centre, lift } = this.#course.wayAt(this.#way, pose.distance, pose.offset);
    out.offset += centre;
    out.height += lift;
    return out;
  }

  wantsBoost(): boolean {
    const { style, alwaysBoost = false } = this.#habits;
    const { fuel, pose } = this.#plane;
    return (
      alwaysBoost || (style === 'bold' && fuel > BOOST_FUEL && !this.#stretchAt(pose.distance).plan.piece)
    );
  }

  /** Past the signs, the way is the one that the plane is on, whichever was meant. */
  #stretchAt(distance: number): JourneyStretch {
    const { pose } = this.#plane;
    const { index, fork } = this.#course.route.stageAt(distance);
    if (pose.distance <= fork.distance) return this.#course.stretchAt(distance, this.#sideFor(index));
    return this.#course.stretchAt(distance, forkSideOf(pose.offset));
  }

  #chooseSide(stage: number): ForkSide {
    const { side, style } = this.#habits;
    const { seed, route } = this.#course;
    if (side) return side;
    if (hasTwoWorlds(stage))
      return pick<ForkSide>(seededRandom(seed, 'turning', stage, this.#plane.player), [-1, 1]);
    const { highSide } = route.stage(stage).fork;
    return style === 'bold' ? forkSideOf(-highSide) : highSide;
  }

  #wantsToBank(): boolean {
    const { journey, fuel } = this.#plane;
    const gamble = journey?.gamble;
    return (
      !gamble ||
      gamble.multiplier >= BANK_AT.multiplier ||
      gamble.gatesPassed >= BANK_AT.gatesPassed ||
      fuel < BANK_AT.fuel
    );
  }
}
