// Helpers for modelling a prop round the solids that the simulation collides with.

import type { SceneryChannel } from '#flyer/view/channels.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import {
  addBlock,
  addSlab,
  ballProfile,
  type FaceStyles,
  faceStyleAt,
  latheSteps,
} from '#platform/model/faces.ts';
import type { LatheProfile } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import { frameMatrix } from '#platform/model/transform.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import type { ChunkBuilder } from './chunk-builder.ts';

export function bottomOf({ position, half }: PropSolid): number {
  return position.y - half.y;
}

export function topOf({ position, half }: PropSolid): number {
  return position.y + half.y;
}

/** Builds in a solid's frame, given the middle of its underside and its whole size. */
export function onSolid(
  builder: ChunkBuilder,
  solid: PropSolid,
  build: (foot: Triple, size: Triple) => void,
): void {
  const { x, y, z } = solid.half;
  builder.within(frameMatrix(solid), () => build([0, -y, 0], [2 * x, 2 * y, 2 * z]));
}

/** A solid in its own shape, with softened edges. A cylinder is cut into `bands`, which `styles` can stripe. */
export function* plainSolid(
  builder: ChunkBuilder,
  solid: PropSolid,
  styles: FaceStyles<SceneryChannel>,
  bands = 1,
): BuildSteps {
  const { x, y, z } = solid.half;
  const sides = x < 0.6 || builder.detail === 0 ? 6 : 12;
  const turned = (profile: LatheProfile, count: number): BuildSteps =>
    builder.stepsWithin(solid, latheSteps(builder, [0, 0, 0], profile, count, styles));
  if (solid.shape === 'ball') yield* turned(ballProfile(x, sides / 2 + 1), sides + 2);
  else if (solid.shape === 'cylinder') {
    const wall = Array.from({ length: bands + 1 }, (_, band) => [x, y * ((2 * band) / bands - 1)] as const);
    yield* turned([[0, -y], ...wall, [0, y]], sides);
  } else {
    const bevel = Math.min(0.25, x / 3, y / 3, z / 3);
    onSolid(builder, solid, (foot, size) => {
      if (bevel < 0.06 || builder.detail === 0) addBlock(builder, foot, size, faceStyleAt(styles, 0, 0));
      else addSlab(builder, foot, size, bevel, faceStyleAt(styles, 0, 0), faceStyleAt(styles, 1, 0));
    });
    yield;
  }
}
