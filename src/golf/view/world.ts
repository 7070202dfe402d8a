import type { Weather } from '#platform/render/atmosphere.ts';
import type { World } from '#sim/golf/course/course.ts';
import { MEADOW } from '#worlds/meadow/world.ts';
import type { Palette } from './course/palette.ts';
import type { Grounds } from './scenery/grounds.ts';
import type { Terrain } from './scenery/site.ts';

/** All that sets one world apart from another. */
export interface WorldLook {
  readonly palette: Palette;
  readonly terrain: Terrain;
  /** `sunHeading` counts from the way that play sets out, so that every hole is lit alike. */
  readonly weather: Omit<Weather, 'ground'> & { readonly ground: number };
  readonly sea: number;
  grow(grounds: Grounds): void;
}

/** Meadow comes with the title, and the others when they are first played. */
export async function loadWorld(world: World): Promise<WorldLook> {
  if (world === 'harbour') return (await import('#worlds/harbour/world.ts')).HARBOUR;
  if (world === 'aurora') return (await import('#worlds/aurora/world.ts')).AURORA;
  return MEADOW;
}
