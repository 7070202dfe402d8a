// Where the built-in holes' proofs are kept, and what is noted beside them.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { hashData } from '#sim/core/hash.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import type { GolfShot } from '#sim/golf/solver/shot-simulator.ts';

/** The courses that are held to the rules for holes. The practice range is not. */
export const PROVEN_COURSES = ['meadow', 'harbour', 'aurora'];

export interface ProofNote {
  readonly name: string;
  /** Of all that affects play: a new name or par needs no new search. */
  readonly layout: string;
  readonly strokes: number;
  readonly suggestedPar: number;
  readonly meanStrokes: number;
  readonly ace: { readonly degrees: number; readonly milliseconds: number } | null;
  readonly shots: readonly GolfShot[];
}

export function layoutOf({ tiles, stimp }: Hole): string {
  return hashData(JSON.parse(JSON.stringify({ tiles, stimp })));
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
