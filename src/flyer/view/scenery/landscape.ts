// What lies round the props of a course: its ground, its backdrop and its verges.

import type { MoverModel } from '#flyer/view/objects/mover-models.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import {
  CHUNK_LENGTH,
  type Chunk,
  type FlightWorld,
  type JourneyWorld,
  type Prop,
} from '#sim/flyer/index.ts';
import { flyerWorld, hasFlyerWorld, loadFlyerWorld } from '#worlds/flyer-worlds.ts';
import { BACKDROP_ROWS, backdropLot, type PlacedProp } from './backdrop.ts';
import { type ChunkBuilder, SIDE_SIGNS } from './chunk-builder.ts';
import { addGroundRow, GROUND_ROWS, showsWater } from './ground.ts';
import { VERGE_STEP, vergeSteps } from './verge.ts';
import type { FlyerWorld } from './world-look.ts';

/** What a prop stands on. */
export interface Footing {
  readonly look: FlyerWorld;
  /** The y of the ground. */
  readonly ground: number;
  /** Whether the weather hides the sun. */
  readonly sunless?: boolean;
}

/** A chunk that is being built. */
export interface ChunkWork {
  readonly builder: ChunkBuilder;
  readonly chunk: Chunk;
  /** What is built next is culled as one, and has random numbers of its own. No triangle of a `fine` part is too small to draw. */
  startPart(kind?: 'fine'): void;
  /** What is built next matters less as a shadow: first the verges, and then what is far off. */
  startTier(): void;
  addBackdrop(prop: PlacedProp, footing: Footing): BuildSteps;
}

export interface CourseLand {
  readonly seed: string;
  /** Two landscapes of one name look the same. */
  readonly name: string;
  has(world: JourneyWorld): boolean;
  load(world: JourneyWorld): Promise<void>;
  footingOf(prop: Prop): Footing;
  /** The quads of props that a chunk may need, if fewer than `MOST_QUADS`. */
  roomFor?(detail: number): number;
  /** The model that a prop's own world has for it, if any. */
  moverModel?(prop: PlacedProp): MoverModel | undefined;
  showsWater(chunk: Chunk): boolean;
  /** Such a chunk is built again when the language changes. */
  hasWriting?(chunk: Chunk): boolean;
  build(work: ChunkWork): BuildSteps;
}

/** One corridor, over level ground. */
export function classicLandscape(seed: string): CourseLand {
  const footingOf = ({ world }: PlacedProp): Footing => ({ look: flyerWorld(world), ground: 0 });
  return {
    seed,
    name: `classic ${seed}`,
    has: (world) => hasFlyerWorld(world as FlightWorld),
    load: (world) => loadFlyerWorld(world as FlightWorld),
    footingOf,
    roomFor: (detail) => Math.round(6000 + 10_000 * detail),
    showsWater,
    *build({ builder, chunk, startPart, addBackdrop }) {
      for (let row = 0; row < GROUND_ROWS; row++) {
        startPart();
        addGroundRow(builder, chunk, row);
        yield;
      }
      for (const [row, { lots }] of BACKDROP_ROWS.entries())
        for (let lot = 0; lot < lots; lot++)
          for (const side of SIDE_SIGNS) {
            startPart();
            for (const prop of backdropLot(builder, chunk, row, lot, side))
              yield* addBackdrop(prop, footingOf(prop));
          }
      for (let step = 0; step < CHUNK_LENGTH / VERGE_STEP; step++) {
        startPart();
        yield* vergeSteps(builder, chunk, step);
      }
    },
  };
}
