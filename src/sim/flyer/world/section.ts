import {
  nextBetween,
  nextInteger,
  nextUnit,
  pickWeighted,
  type Random,
  seededRandom,
} from '#sim/core/random.ts';
import { gapToProp, keepsClear } from './clearance.ts';
import { CEILING, type TrackPoint } from './corridor.ts';
import type { Gust } from './gusts.ts';
import { PROP_KINDS } from './kinds/index.ts';
import { type FlyableLine, linePoint } from './line.ts';
import type { PropMotion } from './motion.ts';
import { type Pickup, type PickupKind, POWER_WEIGHTS } from './pickups.ts';
import {
  LEGS,
  type Opening,
  type RandomBetween,
  type SectionBuilder,
  type SetPiece,
} from './pieces/piece.ts';
import { sectionStart } from './plan.ts';
import { difficultyAt, roomAt, stationDistance } from './progress.ts';
import { makeProp, type Prop, type PropSpec } from './props.ts';
import type { Ring } from './rings.ts';
import type { Track } from './track.ts';
import type { FlightWorld } from './worlds.ts';

/** A stretch where nothing lines the corridor, and nothing should stand to either side of it. */
export interface Crossing {
  readonly distance: number;
  readonly width: number;
}

const IDS_PER_SECTION = 200;
const STAR_PLACES = [0.3, 0.43, 0.57, 0.7];
const POWER_CHANCE = 0.6;
const POWER_DETOUR = 3.5;
const PICKUP_CLEARANCE = 2.5;
const POWERS = Object.keys(POWER_WEIGHTS) as (keyof typeof POWER_WEIGHTS)[];

function mirrored(motion: PropMotion): PropMotion {
  return motion.type === 'orbit' ? { ...motion, radius: -motion.radius } : motion;
}

/** One set piece, built around its stretch of the line. A pure function of seed and index. */
export class Section implements SectionBuilder {
  readonly piece: SetPiece;
  readonly world: FlightWorld;
  readonly difficulty: number;
  readonly random: Random;
  readonly legLength: number;
  readonly rings: Ring[] = [];
  readonly props: Prop[] = [];
  readonly pickups: Pickup[] = [];
  readonly gusts: Gust[] = [];
  readonly crossings: Crossing[] = [];
  /** The props that were left out because they would crowd the line or a ring. */
  readonly refused: Prop[] = [];
  readonly between: RandomBetween = (min, max) => nextBetween(this.random, min, max);
  readonly #track: Track;
  readonly #line: FlyableLine;
  readonly #index: number;
  readonly #side: number;
  #ids: number;

  constructor(seed: string, track: Track, line: FlyableLine, index: number) {
    const { piece, world, side } = line.plan(index);
    this.piece = piece;
    this.world = world;
    this.difficulty = difficultyAt(sectionStart(index));
    this.random = seededRandom(seed, 'section', index);
    this.legLength = (sectionStart(index + 1) - sectionStart(index)) / LEGS;
    this.#track = track;
    this.#line = line;
    this.#index = index;
    this.#side = side;
    this.#ids = index * IDS_PER_SECTION;
    for (let leg = 1; leg <= LEGS; leg++) {
      const ring = line.ring(index * LEGS + leg);
      this.rings.push(ring);
      if (piece.fork && leg === 2) this.rings.push({ ...ring, id: ring.id + 1, offset: -ring.offset });
    }
    piece.build(this);
    if (index > 0) this.#scatterPickups();
  }

  opening(leg: number, depth: number): Opening {
    const distance = this.#distanceAt(leg);
    const point = linePoint();
    const offsets: number[] = [];
    const heights: number[] = [];
    for (const share of [-0.5, -0.25, 0, 0.25, 0.5]) {
      const { offset, height, stray } = this.#line.at(point, distance + share * (depth + 3));
      const room = roomAt(distance) + stray;
      const y = this.#track.floorAt(point.distance) + height;
      offsets.push(offset * this.#side - room, offset * this.#side + room);
      heights.push(y - room, y + room);
    }
    const [left, right] = [Math.min(...offsets), Math.max(...offsets)];
    const [bottom, top] = [Math.min(...heights), Math.max(...heights)];
    const sky = Math.max(top, this.#track.floorAt(distance) + CEILING + 2);
    const [middle, level] = [(left + right) / 2, (bottom + top) / 2];
    return { distance, left, right, middle, width: right - left, bottom, top, level, sky };
  }

  put(...specs: PropSpec[]): boolean {
    const props = specs.map((spec) => this.#makeProp(spec));
    const rings = [this.#line.ring(this.#index * LEGS), ...this.rings];
    const [start, end] = [this.#distanceAt(0), this.#distanceAt(LEGS)];
    const fits = (prop: Prop): boolean =>
      prop.distance - prop.reach > start &&
      prop.distance + prop.reach < end &&
      keepsClear(this.#track, this.#line, rings, prop);
    const built = props.every(fits);
    (built ? this.props : this.refused).push(...props);
    return built;
  }

  pickup(kind: PickupKind | 'power', distance: number, offset: number, y: number): void {
    this.#addPickup(kind, {
      distance,
      offset: offset * this.#side,
      height: y - this.#track.floorAt(distance),
    });
  }

  gust(fromLeg: number, toLeg: number, push: number): void {
    const distance = this.#distanceAt(fromLeg);
    const length = this.#distanceAt(toLeg) - distance;
    this.gusts.push({ id: this.#ids++, distance, length, push: push * this.#side });
  }

  crossing(distance: number, width: number): void {
    this.crossings.push({ distance, width });
  }

  #distanceAt(leg: number): number {
    return stationDistance(this.#index * LEGS + leg);
  }

  #makeProp(spec: PropSpec): Prop {
    const { variants, handed } = PROP_KINDS[spec.kind];
    const flipped = this.#side < 0;
    return makeProp(this.#track, this.#ids++, this.world, {
      ...spec,
      offset: spec.offset * this.#side,
      yaw: (spec.yaw ?? 0) * this.#side + (flipped && handed ? Math.PI : 0),
      variant: spec.variant ?? nextInteger(this.random, 0, variants - 1),
      motion: flipped && spec.motion ? mirrored(spec.motion) : spec.motion,
    });
  }

  #addPickup(kind: PickupKind | 'power', { distance, offset, height }: TrackPoint): void {
    const drawn =
      kind === 'power' ? pickWeighted(this.random, POWERS, (power) => POWER_WEIGHTS[power]) : kind;
    this.pickups.push({ id: this.#ids++, kind: drawn, distance, offset, height });
  }

  /** Stars trace the line. A power lies a little off it, so that taking one is a choice. */
  #scatterPickups(): void {
    const point = linePoint();
    for (const leg of this.piece.mood === 'rest' ? [0, 1, 2] : [1, 2])
      for (const place of STAR_PLACES)
        this.#addPickup('star', this.#line.at(point, this.#distanceAt(leg + place)));
    if (this.piece.mood === 'tense' && nextUnit(this.random) > POWER_CHANCE) return;
    this.#line.at(point, this.#distanceAt(3.6));
    const aside = { ...point, offset: point.offset + (point.offset < 0 ? -POWER_DETOUR : POWER_DETOUR) };
    const clear = this.props.every((prop) => gapToProp(this.#track, prop)(aside) > PICKUP_CLEARANCE);
    this.#addPickup('power', clear ? aside : point);
  }
}
