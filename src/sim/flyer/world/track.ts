import { nextUnit, seededRandom } from '#sim/core/random.ts';
import { lerp, smoothstep } from '#sim/core/scalar.ts';
import { atan2, cos, DEGREE, sin } from '#sim/core/trig.ts';
import { addScaled, set, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { CHUNK_LENGTH, chunkIndexAt, type TrackPoint } from './corridor.ts';
import { type Frame, orient } from './frame.ts';
import { memo } from './memo.ts';
import { type FlightWorld, worldAt } from './worlds.ts';

/**
 * One chunk of corridor: an arc seen from above, a parabola from the side. The chunk's space has its
 * origin on the ground under the corridor's start, and keeps the compass axes, so the sun never turns.
 */
export interface Bend {
  /** Radians clockwise from north at the start, and how much is added by the end. */
  readonly heading: number;
  readonly turn: number;
  /** The floor's y at the start, and its rise for each metre at both ends. */
  readonly floor: number;
  readonly slope: number;
  readonly endSlope: number;
  /** The ground's y at the start. */
  readonly ground: number;
  /** Metres that both floor and ground climb within the chunk, or dive if negative. Only a journey has steps. */
  readonly step: number;
  /** The next chunk's origin in this chunk's space: the whole transform between the two. */
  readonly exit: Vec3;
}

/** The heading stays this near north, so the corridor never meets itself. */
const WIDEST_HEADING = 28 * DEGREE;
/** The ground takes a step in this many metres: a cliff, under a floor that eases through the whole chunk. */
const CLIFF_LENGTH = 80;
const CHUNKS_PER_CURVE = 3;
const CHUNKS_PER_HILL = 2;
const HIGHEST_FLOOR: Record<FlightWorld, number> = { city: 18, canyon: 28, coast: 10 };

/** Eases between values drawn every `period` chunks, and is 0 until the first chunk has passed. */
function wander(index: number, period: number, draw: (knot: number) => number): number {
  const at = Math.max(0, index - 1) / period;
  const knot = Math.floor(at);
  return lerp(knot === 0 ? 0 : draw(knot), draw(knot + 1), smoothstep(at - knot));
}

function headingAtStart(seed: string, index: number, widest: number): number {
  const first = nextUnit(seededRandom(seed, 'curve')) < 0.5 ? 0 : 1;
  return wander(index, CHUNKS_PER_CURVE, (knot) => {
    const side = (knot + first) % 2 === 0 ? 1 : -1;
    return side * widest * lerp(0.25, 1, nextUnit(seededRandom(seed, 'curve', knot)));
  });
}

function hillAt(seed: string, index: number): number {
  return wander(index, CHUNKS_PER_HILL, (knot) => {
    const share = nextUnit(seededRandom(seed, 'hill', knot));
    const highest = HIGHEST_FLOOR[worldAt((knot * CHUNKS_PER_HILL + 1) * CHUNK_LENGTH)];
    return highest * (knot % 2 === 1 ? lerp(0.3, 1, share) : 0.3 * share * share);
  });
}

export function headingAlong(bend: Bend, along: number): number {
  return bend.heading + (bend.turn * along) / CHUNK_LENGTH;
}

function hillSlope(bend: Bend, along: number): number {
  return lerp(bend.slope, bend.endSlope, along / CHUNK_LENGTH);
}

function slopeAlong(bend: Bend, along: number): number {
  const share = along / CHUNK_LENGTH;
  return hillSlope(bend, along) + (6 * bend.step * share * (1 - share)) / CHUNK_LENGTH;
}

/** The y of the corridor's floor. */
export function floorAlong(bend: Bend, along: number): number {
  const hill = bend.floor + (along * (bend.slope + hillSlope(bend, along))) / 2;
  return hill + bend.step * smoothstep(along / CHUNK_LENGTH);
}

/** The y of the ground. It drops early and rises late, and so stays under the floor. */
function groundAlong({ ground, step }: Bend, along: number): number {
  return ground + step * smoothstep((step < 0 ? along : along - CHUNK_LENGTH + CLIFF_LENGTH) / CLIFF_LENGTH);
}

/** From track coordinates to the chunk's own space. */
export function positionInChunk(out: Vec3, bend: Bend, along: number, offset: number, height: number): Vec3 {
  const half = (bend.turn * along) / CHUNK_LENGTH / 2;
  const chord = half === 0 ? along : (along * sin(half)) / half;
  const heading = bend.heading + 2 * half;
  const x = chord * sin(bend.heading + half) + offset * cos(heading);
  const z = -chord * cos(bend.heading + half) + offset * sin(heading);
  return set(out, x, floorAlong(bend, along) + height, z);
}

/** The same, facing along the corridor and up its slope. */
function frameInChunk(out: Frame, bend: Bend, along: number, offset: number, height: number): Frame {
  positionInChunk(out.position, bend, along, offset, height);
  orient(out.rotation, headingAlong(bend, along), atan2(slopeAlong(bend, along), 1), 0);
  return out;
}

/** A chunk as seen from the side. */
export type BendProfile = Omit<Bend, 'heading' | 'turn' | 'exit'>;

function hillProfile(seed: string, index: number): BendProfile {
  const before = hillAt(seed, index - 1);
  const here = hillAt(seed, index);
  return {
    floor: (before + here) / 2,
    slope: (here - before) / CHUNK_LENGTH,
    endSlope: (hillAt(seed, index + 1) - here) / CHUNK_LENGTH,
    ground: 0,
    step: 0,
  };
}

function makeBend(seed: string, index: number, widest: number, profile: BendProfile): Bend {
  const heading = headingAtStart(seed, index, widest);
  const bend = { heading, turn: headingAtStart(seed, index + 1, widest) - heading, ...profile, exit: vec3() };
  positionInChunk(bend.exit, bend, CHUNK_LENGTH, 0, 0).y = 0;
  return bend;
}

/** The corridor's shape by distance. `space` is the index of any nearby chunk, whose space the answer is in. */
export class Track {
  readonly bend: (index: number) => Bend;

  constructor(
    seed: string,
    widestHeading = WIDEST_HEADING,
    profile = (index: number): BendProfile => hillProfile(seed, index),
  ) {
    this.bend = memo(48, (index) => makeBend(seed, index, widestHeading, profile(index)));
  }

  groundAt(distance: number): number {
    return this.#measure(groundAlong, distance);
  }

  floorAt(distance: number): number {
    return this.#measure(floorAlong, distance);
  }

  headingAt(distance: number): number {
    return this.#measure(headingAlong, distance);
  }

  slopeAt(distance: number): number {
    return this.#measure(slopeAlong, distance);
  }

  /** Moves a position from one chunk's space into another's. */
  shift(position: Vec3, from: number, space: number): Vec3 {
    for (let index = space; index < from; index++) addScaled(position, position, this.bend(index).exit, 1);
    for (let index = from; index < space; index++) addScaled(position, position, this.bend(index).exit, -1);
    return position;
  }

  position(out: Vec3, space: number, { distance, offset, height }: Readonly<TrackPoint>): Vec3 {
    const index = chunkIndexAt(distance);
    positionInChunk(out, this.bend(index), distance - index * CHUNK_LENGTH, offset, height);
    return this.shift(out, index, space);
  }

  frame(out: Frame, space: number, { distance, offset, height }: Readonly<TrackPoint>): Frame {
    const index = chunkIndexAt(distance);
    frameInChunk(out, this.bend(index), distance - index * CHUNK_LENGTH, offset, height);
    this.shift(out.position, index, space);
    return out;
  }

  #measure(read: (bend: Bend, along: number) => number, distance: number): number {
    const index = chunkIndexAt(distance);
    return read(this.bend(index), distance - index * CHUNK_LENGTH);
  }
}
