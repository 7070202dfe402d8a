// Where the built-in holes' proofs are kept, and what is noted beside them.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { COURSES } from '#content/courses.ts';
import type { HoleDesign } from '#content/design.ts';
import { hashData } from '#sim/core/hash.ts';
import { type Course, type Hole, SHAPE_LISTS } from '#sim/golf/course/course.ts';
import type { GolfShot } from '#sim/golf/solver/shot-simulator.ts';
import type { RouteClaims, RouteName } from '#sim/golf/solver/trial.ts';

/** The courses that are held to the rules for holes. The practice range is not. */
export const PROVEN_COURSES = COURSES.map(({ id }) => id).filter((id) => id !== 'range');
export const TILE_COURSES = ['meadow', 'harbour', 'aurora'];

interface RouteNote {
  /** Empty if the solver found no way by this route. */
  readonly shots: readonly GolfShot[];
  /** The mean score of each simulated player. */
  readonly steady: number;
  readonly weak: number;
}

/** What a free-form hole is measured for, besides its par. */
export interface TrialNote {
  readonly rounds: number;
  /** The weak player's score, which nine rounds in ten do not exceed. */
  readonly weakScore: number;
  /** In metres: see `measureBreak`. */
  readonly break: number;
  readonly acedByAccident: boolean;
  readonly routes?: Readonly<Record<RouteName, RouteNote>>;
}

export interface ProofNote {
  readonly name: string;
  /** Of all that affects play: a new name or par needs no new search. */
  readonly layout: string;
  readonly strokes: number;
  readonly suggestedPar: number;
  readonly meanStrokes: number;
  readonly ace: { readonly degrees: number; readonly milliseconds: number } | null;
  readonly shots: readonly GolfShot[];
  readonly trial?: TrialNote;
}

export function layoutOf(hole: Hole, routes?: RouteClaims): string {
  const { tiles, stimp, tuning } = hole;
  const shapes = Object.fromEntries(SHAPE_LISTS.map((list) => [list, hole[list]]));
  return hashData(JSON.parse(JSON.stringify({ tiles, stimp, tuning, ...shapes, routes })));
}

/** A course with its holes as they are written, from the exports `ID_COURSE` and `ID_HOLES` of its module. */
export async function loadDesigns(id: string): Promise<{ course: Course; designs: readonly HoleDesign[] }> {
  const exports = await import(`../src/content/courses/${id}.ts`);
  return { course: exports[`${id.toUpperCase()}_COURSE`], designs: exports[`${id.toUpperCase()}_HOLES`] };
}

export function proofFolder(course: string): string {
  return fileURLToPath(new URL(`../src/content/proofs/${course}/`, import.meta.url));
}

export function proofPath(course: string, index: number): string {
  return `${proofFolder(course)}${String(index + 1).padStart(2, '0')}.json`;
}

export function summaryPath(course: string): string {
  return `${proofFolder(course)}summary.json`;
}

/** One for each hole, in order; null for a hole that has no proof. */
export function readSummary(course: string): (ProofNote | null)[] {
  return existsSync(summaryPath(course)) ? JSON.parse(readFileSync(summaryPath(course), 'utf8')) : [];
}
