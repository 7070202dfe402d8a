// The forest's stone: overgrown cliffs, and the standing stones beside a gold ring.

import { OFF_WHITE } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { bareRock, carveRock, carvingFor } from '#flyer/view/scenery/rock.ts';
import { topOf } from '#flyer/view/scenery/solids.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addDecal } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import { addBush, addCreeper, addFern, addFir, FOLIAGE, UNDERGROWTH } from './plants.ts';

export const RUNE = { colour: 0xffb028, channels: { glow: 1.2, nightGlow: 1.5 } };
const ON_TOP = [FOLIAGE.needles, FOLIAGE.needles, FOLIAGE.oak, FOLIAGE.amber];

/** Bushes along the top edges of a layer of rock, with creepers hanging from them. The far face is never seen. */
function* overgrowth(builder: ChunkBuilder, layer: PropSolid, size: number): BuildSteps {
  const { half } = layer;
  const y = topOf(layer);
  for (const turn of [-1, 0, 1]) {
    const [across, out] = turn === 0 ? [half.x, half.z] : [half.z, half.x];
    for (let x = size - across; x < across - size; x += size * builder.between(3, 6)) {
      builder.within({ turn: [0, (turn * Math.PI) / 2, 0] }, () => {
        addBush(builder, [x, y - 0.3, out - size * 0.4], [size, size * 0.8], builder.pick(UNDERGROWTH));
        for (const aside of [-0.6, 0.1, 0.7])
          addCreeper(
            builder,
            [x + aside * size, y, out + (turn === 0 ? 1.9 : 0.9)],
            size * 0.7,
            half.y * builder.between(0.6, 1.7),
          );
      });
      yield;
    }
  }
}

/** A ribbon of water down a far cliff's face, in streaks of white and blue. */
function addFarFall(builder: ChunkBuilder, { size }: StaticProp): void {
  const left = builder.between(-0.25, 0.1) * size.x;
  for (let streak = 0; streak < 5; streak++) {
    const at = (edge: number, y: number, z: number): Triple => [left + (streak + edge) * 1.5, y, z];
    const [lip, z] = [size.y + 0.3, size.z / 2 + 2.2];
    const style = { colour: streak % 2 ? 0x9cdce8 : OFF_WHITE, channels: { glow: 0.35 } };
    builder.quad([at(0, -2, z + 2), at(1, -2, z + 2), at(1, lip - 4, z), at(0, lip - 4, z)], style);
    builder.quad([at(0, lip - 4, z), at(1, lip - 4, z), at(1, lip, z * 0.7), at(0, lip, z * 0.7)], style);
  }
}

export function* mossyCliff(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const { solids, size, zone } = prop;
  yield* bareRock(builder, prop);
  if (zone === 'backdrop') addFarFall(builder, prop);
  else for (const layer of solids.slice(-2)) yield* overgrowth(builder, layer, zone === 'obstacle' ? 2 : 4.5);
  if (zone === 'obstacle') return;
  const { half } = solids.at(-1)!;
  for (let tree = 0; tree < (zone === 'lining' ? 6 : 2); tree++) {
    yield;
    const foot: Triple = [builder.between(-0.6, 0.6) * half.x, size.y, builder.between(-0.8, 0.8) * half.z];
    addFir(builder, foot, Math.min(half.x * 2.5, builder.between(18, 32)), builder.pick(ON_TOP));
  }
}

/** Two pale stones, each with a line of glowing marks. */
export function* standingStones(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const colours = { beds: [0xd8dcc4, 0xf0ecd8], top: 0x6fb42e };
  for (const stone of prop.solids) {
    yield* carveRock(builder, stone, { ...carvingFor(builder, prop), colours, proud: 0.4, facet: 1.4 });
    const {
      position: { x },
      half,
    } = stone;
    for (let y = 1.6; y < 2 * half.y - 0.6; y += 1.4)
      addDecal(
        builder,
        half.z + 0.45,
        [
          [x, y - 0.6],
          [x + 0.45, y],
          [x, y + 0.6],
          [x - 0.45, y],
        ],
        RUNE,
      );
    addFern(builder, [x, 0, half.z], 2.2, 0.9);
    builder.halo([x, half.y, half.z], 3, RUNE.colour, 0.6);
    yield;
  }
}
