// The canyon on a journey, where it opens into wide desert and rises into dry mesas.

import { TEAL } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import { topOf } from '#flyer/view/scenery/solids.ts';
import type { PropModels, StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addSlab, addWalls, rectangleLoop } from '#platform/model/faces.ts';
import { stalactiteSteps } from '#worlds/caves.ts';
import { addSpike, mottled } from '#worlds/facets.ts';
import { floodlit } from '#worlds/markers.ts';
import { canyonCliff } from './buttes.ts';
import { rockCave } from './cave.ts';
import { addBush, addCactus, addSandstone } from './desert.ts';
import { canyonLandmark } from './landmarks.ts';
import { addLonghorn, RANCH_SIGHTS } from './ranch.ts';
import { CANYON_WORLD } from './world.ts';

const SCRUB = [0x5c8a38, 0x78985c, 0x447850, 0xa89838];
const [riverBed, ...banks] = CANYON_WORLD.ground;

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

function addAgave(builder: ChunkBuilder): void {
  builder.around('y', 4, () =>
    builder.within({ turn: [0.7, 0, 0] }, () => addSpike(builder, [0, 0, 0], 0.35, 1.9, 0x4fa890)),
  );
}

const LOOK: JourneyLook = {
  ...CANYON_WORLD,
  // The river hides its bed at sea level. On a mesa the bed shows, as a dry wash.
  ground: [{ ...riverBed, colour: 0xc98a62 }, ...banks],
  land: {
    floor: [0xf8cc88, 0xe8a868, 0xf0b878, 0xdc9458, 0xd8bc70],
    hills: { shape: 'terraced', height: 110, colours: [0xe8a868, 0xcf8a54, 0xe8b478] },
    cover(builder) {
      builder.within({ scale: builder.between(1.8, 3.2) }, () =>
        addBush(builder, [0, 0, 0], builder.pick(SCRUB.slice(0, 3))),
      );
    },
  },

  verge(builder, { step, side, distance, kerb, isFree }) {
    if (step % 8 === 4 && builder.chance(0.5))
      builder.within({ at: [side * (kerb + 2), 0, 0] }, () => builder.pick(RANCH_SIGHTS)(builder));
    else if (builder.chance(0.45))
      addCactus(builder, [side * (kerb + builder.between(0, 2)), 0, 0], builder.between(4, 8));
    const river = CANYON_WORLD.meander?.(distance) ?? 0;
    const isPasture = Math.sin(distance / 40 + side) > 0.6;
    for (let from = 8; from < kerb - 4; from += 11) {
      const [x, z] = [
        river + side * builder.between(from, Math.min(from + 11, kerb)),
        builder.between(-6, 6),
      ];
      if (!isFree(x) || !builder.chance(0.5 + 0.4 * builder.detail)) continue;
      const roll = builder.between(0, 1);
      if (isPasture && roll < 0.6)
        builder.within({ at: [x, 0, z], turn: [0, builder.between(0, 6), 0] }, () => addLonghorn(builder));
      else if (roll < 0.18 && from > 15)
        builder.within({ at: [x, 0, z], scale: [builder.between(2.5, 4.5), 1, 4] }, () =>
          addSandstone(builder, 0, 0, 1.3),
        );
      else if (roll < 0.32) addSandstone(builder, x, z, builder.between(0.8, 1.6));
      else if (roll < 0.45) builder.within({ at: [x, 0, z] }, () => addAgave(builder));
      else
        for (const [across, scale] of [
          [0, 1.35],
          [1.9, 0.9],
        ] as const)
          builder.within({ at: [x + across, 0, z + across], scale }, () =>
            addBush(builder, [0, 0, 0], builder.pick(SCRUB)),
          );
    }
  },
};

const PROPS = {
  cliff: canyonCliff,
  cavern: rockCave,
  stalactite: (builder, prop) => stalactiteSteps(builder, prop, [0xe0a870, 0xecb468, 0xfbe3b0]),
  needle: cairns,
  landmark: canyonLandmark,
} satisfies Partial<PropModels>;

export { LOOK as look, PROPS as props };
