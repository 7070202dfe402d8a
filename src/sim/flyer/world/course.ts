import { CHUNK_LENGTH } from './corridor.ts';
import type { Gust } from './gusts.ts';
import { FlyableLine, type LineOfFlight } from './line.ts';
import { buildLining } from './lining.ts';
import { memo } from './memo.ts';
import type { Pickup } from './pickups.ts';
import { LEGS } from './pieces/piece.ts';
import { stationAt } from './progress.ts';
import type { Prop } from './props.ts';
import type { Ring } from './rings.ts';
import { Section } from './section.ts';
import type { Crossing } from './site.ts';
import { type Bend, Track } from './track.ts';
import { CORRIDOR_LIMITS, type Way } from './way.ts';
import { timeOfDayAt, type WorldBlend, worldAt, worldBlendAt } from './worlds.ts';
import type { Zone } from './zones.ts';

/** 200 m of the world as plain data. Each thing belongs to the chunk that holds its `distance`. */
export interface Chunk {
  readonly index: number;
  /** The distance at which it starts. */
  readonly start: number;
  readonly bend: Bend;
  readonly rings: readonly Ring[];
  readonly pickups: readonly Pickup[];
  /** What stands or moves in the way. */
  readonly props: readonly Prop[];
  /** What stands along both sides, out of reach. */
  readonly lining: readonly Prop[];
  readonly gusts: readonly Gust[];
  readonly zones: readonly Zone[];
  /** Those of its neighbours too, where they come near. */
  readonly crossings: readonly Crossing[];
  /** Where the course forks, the chunk holds both ways, and these hold only what is on the left or the right one. */
  readonly sides?: readonly [Chunk, Chunk];
}

/** What a flight and its view need of a course. Every answer is a pure function of the seed. */
export interface FlownCourse {
  readonly seed: string;
  readonly track: Track;
  readonly line: LineOfFlight;
  /** The sections from which a chunk is gathered. Asking for each beforehand spreads the work. */
  sectionsOf(chunk: number): number[];
  section(index: number): unknown;
  /** Chunks before the start, with negative indices, have only their lining. */
  buildChunk(index: number): Chunk;
  /** Where the course forks, the sign of `side` chooses the way, so a plane's offset will do. */
  wayAt(out: Way, distance: number, side: number): Way;
  blendAt(distance: number, side: number): WorldBlend;
  /** From 0 up to 24, in a day whose sun rises at 6 and sets at 18. */
  hourAt(distance: number): number;
}

/** No crossing matters to a chunk further from it than this. */
export const CROSSING_REACH = 40;

/** Those of some things that belong to a chunk or lie within `margin` of it, nearest first. */
export function withinChunk<Item extends { readonly distance: number }>(
  index: number,
  items: readonly Item[],
  margin = 0,
): Item[] {
  const start = index * CHUNK_LENGTH;
  return items
    .filter(({ distance }) => distance >= start - margin && distance < start + CHUNK_LENGTH + margin)
    .sort((a, b) => a.distance - b.distance);
}

function sectionAt(distance: number): number {
  return Math.floor(stationAt(distance) / LEGS);
}

/** The endless classic course of one seed. It needs no Rapier. */
export class FlightCourse implements FlownCourse {
  readonly seed: string;
  readonly track: Track;
  readonly line: FlyableLine;
  readonly section: (index: number) => Section;
  readonly blendAt = worldBlendAt;
  readonly hourAt = timeOfDayAt;

  constructor(seed: string) {
    this.seed = seed;
    this.track = new Track(seed);
    this.line = new FlyableLine(seed);
    this.section = memo(6, (index) => new Section(seed, this.track, this.line, index));
  }

  sectionsOf(chunk: number): number[] {
    const first = sectionAt(chunk * CHUNK_LENGTH - CROSSING_REACH);
    const last = sectionAt((chunk + 1) * CHUNK_LENGTH + CROSSING_REACH);
    return Array.from({ length: last - first + 1 }, (_, at) => first + at);
  }

  buildChunk(index: number): Chunk {
    const sections = this.sectionsOf(index).map(this.section);
    const gather = <Item extends { distance: number }>(
      list: (section: Section) => readonly Item[],
      margin = 0,
    ): Item[] => withinChunk(index, sections.flatMap(list), margin);
    const crossings = gather((section) => section.crossings, CROSSING_REACH);
    return {
      index,
      start: index * CHUNK_LENGTH,
      bend: this.track.bend(index),
      rings: gather((section) => section.rings),
      pickups: gather((section) => section.pickups),
      props: gather((section) => section.props),
      lining: buildLining(this.seed, this.track, index, crossings),
      gusts: gather((section) => section.gusts),
      zones: [],
      crossings,
    };
  }

  wayAt(out: Way, distance: number): Way {
    Object.assign(out, CORRIDOR_LIMITS);
    out.centre = out.lift = out.ground = 0;
    out.world = worldAt(distance);
    out.surface = out.world === 'coast' ? 'water' : 'ground';
    return out;
  }
}
