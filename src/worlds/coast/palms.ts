// The palms of the coast's tropical region.

import { Color } from 'three/webgpu';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { circleLoop, type EdgeLoop } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import { addTwoSided } from '#worlds/flyer-parts/ornaments.ts';
import { addLimb, topLit } from '#worlds/flyer-parts/skins.ts';

const STEM = topLit(new Color(0x7c4a2d), new Color(0xd8a870));
const FRONDS = [0x3c9c40, 0x6cc040];

export function addPalm(builder: ChunkBuilder, [x, y, z]: Triple, height: number): void {
  const top: Triple = [x + height * builder.between(-0.25, 0.25), y + height, z];
  addLimb(
    builder,
    [
      [x, y - 0.5, z, height * 0.06],
      [(x + 3 * top[0]) / 4, y + height / 2, z, height * 0.04],
      [...top, height * 0.03],
    ],
    4,
    STEM,
  );
  for (const [frond, [east, , south]] of circleLoop([0, 0, 0], height * 0.5, 5).entries()) {
    const at = (out: number, aside: number, up: number): Triple => [
      top[0] + east * out + south * aside,
      top[1] + up * height,
      top[2] + south * out - east * aside,
    ];
    const blade: EdgeLoop = [top, at(0.5, -0.2, -0.04), at(1, 0, -0.2), at(0.5, 0.2, 0.14)];
    addTwoSided(builder, blade, { colour: FRONDS[frond % 2]!, channels: { glow: 0.1 } });
  }
}
