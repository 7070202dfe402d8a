import { nextBetween, nextUnit, pick, seededRandom } from '#sim/core/random.ts';
import { clamp, lerp, smoothstep } from '#sim/core/scalar.ts';
import { CEILING, START_HEIGHT, type TrackPoint } from './corridor.ts';
import { memo } from './memo.ts';
import { LEGS, type RingPosition } from './pieces/piece.ts';
import { openingSide, planGroup, SECTIONS_PER_GROUP, type SectionPlan } from './plan.ts';
import { difficultyAt, levelAt, stationAt, stationDistance } from './progress.ts';
import { RING_RADIUS, RING_TUBE, type Ring, ringRadiusAt } from './rings.ts';

/** The most that a ring lies from the one before it, or from the starting line, swing included. */
const MAX_SIDEWAYS = 12;
const MAX_VERTICAL = 8;
const MAX_SWING = 2.5;
const MIN_SWING = 0.6;
/** A swinging ring rises by this share of its sway. */
const SWING_RISE = 0.3;
/** Up to here, rings after the third keep this far to one side of an idle plane. */
const LAST_OPENING_STATION = 15;
const OPENING_CLEARANCE = RING_RADIUS + 0.5;
const MOTIONS = ['bob', 'shift', 'swing'] as const;

export interface LinePoint extends TrackPoint {
  /** How far a pilot who chases moving rings may stray from here. */
  stray: number;
}

export function linePoint(): LinePoint {
  return { distance: 0, offset: 0, height: 0, stray: 0 };
}

/** A line that can be flown. Where a course forks, `side` chooses the way. */
export interface LineOfFlight {
  at(out: LinePoint, distance: number, side?: number): LinePoint;
  ring(station: number, side?: number): Ring;
}

/** The flyable line: it eases from ring to ring, and is laid before anything solid. */
export class FlyableLine implements LineOfFlight {
  readonly #seed: string;
  readonly #group: (group: number) => SectionPlan[];
  /** Station 0 is the start, and has no ring to be taken. */
  readonly ring: (station: number) => Ring;

  constructor(seed: string) {
    this.#seed = seed;
    this.#group = memo(8, (group) => planGroup(seed, group));
    this.ring = memo(96, (station) => this.#makeRing(station));
  }

  plan(section: number): SectionPlan {
    return this.#group(Math.floor(section / SECTIONS_PER_GROUP))[section % SECTIONS_PER_GROUP]!;
  }

  at(out: LinePoint, distance: number): LinePoint {
    const station = Math.floor(stationAt(distance));
    const from = this.ring(station);
    const to = this.ring(station + 1);
    const share = smoothstep((distance - from.distance) / (to.distance - from.distance));
    out.distance = distance;
    out.offset = lerp(from.offset, to.offset, share);
    out.height = lerp(from.height, to.height, share);
    out.stray = lerp(Math.max(from.sway, from.bob), Math.max(to.sway, to.bob), share);
    return out;
  }

  /** A set piece places its three rings. The one between two pieces goes where both can be reached. */
  #position(station: number): RingPosition {
    if (station <= 0) return [0, START_HEIGHT];
    if (station % LEGS !== 0) return this.plan(Math.floor(station / LEGS)).rings[(station % LEGS) - 1]!;
    const random = seededRandom(this.#seed, 'joint', station);
    const before = this.#position(station - 1);
    const after = this.#position(station + 1);
    const between = (axis: 0 | 1, most: number): number => {
      const spare = Math.max(0, most - Math.abs(after[axis] - before[axis]) / 2 - 2 * MAX_SWING);
      return (before[axis] + after[axis]) / 2 + nextBetween(random, -spare, spare);
    };
    const opening = station <= LAST_OPENING_STATION;
    const offset = opening ? 7 * openingSide(this.#seed) : clamp(between(0, MAX_SIDEWAYS), -9, 9);
    return [offset, clamp(between(1, MAX_VERTICAL), 7, 16)];
  }

  #makeRing(station: number): Ring {
    const random = seededRandom(this.#seed, 'ring', station);
    const distance = stationDistance(station);
    const difficulty = difficultyAt(distance);
    const position = this.#position(station);
    const [offset, height] = position;
    const ring = { id: station * 2, station, distance, offset, height, radius: ringRadiusAt(distance) };
    const still: Ring = { ...ring, motion: 'still', sway: 0, bob: 0, phase: 0 };
    const level = levelAt(distance);
    const joint = station % LEGS === 0;
    const free = joint || !this.plan(Math.floor(station / LEGS)).piece.stillRings;
    if (level === 0 || !free || (!joint && nextUnit(random) > 0.4 + 0.6 * difficulty)) return still;

    // Each ring may use half of the reach that is left over toward either neighbour.
    const neighbours = [this.#position(station - 1), this.#position(station + 1)];
    const spare = (axis: 0 | 1, most: number): number =>
      Math.min(...neighbours.map((other) => (most - Math.abs(other[axis] - position[axis])) / 2));
    const wanted = Math.min(MAX_SWING, 1.5 + 3 * difficulty);
    const clearance = station <= LAST_OPENING_STATION ? Math.abs(offset) - OPENING_CLEARANCE : wanted;
    const sway = Math.min(wanted, clearance, spare(0, MAX_SIDEWAYS), MAX_SIDEWAYS - Math.abs(offset));
    const headroom = Math.min(CEILING - 1 - height, height - ring.radius - RING_TUBE - 0.2);
    const bob = Math.min(wanted, spare(1, MAX_VERTICAL), headroom);
    // Each level up to the third brings a motion of its own; from then on they mix.
    const motion = MOTIONS[level - 1] ?? pick(random, MOTIONS);
    const phase = nextUnit(random);
    if (motion === 'bob') return bob < MIN_SWING ? still : { ...still, motion, bob, phase };
    if (sway < MIN_SWING) return still;
    if (motion === 'shift' || bob < sway * SWING_RISE) return { ...still, motion: 'shift', sway, phase };
    return { ...still, motion, sway, bob: sway * SWING_RISE, phase };
  }
}
