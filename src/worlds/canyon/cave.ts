import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { caveSteps } from '#worlds/flyer-parts/caves.ts';
import { beddedPaint } from './desert.ts';

/** A cave of crystals in the world's own rock, with a lamp on each side of its mouth. */
export function* rockCave(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const { hole, size, world } = prop;

  yield* caveSteps(builder, prop, {
    outside: beddedPaint(builder, world.rock, { glow: 0.2, nightGlow: 0.3 }),
    lit: 0xfff0cc,
    dark: [0x3c2838, 0x4c3040, 0x2c2032, 0x583a44],
    isIce: false,
    crystals: [0xb45cff, 0x2fe6d0, 0xff5da2, 0xffa63a],
    drips: 0xa87868,
    stream: 0x128c9c,
  });
  if (hole.inTunnel?.index) return;
  for (const side of SIDE_SIGNS)
    addLamp(builder, [side * (hole.width / 2 + 0.6), hole.top * 0.7, size.z / 2 + 2], 0.45);
}
