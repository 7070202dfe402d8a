// A place is one landscape that holds all of a course's holes. This is what a world's `place.ts` gives.
//
// There are two frames, both in metres with x east, y up and z south. Each hole is simulated in its own, near the
// origin. Its setting puts that frame into the place's.
import type { ColorRepresentation } from 'three/webgpu';
import type { TeeFraming } from '#golf/view/camera/gimbal.ts';
import type { CoursePalette } from '#golf/view/course/palette.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import type { PlaceBuilder } from './place-builder.ts';

export interface HoleSetting {
  /** Where the hole's origin is in the place. */
  readonly at: Triple;
  /** Where the hole's north points, in degrees clockwise from the place's. */
  readonly heading?: number;
  /**
   * How it meets the land, which is always dug away where it would rise through a floor. With `cut`, the default,
   * the land also rises to meet the floor all round. With `built`, walls and legs reach down to the land as it lies.
   * With `free`, nothing is added: the place draws what carries it.
   */
  readonly fit?: 'cut' | 'built' | 'free';
  /** In the hole's frame, the point on which its hidden ball rests. */
  readonly hiddenBall: Triple;
  readonly framing?: TeeFraming;
  /** The colours in which it differs from its world. */
  readonly palette?: Partial<CoursePalette>;
  /** In the place's frame, points that the camera flies through on its way here. Without any, it flies in an arc. */
  readonly via?: readonly Triple[];
}

export interface Land {
  /** The corners of the part that is modelled finely. Beyond it the land goes on to the fog, ever more coarsely. */
  readonly min: Pair;
  readonly max: Pair;
  height(x: number, z: number): number;
  /** `y` is the height once the holes are cut in, and `slope` is the rise for each metre. */
  colour(x: number, z: number, y: number, slope: number): ColorRepresentation;
}

export interface PlaceLight {
  /** As in `Weather`, but `sunHeading` counts from the place's north. */
  readonly hour: number;
  readonly sunHeading: number;
  readonly clouds: number;
  readonly fogNear: number;
  readonly fogFar: number;
}

export interface GolfPlace {
  /** In the course's order. */
  readonly holes: readonly HoleSetting[];
  readonly land: Land;
  /** `progress` runs from 0 on the first hole to 1 on the last, and moves on while the camera travels. */
  light(progress: number): PlaceLight;
  /** The heading along which the map and the opening shot look at the whole place. */
  readonly mapHeading: number;
  /** Draws all but the land and the holes. It runs once, behind the loading screen, and should yield now and then. */
  build(place: PlaceBuilder): BuildSteps;
}
