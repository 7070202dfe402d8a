// The forest's stone: overgrown cliffs, and the standing stones beside a gold ring.

import { Color } from 'three/webgpu';
import { OFF_WHITE } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { carveRock, carvingFor } from '#flyer/view/scenery/rock.ts';
import { bottomOf, topOf } from '#flyer/view/scenery/solids.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addBlock, addCap, addDecal, type EdgeLoop } from '#platform/model/faces.ts';
import type { QuadCorners } from '#platform/model/mesh-builder.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import { addCreeper, addFern, addFir, addShrub, FOLIAGE, UNDERGROWTH } from './plants.ts';

export const RUNE = { colour: 0xffb028, channels: { glow: 1.2, nightGlow: 1.5 } };
const BASALT = [0x8098a4, 0x9cacb0, 0x708c90, 0xb0b8ac];
const CAPS = [0x58a02c, 0x84bc34, 0x3c8430];
const LIT_STONE = { rock: 1, glow: 0.08, nightGlow: 0.3 };
const ON_TOP = [FOLIAGE.needles, FOLIAGE.needles, FOLIAGE.oak, FOLIAGE.amber];

/** A column of basalt that stands `proud` of a face at `z`, with a cap of moss. */
function addColumn(
  builder: ChunkBuilder,
  [x, bottom, z]: Triple,
  [width, top, proud]: Triple,
  lit: boolean,
): void {
  const level = (back: number, front: number): EdgeLoop => [
    [x - width * 0.55, back, z - 0.1],
    [x - width * 0.25, front, z + proud],
    [x + width * 0.25, front, z + proud],
    [x + width * 0.55, back, z - 0.1],
  ];
  const [foot, cap] = [level(bottom, bottom), level(top, top - width * 0.3)];
  const channels = lit ? LIT_STONE : { rock: 1 };
  const stone = new Color(builder.pick(BASALT));
  const moss = { colour: builder.pick(CAPS), channels: { glow: 0.06 } };
  for (const [face, shade] of [0.62, 1, 0.78].entries()) {
    const corners: QuadCorners = [foot[face]!, foot[face + 1]!, cap[face + 1]!, cap[face]!];
    builder.quad(corners, { colour: stone.clone().multiplyScalar(shade), channels });
  }
  addCap(builder, cap, moss);
}

/** One layer of a cliff, faced with columns and overgrown, on the three sides that a plane sees. */
function* columnedLayer(builder: ChunkBuilder, layer: PropSolid, { zone }: StaticProp): BuildSteps {
  const { half } = layer;
  const [bottom, top] = [bottomOf(layer) - 2, topOf(layer)];
  const inTheWay = zone === 'obstacle';
  const [girth, proud] = inTheWay ? [4, 1.1] : [zone === 'lining' ? 10 : 22, 2.4];
  addBlock(
    builder,
    [0, bottom, 0],
    [2 * half.x, top - bottom, 2 * half.z],
    { colour: 0x4c6468, channels: { rock: 1 } },
    CAPS[0],
  );
  for (const turn of [-1, 0, 1]) {
    const [across, out] = turn === 0 ? [half.x, half.z] : [half.z, half.x];
    const columns = Math.max(
      2,
      Math.round((2 * across) / (turn === 0 ? girth * 0.75 : girth * (bottom > 12 ? 2.2 : 1.5))),
    );
    const width = (2 * across) / columns;
    for (let column = 0; column < columns; column++) {
      const x = (column + 0.5) * width - across;
      const y = builder.chance(0.7)
        ? top + builder.between(0, 0.4)
        : builder.between(top - half.y * 1.3, top);
      builder.within({ turn: [0, (turn * Math.PI) / 2, 0] }, () => {
        addColumn(builder, [x, bottom, out], [width, y, proud * builder.between(0.6, 1)], inTheWay);
        if (!builder.chance(builder.detail * (turn === 0 ? 0.6 : 0.45))) return;
        if (y > top && turn === 0 && builder.chance(0.6))
          addShrub(builder, [x, top, out - proud * 0.6], [proud * 2, proud * 1.8], builder.pick(UNDERGROWTH));
        for (const aside of [-0.18, 0.15])
          addCreeper(
            builder,
            [x + aside * width, y - width * 0.3, out + proud + 0.05],
            width * 0.4,
            half.y * builder.between(0.5, 1.2),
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
    const [lip, z] = [size.y + 0.3, size.z / 2 + 2.6];
    const style = { colour: streak % 2 ? 0x9cdce8 : OFF_WHITE, channels: { glow: 0.35 } };
    builder.quad([at(0, -2, z + 2), at(1, -2, z + 2), at(1, lip - 4, z), at(0, lip - 4, z)], style);
    builder.quad([at(0, lip - 4, z), at(1, lip - 4, z), at(1, lip, z * 0.7), at(0, lip, z * 0.7)], style);
  }
}

export function* mossyCliff(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const { solids, size, zone } = prop;
  for (const layer of solids) yield* columnedLayer(builder, layer, prop);
  if (zone === 'obstacle') return;
  if (zone === 'backdrop') addFarFall(builder, prop);
  const { half } = solids.at(-1)!;
  for (let tree = 0; tree < (zone === 'lining' ? 3 : 1); tree++) {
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
