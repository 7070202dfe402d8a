// The registry of golf's worlds. The compiler asks for an entry here for each name in the simulation's `COURSE_WORLDS`.
import type { GolfPlace } from '#golf/view/place/place.ts';
import type { Kit } from '#golf/view/scenery/props.ts';
import type { GolfWorld, HoleDressings } from '#golf/view/world.ts';
import type { FinishSet } from '#platform/tunables/finish.ts';
import type { CourseWorld } from '#sim/golf/course/course.ts';
import { AURORA_FELT } from './aurora/felt.ts';
import { CASTLE_FELT } from './castle/felt.ts';
import { CLASSIC_FELT } from './classic/felt.ts';
import { HARBOUR_FELT } from './harbour/felt.ts';
import { MEADOW_FELT } from './meadow/felt.ts';
import { MEADOW_WORLD } from './meadow/world.ts';
import { TEMPLE_FELT } from './temple/felt.ts';

interface WorldEntry {
  /** It is known before the world is loaded, because a tuning preset may name it. */
  readonly felt: FinishSet;
  load(): Promise<GolfWorld>;
  kit(): Promise<Kit>;
  /** The landscape of the built-in course that has the world's name. Any other hole gets the world's own scenery. */
  place?(): Promise<GolfPlace>;
  dressings?(): Promise<HoleDressings>;
}

/** Meadow is downloaded with the title, and the others when they are first played. */
export const GOLF_WORLDS: Readonly<Record<CourseWorld, WorldEntry>> = {
  meadow: {
    felt: MEADOW_FELT,
    load: async () => MEADOW_WORLD,
    kit: async () => (await import('./meadow/kit.ts')).MEADOW_KIT,
    dressings: async () => (await import('./meadow/dressings.ts')).MEADOW_DRESSINGS,
  },
  harbour: {
    felt: HARBOUR_FELT,
    load: async () => (await import('./harbour/world.ts')).HARBOUR_WORLD,
    kit: async () => (await import('./harbour/kit.ts')).HARBOUR_KIT,
    dressings: async () => (await import('./harbour/dressings.ts')).HARBOUR_DRESSINGS,
  },
  aurora: {
    felt: AURORA_FELT,
    load: async () => (await import('./aurora/world.ts')).AURORA_WORLD,
    kit: async () => (await import('./aurora/kit.ts')).AURORA_KIT,
    dressings: async () => (await import('./aurora/dressings.ts')).AURORA_DRESSINGS,
  },
  castle: {
    felt: CASTLE_FELT,
    load: async () => (await import('./castle/world.ts')).CASTLE_WORLD,
    kit: async () => (await import('./castle/kit.ts')).CASTLE_KIT,
    place: async () => (await import('./castle/place.ts')).CASTLE_PLACE,
  },
  temple: {
    felt: TEMPLE_FELT,
    load: async () => (await import('./temple/world.ts')).TEMPLE_WORLD,
    kit: async () => (await import('./temple/kit.ts')).TEMPLE_KIT,
    place: async () => (await import('./temple/place.ts')).TEMPLE_PLACE,
  },
  classic: {
    felt: CLASSIC_FELT,
    load: async () => (await import('./classic/world.ts')).CLASSIC_WORLD,
    kit: async () => (await import('./classic/kit.ts')).CLASSIC_KIT,
    place: async () => (await import('./classic/place.ts')).CLASSIC_PLACE,
  },
};
