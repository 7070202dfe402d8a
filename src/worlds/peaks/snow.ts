// The peaks' materials.

import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { RockColours } from '#flyer/view/scenery/world-look.ts';
import { type FacetStyle, mottled } from '#worlds/flyer-parts/facets.ts';

export const FRESH_SNOW = 0xfffcf6;
export const BLUE_SLATE = [0x5b6486, 0x6f7796, 0x4c5576, 0x807f9a];
/** Rock in the plane's way is darker and warmer than the mountains behind it. */
export const DARK_GRANITE = [0x6c5c68, 0x82706f, 0x594d5c, 0x948078];
export const GLACIER_ICE = [0x7fd8f5, 0x52bdee, 0xb4ecff, 0x3fa4e4];

/** Snow gives back a little light at any hour, which keeps its shade clean and its shapes readable by night. */
export const SNOW_STYLE: FacetStyle = { colour: FRESH_SNOW, channels: { glow: 0.1, nightGlow: 0.02 } };

/** What lies on level ground in a region: snow, or turf. */
export function coverStyle({ top }: RockColours): FacetStyle {
  return top === FRESH_SNOW ? SNOW_STYLE : { colour: top };
}

export function iceStyle(builder: ChunkBuilder): FacetStyle {
  return {
    colour: mottled(builder, builder.pick(GLACIER_ICE), 0.9),
    channels: { glow: 0.22, nightGlow: 0.3 },
  };
}

export function stoneStyle(builder: ChunkBuilder, beds: readonly number[], nightGlow = 0): FacetStyle {
  return { colour: mottled(builder, builder.pick(beds), 0.85), channels: { rock: 1, nightGlow } };
}
