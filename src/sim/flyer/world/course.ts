import { CHUNK_LENGTH } from './corridor.ts';
import type { Gust } from './gusts.ts';
import { FlyableLine } from './line.ts';
import { buildLining } from './lining.ts';
import { memo } from './memo.ts';
import type { Pickup } from './pickups.ts';
import { LEGS } from './pieces/piece.ts';
import { stationAt } from './progress.ts';
import type { Prop } from './props.ts';
import type { Ring } from './rings.ts';
import { type Crossing, Section } from './section.ts';
import { type Bend, Track } from './track.ts';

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
  /** Those of its neighbours too, where they come near. */
  readonly crossings: readonly Crossing[];
}

/** No crossing matters to a chunk further from it than this. */
const CROSSING_REACH = 40;

function sectionAt(distance: number): number {
  return Math.floor(stationAt(distance) / LEGS);
}

/** The sections from which a chunk is gathered. */
export function sectionsOf(chunk: number): number[] {
  const first = sectionAt(chunk * CHUNK_LENGTH - CROSSING_REACH);
  const last = sectionAt((chunk + 1) * CHUNK_LENGTH + CROSSING_REACH);
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

/** The endless world of one seed. It needs no Rapier, and every answer is a pure function of the seed. */
export class FlightCourse {
  readonly seed: string;
  readonly track: Track;
  readonly line: FlyableLine;
  readonly section: (index: number) => Section;

  constructor(seed: string) {
    this.seed = seed;
    this.track = new Track(seed);
    this.line = new FlyableLine(seed);
    this.section = memo(6, (index) => new Section(seed, this.track, this.line, index));
  }

  /** Chunks before the start, with negative indices, have only their lining. */
  buildChunk(index: number): Chunk {
    const start = index * CHUNK_LENGTH;
    const end = start + CHUNK_LENGTH;
    const sections = sectionsOf(index).map(this.section);
    const gather = <Item extends { distance: number }>(
      list: (section: Section) => Item[],
      margin = 0,
    ): Item[] =>
      sections
        .flatMap(list)
        .filter(({ distance }) => distance >= start - margin && distance < end + margin)
        .sort((a, b) => a.distance - b.distance);
    const crossings = gather((section) => section.crossings, CROSSING_REACH);
    return {
      index,
      start,
      bend: this.track.bend(index),
      rings: gather((section) => section.rings),
      pickups: gather((section) => section.pickups),
      props: gather((section) => section.props),
      lining: buildLining(this.seed, this.track, index, crossings),
      gusts: gather((section) => section.gusts),
      crossings,
    };
  }
}
