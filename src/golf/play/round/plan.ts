// What the players choose before a round, and the simulation's setup that follows from it.
import type { Course, Hole } from '#sim/golf/course/course.ts';
import type { PartyFormat } from '#sim/golf/party.ts';
import { withSurprises } from '#sim/golf/party-surprise.ts';
import type { GolfSetup } from '#sim/golf/rules/setup.ts';

export const GOLF_MODES = ['round', 'front', 'back', 'practice', 'dash'] as const;
export type GolfMode = (typeof GOLF_MODES)[number];

export const NINE = 9;

/** What the players have chosen to play. With the course, it gives the simulation's setup. */
export interface RoundPlan {
  /** A built-in course's id, or `daily`. A course without one, such as an editor's, leaves no record and no save. */
  readonly courseId?: string;
  /** The date of a daily nine. */
  readonly date?: string;
  readonly mode: GolfMode;
  /** The hole to start on, from 0. */
  readonly first: number;
  readonly players: number;
  readonly collisions: boolean;
  readonly limit: boolean;
  /** Whether strokes may have loft and spin. */
  readonly chips?: boolean;
  /** How a party's round is won. Stroke play by default. */
  readonly format?: PartyFormat;
  /** The seed that deals each hole its surprise physics, if it is to have any. */
  readonly surpriseSeed?: number;
}

export function isSolo(mode: GolfMode): boolean {
  return mode === 'practice' || mode === 'dash';
}

/** The holes that make up a mode, from `start` up to `end`. */
export function spanOf(
  mode: GolfMode,
  { holes }: { readonly holes: readonly unknown[] },
): { start: number; end: number } {
  return {
    start: mode === 'back' && holes.length > NINE ? NINE : 0,
    end: mode === 'front' ? Math.min(NINE, holes.length) : holes.length,
  };
}

export function setupOf(course: Course, plan: RoundPlan): GolfSetup {
  const { mode, first, players, collisions, limit, chips, format = 'strokes', surpriseSeed } = plan;
  const withoutCoins = ({ coins: _, ...hole }: Hole): Hole => hole;
  const span = course.holes.slice(first, spanOf(mode, course).end);
  const holes = surpriseSeed === undefined ? span : withSurprises(span, surpriseSeed);
  return {
    name: course.name,
    world: course.world ?? 'meadow',
    holes: mode === 'dash' ? holes : holes.map(withoutCoins),
    players,
    collisions,
    ...(chips && { chips: true }),
    ...(format !== 'strokes' && { format }),
    ...(mode === 'practice' && { practice: true }),
    ...((mode === 'practice' || !limit) && { limit: 0 }),
  };
}
