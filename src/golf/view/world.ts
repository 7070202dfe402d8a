// What a folder in src/worlds gives the code that draws any golf world.
import type { Soundscape } from '#platform/audio/soundscape.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import type { Weather } from '#platform/render/atmosphere.ts';
import type { TeeFraming } from './camera/gimbal.ts';
import type { CoursePalette } from './course/palette.ts';
import type { ColourRamp } from './scenery/plants.ts';
import type { HoleLandmark } from './scenery/props.ts';
import type { SceneryBuilder } from './scenery/scenery-builder.ts';
import type { TerrainShape } from './scenery/site.ts';

/** What sets one built-in hole apart, where its course is not a place. */
export interface HoleDressing {
  readonly framing: TeeFraming;
  readonly weather?: Partial<Pick<Weather, 'hour' | 'sunHeading' | 'clouds' | 'aurora'>>;
  /** The colours of the island's top, in place of the world's. */
  readonly turf?: ColourRamp;
  /** The first is the chief one, and no tree grows between it and the tee. Each is one step of the build. */
  readonly landmarks: readonly HoleLandmark[];
}

/** Each hole's download, by its id. */
export type HoleDressings = Readonly<Record<string, () => Promise<HoleDressing>>>;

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
