// The course format: what a course file holds, and its limits.
import type { TuningChanges } from '#sim/core/tuning.ts';
import type { CompassSide } from './compass.ts';

export const COURSE_FORMAT = 'birdie-course';
/** The newest version. It added `tuning`, and a course without any is still written as version 1. */
export const COURSE_VERSION = 2;

export const LIMITS = {
  megabytes: 4,
  holes: 36,
  tiles: 2000,
  /** A hole's weight: see `weight.ts`. */
  triangles: 3_000_000,
  pickups: 200,
  reach: 200,
  lowestLevel: -20,
  highestLevel: 40,
  nameLength: 80,
  par: 99,
  slowestStimp: 3,
  fastestStimp: 14,
} as const;

export const SURFACES = ['green', 'rough', 'sand', 'ice', 'water'] as const;
export type FloorSurface = (typeof SURFACES)[number];

export const COURSE_WORLDS = ['meadow', 'harbour', 'aurora'] as const;
export type CourseWorld = (typeof COURSE_WORLDS)[number];

export type Cell = readonly [x: number, level: number, z: number];
export type OptionValue = number | string | boolean;

/** A tile as a file has it. Its kind's options, such as `period` or `channel`, sit beside these fields. */
export interface Tile {
  readonly at: Cell;
  readonly tile: string;
  readonly facing?: CompassSide;
  readonly open?: readonly CompassSide[];
  readonly surface?: FloorSurface;
  readonly [option: string]: OptionValue | Cell | readonly CompassSide[] | undefined;
}

/** Lies on the floor at `at`, which may have fractions. */
export interface Coin {
  readonly at: Cell;
  readonly gives?: 'score' | 'time';
}

export interface Hole {
  readonly name: string;
  readonly par: number;
  readonly stimp?: number;
  /** The physics that it is meant for, as in the `golf` part of a preset. */
  readonly tuning?: TuningChanges;
  readonly tiles: readonly Tile[];
  readonly coins?: readonly Coin[];
}

export interface Course {
  readonly format: typeof COURSE_FORMAT;
  readonly version: 1 | typeof COURSE_VERSION;
  readonly name: string;
  readonly world?: CourseWorld;
  /** For every hole, beneath its own. Reading a course moves it into the holes, so that each stands alone. */
  readonly tuning?: TuningChanges;
  readonly holes: readonly Hole[];
}

export function coursePar({ holes }: { readonly holes: readonly Pick<Hole, 'par'>[] }): number {
  return holes.reduce((sum, hole) => sum + hole.par, 0);
}
