// Where things stand beside the river of a journey's valley, in the canyon and the peaks.

import { LAMP_YELLOW } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { VergeSite } from '#flyer/view/scenery/world-look.ts';
import type { Triple } from '#platform/model/transform.ts';
import { addSpike } from './facets.ts';

/** Metres from the middle of the river to its lanterns, and between one thing on the floor and the next. */
const BANK = 9;
const SPOT_SPACING = 13;

/** Free places for low things, from the river's bank to the kerb. `river` is the offset of the river's middle. */
export function floorSpots(
  builder: ChunkBuilder,
  { side, kerb, isFree }: VergeSite,
  river: number,
): Triple[] {
  const spots: Triple[] = [];
  for (let from = BANK + 1; from < kerb - 4; from += SPOT_SPACING) {
    const x = river + side * builder.between(from, Math.min(from + SPOT_SPACING, kerb));
    if (isFree(x) && builder.chance(0.6 + 0.3 * builder.detail)) spots.push([x, 0, builder.between(-6, 6)]);
  }
  return spots;
}

/** By night, lanterns on the two banks in turn lay pools of light along the way. */
export function addBankLantern(
  builder: ChunkBuilder,
  { step, side, isFree }: VergeSite,
  river: number,
  colour = LAMP_YELLOW,
): void {
  const x = river + side * BANK;
  if (step % 2 !== (side < 0 ? 0 : 1) || !isFree(x)) return;
  addSpike(builder, [x, 0, 0], 0.45, 1.3, { colour, channels: { glow: 0.2, nightGlow: 3 } });
  builder.halo([x, 0.9, 0], 2.4, colour);
  builder.lightPool([x, 0.3, 0], 8, 10, colour, 0.4);
}
