// The canyon's props. The coast borrows several of them.

import { CHARCOAL, CREAM, NAVY, RED, SKY_BLUE, TIMBER, WOOD } from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addHazardBand, addLamp, addSlotLights } from '#flyer/view/scenery/details.ts';
import { bareRock, carveRock, carvingFor, toppedRock } from '#flyer/view/scenery/rock.ts';
import { plainSolid } from '#flyer/view/scenery/solids.ts';
import { WINDOWS, windowedWall } from '#flyer/view/scenery/windows.ts';
import type { PropModels, StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addBlock, addLathe, addSlab, addStrut } from '#platform/model/faces.ts';
import type { LatheProfile } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import { ball as solidBall } from '#sim/flyer/world/solids.ts';

const CRYSTAL: LatheProfile = [
  [0.25, -0.4],
  [0.4, 0.8],
  [0, 1.3],
];

/** Pit props mark the mouth of each length, and crystals light the way through. */
function* cave(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const { hole, size } = prop;
  const carving = { ...carvingFor(builder, prop), proud: 0.6 };
  for (const solid of prop.solids) yield* carveRock(builder, solid, carving);
  // The top is out of reach, so it can be broken up.
  for (const across of [-0.38, -0.14, 0.12, 0.37]) {
    const radius = size.z * builder.between(0.34, 0.52);
    const knoll = solidBall('knoll', [across * size.x, size.y - radius * 0.2, 0], radius);
    yield* carveRock(builder, knoll, { ...carving, sunk: 0.8, facet: 8 });
  }
  const [bottom, front] = [Math.max(0, hole.bottom), size.z / 2 + 1];
  const wood = { colour: TIMBER, channels: { glow: 0.1 } };
  addSlab(builder, [0, hole.top - 0.2, front], [hole.width + 3, 1.2, 1.6], 0.15, wood);
  for (const side of SIDE_SIGNS) {
    yield;
    const x = (side * hole.width) / 2;
    addBlock(builder, [x + side * 0.3, bottom, front], [1.1, hole.top - bottom, 1.4], wood);
    addLamp(builder, [x + side * 0.3, hole.top - 1.4, front + 1], 0.45);
    for (let shard = 0; shard < 4; shard++) {
      const at: Triple = [x, builder.between(bottom, hole.top), builder.between(-front, front)];
      const style = { colour: builder.pick([0x5dffc8, 0xff5da2, SKY_BLUE]), channels: { glow: 1.5 } };
      builder.within({ at, turn: [builder.between(-0.6, 0.6), 0, side * builder.between(0.5, 1)] }, () =>
        addLathe(builder, [0, 0, 0], CRYSTAL, 4, style),
      );
    }
  }
}

/** Two leaning slabs of rock. */
function* slot(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  yield* bareRock(builder, prop);
  addSlotLights(builder, prop.solids);
}

/** Two air-race pylons. */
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
  cave,
  slot,
  trestle,
} satisfies Partial<PropModels>;
