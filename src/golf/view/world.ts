// What a folder in src/worlds gives the code that draws any golf world.
import type { Soundscape } from '#platform/audio/soundscape.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import type { Weather } from '#platform/render/atmosphere.ts';
import type { CoursePalette } from './course/palette.ts';
import type { SceneryBuilder } from './scenery/scenery-builder.ts';
import type { TerrainShape } from './scenery/site.ts';

export interface GolfWorld {
  readonly palette: CoursePalette;
  readonly terrain: TerrainShape;
  /** `sunHeading` counts from the way that play sets out, so that every hole is lit alike. */
  readonly weather: Omit<Weather, 'ground'> & { readonly ground: number };
  /** The colour of the open water. */
  readonly sea: number;
  readonly soundscape: Soundscape;
  /** It yields every few milliseconds, because the next hole is built during play. */
  buildScenery(scenery: SceneryBuilder): BuildSteps;
}
