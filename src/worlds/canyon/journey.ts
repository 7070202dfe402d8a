// The canyon on a journey, where it opens into wide desert and rises into dry mesas.

import { TEAL } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import { topOf } from '#flyer/view/scenery/solids.ts';
import type { PropModels, StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addSlab, addWalls, rectangleLoop } from '#platform/model/faces.ts';
import { mottled } from '#worlds/flyer-parts/facets.ts';
import { floodlit } from '#worlds/flyer-parts/markers.ts';
import { stalactiteSteps } from '#worlds/flyer-parts/stalactite.ts';
import { canyonCliff } from './buttes.ts';
import { rockCave } from './cave.ts';

import { canyonLandmark } from './landmarks.ts';
import { BADLANDS, CHALK_OASIS, RANCH_COUNTRY } from './regions.ts';
import { CANYON_WORLD } from './world.ts';

/** Two cairns of flat stones, some painted turquoise, with a lamp on each. */
function* cairns(builder: ChunkBuilder, { solids }: StaticProp): BuildSteps {
  for (const solid of solids) {
    const [x, top, { half }] = [solid.position.x, topOf(solid), solid];
    for (let stone = 0; stone < 5; stone++) {
      const spare = builder.between(0.1, 0.5) + (stone === 0 ? 0.5 : 0);
      const style = {
        colour: mottled(builder, stone % 2 ? TEAL : 0x9c4430),
        channels: { glow: 0.15, nightGlow: 0.6 },
      };
      builder.within(
        { at: [x, (top * stone) / 5 - 0.05, 0], turn: [0, builder.between(-0.25, 0.25), 0] },
        () =>
          addSlab(builder, [0, 0, 0], [2 * half.x + spare, top / 5 + 0.1, 2 * half.z + spare], 0.3, style),
      );
      yield;
    }
    addWalls(
      builder,
      [rectangleLoop([x, top, 0], 0.4, 0.4), rectangleLoop([x, top + 0.4, 0], 0.9, 0.9)],
      floodlit(TEAL),
    );
    addLamp(builder, [x, top + 0.7, 0], 0.35);
    yield;
  }
}

const LOOK: JourneyLook = { ...CANYON_WORLD, ...RANCH_COUNTRY, regions: [CHALK_OASIS, BADLANDS] };

const PROPS = {
  cliff: canyonCliff,
  cavern: rockCave,
  stalactite: (builder, prop) => stalactiteSteps(builder, prop, [0xe0a870, 0xecb468, 0xfbe3b0]),
  needle: cairns,
  landmark: canyonLandmark,
} satisfies Partial<PropModels>;

export { LOOK as look, PROPS as props };
