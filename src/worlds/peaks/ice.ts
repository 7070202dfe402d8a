// The ice cave, what stands in it, and the ice on both sides of a gap.

import { OFF_WHITE, RED } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import { topOf } from '#flyer/view/scenery/solids.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addSlab, addWalls, rectangleLoop } from '#platform/model/faces.ts';
import type { Pair } from '#platform/model/transform.ts';
import { caveSteps } from '#worlds/flyer-parts/caves.ts';
import { addShard, addSpike, spireSteps } from '#worlds/flyer-parts/facets.ts';
import { floodlit } from '#worlds/flyer-parts/markers.ts';
import { GLACIER_ICE, iceStyle, SNOW_STYLE, stoneStyle } from './snow.ts';

/** The snout of a glacier, which is deep blue within. Among cliffs of ice it would be lost, so there it has `beds` of rock. */
export function iceCave(builder: ChunkBuilder, prop: StaticProp, beds?: readonly number[]): BuildSteps {
  return caveSteps(builder, prop, {
    outside: ({ up }) =>
      up > 0.28 ? SNOW_STYLE : beds ? stoneStyle(builder, beds, 0.35) : iceStyle(builder),
    lit: 0xa8e8ff,
    dark: [0x0a2f7a, 0x0d47a0, 0x08225e, 0x1260b4],
    isIce: true,
    crystals: [0x5ff0ff, 0xb49cff, 0x5dffc8],
    drips: 0x9fe4ff,
    stream: 0x30c0e8,
  });
}

/** A stalagmite of ice, which swells wherever its solids do. */
export function* icePillar(builder: ChunkBuilder, { solids, size }: StaticProp): BuildSteps {
  const drums = solids.flatMap(({ position, half }): Pair[] => [
    [half.x * 1.05, position.y - half.y * 0.6],
    [half.x, position.y + half.y * 0.8],
  ]);
  const profile: Pair[] = [[size.x * 0.8, -0.5], ...drums, [0, size.y + 2]];
  yield* spireSteps(builder, { foot: [0, 0, 0], profile, sides: 7 }, () => iceStyle(builder));
  for (let shard = 0; shard < 4; shard++)
    builder.within({ turn: [0.45, shard * 1.6, 0] }, () => addShard(builder, 6, 1.1, GLACIER_ICE[2]!, 0.5));
  yield;
}

/** Two posts of cut ice, banded in red so that they stand out from the snow, with a lamp on each. */
export function* iceGate(builder: ChunkBuilder, { solids }: StaticProp): BuildSteps {
  for (const solid of solids) {
    const [x, top, { half }] = [solid.position.x, topOf(solid), solid];
    const courses = [-0.1, 0.2, 0.4, 0.6, 0.8, 1].map((share, course) => {
      const flare = course === 0 ? 1.2 : 0.15;
      return rectangleLoop([x, top * share, 0], 2 * half.x + flare, 2 * half.z + flare, 0.3);
    });
    addWalls(builder, courses, (band) => (band % 2 ? floodlit(RED, 0.7) : iceStyle(builder)));
    yield;
    addSlab(builder, [x, top - 0.2, 0], [2 * half.x + 0.6, 0.6, 2 * half.z + 0.6], 0.25, SNOW_STYLE);
    for (const across of [-0.6, 0.1, 0.7])
      addSpike(
        builder,
        [x + across * half.x, top - 0.2, half.z + 0.2],
        0.18,
        -builder.between(0.6, 1.4),
        OFF_WHITE,
      );
    addLamp(builder, [x, top + 0.8, 0], 0.35);
    yield;
  }
}
