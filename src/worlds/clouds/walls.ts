// The clouds' walls: a rampart beside a slot or a dare, a bank of cloud within a fork, and the pylons of a gap.

import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import { carveRock, carvingFor } from '#flyer/view/scenery/rock.ts';
import { bottomOf, topOf } from '#flyer/view/scenery/solids.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addBlock, addSlab } from '#platform/model/faces.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import { addFlagpole, archRow, BRASSWORK, LIT_OPENING, onEachWall } from '#worlds/flyer-parts/ornaments.ts';
import { type CloudTones, cloudBank, TROUGH } from './billows.ts';
import { APRICOT, MARBLE, MIDNIGHT, PEACOCK, SIGNAL_RED } from './colours.ts';
import { addOnionDome } from './islands.ts';

/** One storey of arcades, under a brass cornice. */
export function* arcadedStorey(builder: ChunkBuilder, solid: PropSolid, wall = MARBLE): BuildSteps {
  const [width, height, depth] = [2 * solid.half.x, 2 * solid.half.y, 2 * solid.half.z];
  const bottom = bottomOf(solid);
  addBlock(builder, [0, bottom, 0], [width, height, depth], wall);
  addSlab(builder, [0, topOf(solid) - 0.7, 0], [width + 0.7, 0.8, depth + 0.7], 0.2, BRASSWORK, PEACOCK);
  yield;
  const rows = Math.max(1, Math.round(height / 7));
  const step = (height - 0.7) / rows;
  for (let row = 0; row < rows; row++)
    yield* onEachWall(builder, width, depth, (length) =>
      archRow(builder, length, bottom + (row + 0.14) * step, step * 0.72, 5.2, () =>
        builder.chance(0.5) ? LIT_OPENING : MIDNIGHT,
      ),
    );
}

function* rampart(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const [foot, ...storeys] = prop.solids as [PropSolid, ...PropSolid[]];
  const sunk = {
    ...foot,
    position: { ...foot.position, y: foot.position.y - TROUGH / 2 },
    half: { ...foot.half, y: foot.half.y + TROUGH / 2 },
  };
  yield* carveRock(builder, sunk, { ...carvingFor(builder, prop), proud: 0.5 });
  for (const [index, storey] of storeys.entries())
    yield* arcadedStorey(builder, storey, index === 1 ? { ...MARBLE, colour: APRICOT } : MARBLE);
  const { half } = storeys.at(-1)!;
  // A dare's wall is low enough to skim over, so only its flag stands above it.
  if (prop.size.y > 22) addOnionDome(builder, [0, prop.size.y, half.z - half.x], Math.min(4, half.x * 0.8));
  addFlagpole(builder, [0, prop.size.y, -half.z / 2], 3, SIGNAL_RED);
  yield;
}

export function skyWall(builder: ChunkBuilder, prop: StaticProp, tones: CloudTones): BuildSteps {
  return prop.zone === 'obstacle' ? rampart(builder, prop) : cloudBank(builder, prop, tones);
}

export function* skyPylons(builder: ChunkBuilder, { solids }: StaticProp): BuildSteps {
  for (const solid of solids) {
    const { x } = solid.position;
    const [width, depth, top] = [2 * solid.half.x, 2 * solid.half.z, topOf(solid)];
    addBlock(builder, [x, -TROUGH, 0], [width, top + TROUGH, depth], { ...MARBLE, colour: PEACOCK });
    for (const y of [0.6, top / 2]) addBlock(builder, [x, y, 0], [width + 0.3, 0.6, depth + 0.3], BRASSWORK);
    addSlab(builder, [x, top - 0.6, 0], [width + 0.4, 0.6, depth + 0.4], 0.12, BRASSWORK);
    yield;
    addOnionDome(builder, [x, top, 0], width * 0.4);
    addLamp(builder, [x, top * 0.76, depth / 2 + 0.2], 0.35);
    yield;
  }
}
