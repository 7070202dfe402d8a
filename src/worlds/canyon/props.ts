// The canyon's props. The coast borrows several of them.

import { CHARCOAL, CREAM, NAVY, RED, TIMBER, WOOD } from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addHazardBand, addSlotLights } from '#flyer/view/scenery/details.ts';
import { bareRock, toppedRock } from '#flyer/view/scenery/rock.ts';
import { plainSolid } from '#flyer/view/scenery/solids.ts';
import { WINDOWS, windowedWall } from '#flyer/view/scenery/windows.ts';
import type { PropModels, StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addBlock, addSlab, addStrut } from '#platform/model/faces.ts';
import { rockCave } from './cave.ts';

/** Two leaning slabs of rock. */
function* slot(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  yield* bareRock(builder, prop);
  addSlotLights(builder, prop.solids);
}

/** A railway bridge on timber legs, with a train standing on it. */
function* trestle(builder: ChunkBuilder, { solids, size, hole }: StaticProp): BuildSteps {
  const under = size.y - 1.5;
  for (const solid of solids)
    yield* plainSolid(builder, solid, (band) => ({
      colour: solid.part === 'deck' && band > 0 ? TIMBER : CREAM,
      channels: { glow: 0.12 },
    }));
  addHazardBand(builder, -hole.width / 2, hole.width / 2, under + 0.3, size.z / 2 + 0.05);
  yield;
  for (const z of [-0.8, 0.8]) addBlock(builder, [0, size.y, z], [size.x, 0.25, 0.25], CHARCOAL);
  // Only the bays beyond the plane's reach are braced, as the braces are not solid.
  for (let leg = hole.width / 2 + 0.6; leg + 9 < size.x / 2; leg += 9)
    for (const side of leg > 25 ? SIDE_SIGNS : [])
      for (let y = 0; y + 4 < under; y += 8) {
        const top = Math.min(under, y + 8);
        addStrut(builder, [side * leg, y, 0], [side * (leg + 9), top, 0], 0.5, WOOD);
        addStrut(builder, [side * leg, top, 0], [side * (leg + 9), y, 0], 0.5, WOOD);
        yield;
      }
  for (const [wagon, colour] of [NAVY, RED, CREAM].entries()) {
    addSlab(
      builder,
      [26.5 + 5.4 * wagon, size.y + 0.4, 0],
      [5, 2.6, 2.4],
      0.4,
      windowedWall(colour, WINDOWS.cottage),
      CHARCOAL,
    );
    yield;
  }
}

export const CANYON_PROPS = {
  cliff: toppedRock,
  hoodoo: bareRock,
  balancedRock: bareRock,
  arch: bareRock,
  cave: rockCave,
  slot,
  trestle,
} satisfies Partial<PropModels>;
