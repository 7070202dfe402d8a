// The flyer's props that stand in every world.

import { OFF_WHITE, RED, YELLOW } from '#flyer/view/palette.ts';
import type { ChunkBuilder, SceneryStyle } from '#flyer/view/scenery/chunk-builder.ts';
import { addGleam, addLamp, addPlinth } from '#flyer/view/scenery/details.ts';
import { plainSolid, topOf } from '#flyer/view/scenery/solids.ts';
import type { PropModels, StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addBlock, addLathe, ballProfile } from '#platform/model/faces.ts';

export function floodlit(colour: number, light = 0.3): SceneryStyle {
  return { colour, channels: { nightGlow: light } };
}

function* needle(builder: ChunkBuilder, { solids, world }: StaticProp): BuildSteps {
  for (const solid of solids) {
    const { position, half } = solid;
    const bands = Math.round(half.y / 1.2);
    const step = topOf(solid) / bands;
    for (let band = 0; band < bands; band++) {
      const style = { colour: band % 2 === 0 ? RED : OFF_WHITE, channels: { nightGlow: 0.6 } };
      addBlock(builder, [position.x, band * step, 0], [2 * half.x, step, 2 * half.z], style);
      yield;
    }
    addLathe(builder, [position.x, topOf(solid) + 0.2, 0], ballProfile(0.7, 4), 8, {
      colour: YELLOW,
      channels: { nightGlow: 2 },
    });
    if (world.isSea) addGleam(builder, position.x, 0, 2);
    addPlinth(builder, position.x, half.x, half.z);
  }
}

function* windsock(builder: ChunkBuilder, { solids, size }: StaticProp): BuildSteps {
  yield* plainSolid(builder, solids[0]!, floodlit(OFF_WHITE, 0.5));
  addPlinth(builder, 0, 0.4, 0.4);
  yield;
  const cone = Array.from({ length: 6 }, (_, band) => [0.85 - 0.06 * band, (size.x * band) / 5] as const);
  builder.within({ at: [0, size.y - 0.6, 0], turn: [0, 0, -Math.PI / 2] }, () =>
    addLathe(builder, [0, 0, 0], [[0, 0], ...cone, [0, size.x]], 8, (band) =>
      floodlit(band % 2 ? 0xff7a1f : OFF_WHITE, 0.8),
    ),
  );
  yield;
  addLamp(builder, [0, size.y + 0.5, 0], 0.25);
}

export const MARKER_PROPS = { needle, windsock } satisfies Partial<PropModels>;
