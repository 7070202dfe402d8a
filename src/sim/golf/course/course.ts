// The course format: what a course file holds, and its limits.
import type { TuningChanges } from '#sim/core/tuning.ts';
import type { CompassSide } from './compass.ts';

export const COURSE_FORMAT = 'birdie-course';
/** The newest version. It added `tuning` and shapes, and a course without them is still written as version 1. */
export const COURSE_VERSION = 2;

export const LIMITS = {
  megabytes: 4,
  holes: 36,
  tiles: 2000,
  /** A hole's weight: see `weight.ts`. */
  triangles: 3_000_000,
  /** The same for a hole with shapes, whose ground is always built whole. */
  shapedTriangles: 1_000_000,
  /** Of all a course's holes with shapes together. */
  courseTriangles: 3_000_000,
  pickups: 200,
  reach: 200,
  lowestLevel: -20,
  highestLevel: 40,
  /** Up or down. A coin may lie on a shape at any height. */
  coinLevel: 200,
  nameLength: 80,
  par: 99,
  slowestStimp: 3,
  fastestStimp: 14,
  /** Of each kind in a hole: greens, lanes, patches and walls. */
  shapes: 100,
  /** In all of a hole's outlines, lanes, walls and paths. */
  points: 2000,
  /** Of a hole's greens and lanes, in square metres. */
  area: 1000,
  /** Of all a hole's outlines, lanes, walls and paths, in metres. */
  length: 2000,
  /** Of one piece's path, and of all a hole's. Each metre may be several movers or forces. */
  path: 40,
  paths: 300,
  hills: 200,
  terraces: 20,
  pieces: 500,
  scenery: 500,
  /** Up or down, in metres. */
  height: 50,
  /** Either way, in degrees. */
  heading: 3600,
  /** Of a hill or a terrace. */
  relief: 3,
  lowestWall: 0.03,
  highestWall: 2,
  smallestProp: 0.05,
  largestProp: 20,
  /** A green's rise in a metre, along each axis. */
  slope: 1,
  /** A lane's, in degrees. */
  bank: 45,
  narrowestLane: 0.06,
  widestLane: 10,
  smallestHill: 0.1,
  largestHill: 20,
  narrowestBlend: 0.05,
  widestBlend: 2,
} as const;

export const SURFACES = ['green', 'rough', 'sand', 'ice', 'water'] as const;
export type FloorSurface = (typeof SURFACES)[number];

export const COURSE_WORLDS = ['meadow', 'harbour', 'aurora', 'castle', 'temple', 'classic'] as const;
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

/** In metres, like every length and height of a shape. */
export type PlanPoint = readonly [x: number, z: number];
export type SpacePoint = readonly [x: number, y: number, z: number];

/** A closed line, in either direction. Edge `i` runs from point `i` to the next. */
export interface Outline {
  readonly outline: readonly PlanPoint[];
  readonly smooth?: boolean;
  /** The points that stay sharp on a smooth outline. */
  readonly corners?: readonly number[];
}

/** Adds `height · (1 - (d / radius)²)³` at a distance `d` within its radius. */
export interface Hill {
  readonly at: PlanPoint;
  readonly radius: number;
  readonly height: number;
}

/** Adds `height` inside its outline. The slope up to it lies outside, and is `blend` wide. */
export interface Terrace extends Outline {
  readonly height: number;
  readonly blend?: number;
}

/** The rail's face stands on its outline. Its height is `y + slope[0]·x + slope[1]·z`, with its hills and terraces. */
export interface Green extends Outline {
  readonly y?: number;
  readonly slope?: PlanPoint;
  readonly hills?: readonly Hill[];
  readonly terraces?: readonly Terrace[];
  readonly surface?: FloorSurface;
  /** Holes in the floor. One that is `open` has no rail, and so is a pit. */
  readonly islands?: readonly (Outline & { readonly open?: boolean })[];
  /** The edges without a rail, or `true` for all. */
  readonly open?: readonly number[] | boolean;
}

export const LANE_EDGES = ['left', 'right', 'start', 'end'] as const;
export type LaneEdge = (typeof LANE_EDGES)[number];

/** A floor along a line. It joins any floor that it meets at its own height, and passes over or under the others. */
export interface Lane {
  /** On its middle. */
  readonly points: readonly SpacePoint[];
  /** True by default. */
  readonly smooth?: boolean;
  /** Between the rails' faces: one number, or one for each point. */
  readonly width?: number | readonly number[];
  /** In degrees, likewise. A positive bank raises the left side, as for a turn to the right. */
  readonly bank?: number | readonly number[];
  readonly surface?: FloorSurface;
  readonly open?: readonly LaneEdge[];
  /** Each is roofed from one point to a later one. */
  readonly tunnels?: readonly (readonly [from: number, to: number])[];
}

/** Another surface on the floors inside its outline: on all of them, or with `y` on the one nearest that height. */
export interface Patch extends Outline {
  readonly surface: FloorSurface;
  readonly y?: number;
}

/** It follows the floor. It is a ring if its last point is its first. */
export interface Wall {
  readonly points: readonly PlanPoint[];
  readonly smooth?: boolean;
  readonly height?: number;
  /** As for a piece. */
  readonly y?: number;
}

/** A kind of tile at any place and angle. Its kind's options sit beside these fields. */
export interface Piece {
  readonly tile: string;
  readonly position: PlanPoint;
  /** In degrees clockwise from north. */
  readonly heading?: number;
  /** It stands on the floor nearest this height: by default, the lowest. */
  readonly y?: number;
  /** For the kinds that follow one, in the world's frame. */
  readonly path?: readonly SpacePoint[];
  readonly [option: string]: OptionValue | PlanPoint | readonly SpacePoint[] | undefined;
}

/** A prop from a world's kit, such as "meadow/tree". It is only drawn. */
export interface SceneryItem {
  readonly prop: string;
  readonly position: PlanPoint;
  readonly heading?: number;
  readonly scale?: number;
  /** The height of its foot. By default it stands on the floor or the land. */
  readonly y?: number;
}

export const SHAPE_DEFAULTS = { laneWidth: 0.9, terraceBlend: 0.4 } as const;

/** All of a hole that is off the grid and that a ball can meet. */
export interface HoleShapes {
  readonly greens?: readonly Green[];
  readonly lanes?: readonly Lane[];
  readonly patches?: readonly Patch[];
  readonly walls?: readonly Wall[];
  readonly pieces?: readonly Piece[];
}

export const SHAPE_LISTS = ['greens', 'lanes', 'patches', 'walls', 'pieces'] as const;
export type ShapeList = (typeof SHAPE_LISTS)[number];

export function hasShapes(hole: HoleShapes): boolean {
  return SHAPE_LISTS.some((list) => hole[list]?.length);
}

/** A hole's shapes alone, if it has any. */
export function shapesIn(hole: HoleShapes): HoleShapes | undefined {
  const lists = SHAPE_LISTS.filter((list) => hole[list]?.length);
  return lists.length > 0 ? Object.fromEntries(lists.map((list) => [list, hole[list]])) : undefined;
}

export interface Hole extends HoleShapes {
  readonly name: string;
  readonly par: number;
  readonly stimp?: number;
  /** The physics that it is meant for, as in the `golf` part of a preset. */
  readonly tuning?: TuningChanges;
  /** The most strokes that a player may take. */
  readonly limit?: number;
  /** A file may leave it out if the hole has shapes. */
  readonly tiles: readonly Tile[];
  readonly coins?: readonly Coin[];
  readonly scenery?: readonly SceneryItem[];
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
