// The registry of golf's worlds. The compiler asks for an entry here for each name in the simulation's `COURSE_WORLDS`.
import type { GolfWorld } from '#golf/view/world.ts';
import type { FinishSet } from '#platform/tunables/finish.ts';
import type { CourseWorld } from '#sim/golf/course/course.ts';
import { AURORA_FELT } from './aurora/felt.ts';
import { HARBOUR_FELT } from './harbour/felt.ts';
import { MEADOW_FELT } from './meadow/felt.ts';
import { MEADOW_WORLD } from './meadow/world.ts';

interface WorldEntry {
  /** It is known before the world is loaded, because a tuning preset may name it. */
  readonly felt: FinishSet;
  load(): Promise<GolfWorld>;
}

/** Meadow is downloaded with the title, and the others when they are first played. */
export const GOLF_WORLDS: Readonly<Record<CourseWorld, WorldEntry>> = {
  meadow: { felt: MEADOW_FELT, load: async () => MEADOW_WORLD },
  harbour: { felt: HARBOUR_FELT, load: async () => (await import('./harbour/world.ts')).HARBOUR_WORLD },
  aurora: { felt: AURORA_FELT, load: async () => (await import('./aurora/world.ts')).AURORA_WORLD },
};
