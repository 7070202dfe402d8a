// What the forest's two landmarks share.

import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { circleLoop } from '#platform/model/faces.ts';
import { addShrub, type Foliage } from './plants.ts';

/** A landmark shines a little, so that it is seen from afar through the mist. */
export const RADIANT = { glow: 0.26, nightGlow: 0.15 };

/** Low flowering bushes, in a ring on the ground. */
export function* flowerRing(builder: ChunkBuilder, radius: number, foliage: Foliage): BuildSteps {
  for (const foot of circleLoop([0, 0, 0], radius, 14)) {
    addShrub(builder, foot, [builder.between(1.8, 3), 0.6], foliage);
    yield;
  }
}
