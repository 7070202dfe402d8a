import { nextBetween, nextInteger, nextUnit, pickWeighted, type Random } from '#sim/core/random.ts';
import { gapToProp } from './clearance.ts';
import { CEILING, type TrackPoint } from './corridor.ts';
import type { Gust } from './gusts.ts';
import { PROP_KINDS } from './kinds/index.ts';
import { type LineOfFlight, linePoint } from './line.ts';
import type { PropMotion } from './motion.ts';
import { type Pickup, type PickupKind, POWER_WEIGHTS } from './pickups.ts';
import {
  LEGS,
  type Opening,
  type RandomBetween,
  type SectionBuilder,
  type SetPiece,
} from './pieces/piece.ts';
import { difficultyAt } from './progress.ts';
import { makeProp, type Prop, type PropSpec } from './props.ts';
import type { Track } from './track.ts';
import type { JourneyWorld } from './worlds.ts';

/** A stretch where nothing lines the corridor, and nothing should stand to either side of it. */
export interface Crossing {
  readonly distance: number;
  readonly width: number;
}

/** Where a set piece is built. */
export interface PieceSite {
  readonly track: Track;
  readonly line: Pick<LineOfFlight, 'at'>;
  readonly world: JourneyWorld;
  /** Numbers the site within its course, which keeps ids apart. */
  readonly index: number;
  readonly random: Random;
  /** -1 mirrors the piece. */
  readonly mirror: number;
  /** The offset of the way's middle, the height of its floor, and the y of its ground. */
  readonly centre: number;
  readonly lift: number;
  readonly ground: number;
  distanceAt(leg: number): number;
  /** Metres from the line to what is built around it. */
  roomAt(distance: number): number;
  /** Whether a prop leaves the site flyable. */
  allows(prop: Prop): boolean;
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

/** Gathers what a set piece builds, and moves it from the piece's own coordinates to the track's. */
export class SiteBuilder implements SectionBuilder {
  readonly world: JourneyWorld;
  readonly difficulty: number;
  readonly random: Random;
  readonly legLength: number;
  readonly props: Prop[] = [];
  readonly pickups: Pickup[] = [];
  readonly gusts: Gust[] = [];
  readonly crossings: Crossing[] = [];
  /** The props that were left out because they would crowd the line or a ring. */
  readonly refused: Prop[] = [];
  readonly between: RandomBetween = (min, max) => nextBetween(this.random, min, max);
  protected readonly site: PieceSite;
  #ids: number;

  constructor(site: PieceSite) {
    this.site = site;
    this.world = site.world;
    this.difficulty = difficultyAt(site.distanceAt(0));
    this.random = site.random;
    this.legLength = (site.distanceAt(LEGS) - site.distanceAt(0)) / LEGS;
    this.#ids = site.index * IDS_PER_SECTION;
  }

  opening(leg: number, depth: number): Opening {
    const { track, line, mirror, centre, lift, ground, distanceAt, roomAt } = this.site;
    const distance = distanceAt(leg);
    const point = linePoint();
    const offsets: number[] = [];
    const heights: number[] = [];
    for (const share of [-0.5, -0.25, 0, 0.25, 0.5]) {
      const { offset, height, stray } = line.at(point, distance + share * (depth + 3));
      const room = roomAt(distance) + stray;
      const x = (offset - centre) * mirror;
      const y = track.floorAt(point.distance) + height - ground;
      offsets.push(x - room, x + room);
      heights.push(y - room, y + room);
    }
    const [left, right] = [Math.min(...offsets), Math.max(...offsets)];
    const [bottom, top] = [Math.min(...heights), Math.max(...heights)];
    const sky = Math.max(top, track.floorAt(distance) + lift - ground + CEILING + 2);
    const [middle, level] = [(left + right) / 2, (bottom + top) / 2];
    return { distance, left, right, middle, width: right - left, bottom, top, level, sky };
  }

  put(...specs: PropSpec[]): boolean {
    const { distanceAt, allows } = this.site;
    const props = specs.map((spec) => this.#makeProp(spec));
    const [start, end] = [distanceAt(0), distanceAt(LEGS)];
    const built = props.every(
      (prop) => prop.distance - prop.reach > start && prop.distance + prop.reach < end && allows(prop),
    );
    (built ? this.props : this.refused).push(...props);
    return built;
  }

  pickup(kind: PickupKind | 'power', distance: number, offset: number, y: number): void {
    const { track, mirror, centre, ground } = this.site;
    const height = y + ground - track.floorAt(distance);
    this.#addPickup(kind, { distance, offset: offset * mirror + centre, height });
  }

  gust(fromLeg: number, toLeg: number, push: number): void {
    const { distanceAt, mirror } = this.site;
    const distance = distanceAt(fromLeg);
    this.gusts.push({
      id: this.nextId(),
      distance,
      length: distanceAt(toLeg) - distance,
      push: push * mirror,
    });
  }

  crossing(distance: number, width: number): void {
    this.crossings.push({ distance, width });
  }

  /** Stars trace the line. A power lies a little off it, so that taking one is a choice. */
  protected scatterPickups(mood: SetPiece['mood']): void {
    const { track, line, centre, distanceAt } = this.site;
    const point = linePoint();
    for (const leg of mood === 'rest' ? [0, 1, 2] : [1, 2])
      for (const place of STAR_PLACES) this.#addPickup('star', line.at(point, distanceAt(leg + place)));
    if (mood === 'tense' && nextUnit(this.random) > POWER_CHANCE) return;
    line.at(point, distanceAt(3.6));
    const aside = { ...point, offset: point.offset + (point.offset < centre ? -POWER_DETOUR : POWER_DETOUR) };
    const clear = this.props.every((prop) => gapToProp(track, prop)(aside) > PICKUP_CLEARANCE);
    this.#addPickup('power', clear ? aside : point);
  }

  protected nextId(): number {
    return this.#ids++;
  }

  #makeProp(spec: PropSpec): Prop {
    const { track, mirror, centre, ground } = this.site;
    const { variants, handed } = PROP_KINDS[spec.kind];
    const flipped = mirror < 0;
    return makeProp(track, this.nextId(), this.world, {
      ...spec,
      offset: spec.offset * mirror + centre,
      y: (spec.y ?? 0) + ground,
      yaw: (spec.yaw ?? 0) * mirror + (flipped && handed ? Math.PI : 0),
      variant: spec.variant ?? nextInteger(this.random, 0, variants - 1),
      motion: flipped && spec.motion ? mirrored(spec.motion) : spec.motion,
    });
  }

  #addPickup(kind: PickupKind | 'power', { distance, offset, height }: TrackPoint): void {
    const drawn =
      kind === 'power' ? pickWeighted(this.random, POWERS, (power) => POWER_WEIGHTS[power]) : kind;
    this.pickups.push({ id: this.nextId(), kind: drawn, distance, offset, height });
  }
}
