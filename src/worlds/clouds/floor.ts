// The sea of billows that a plane skims, and the lanterns along its edges.

import { CREAM, LAMP_YELLOW } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import type { VergeSite } from '#flyer/view/scenery/world-look.ts';
import { addLathe } from '#platform/model/faces.ts';
import type { LatheProfile } from '#platform/model/primitives.ts';
import { addSwell, type CloudTones } from './billows.ts';
import { APRICOT, PEACOCK } from './colours.ts';

/** Metres between billows in the middle of the way. They are larger further out. */
const SWELL_GAP = 11;

const BUOY: LatheProfile = [
  [0.25, 0],
  [1.3, 1.7],
  [1.05, 2.8],
  [0, 3.3],
];

/** One row of the floor's billows. They stay low as far as the kerb, and heap up beyond it. */
function addSwells(
  builder: ChunkBuilder,
  { side, step, distance, kerb, inner }: VergeSite,
  tones: CloudTones,
): void {
  const stagger = (step + (side > 0 ? 1 : 0)) % 2;
  let gap = SWELL_GAP;
  for (let x = gap * (0.25 + 0.5 * stagger); x < kerb; x += gap, gap *= 1.3) {
    const [radius, z] = [gap * builder.between(0.55, 0.85), builder.between(-3.5, 3.5)];
    // Long waves run across the floor, so that it has lit ridges and shaded hollows.
    const wave = Math.sin(distance / 17 + (side * x) / 21) + Math.sin(distance / 41 - (side * x) / 13);
    const crest = Math.min(0.7, 1.1 * wave - 0.5);
    addSwell(builder, [side * x, crest, z], radius, tones);
    if (wave > 0.2 && x < 20)
      addSwell(builder, [side * x + builder.between(-5, 5), crest + 0.2, z + 4], 4.6, tones);
  }
  const radius = builder.between(10, 14);
  if (stagger && !inner)
    addSwell(builder, [side * (kerb + radius - 4), builder.between(3, 9), 0], radius, tones);
}

/** A lantern under a small balloon, which marks the edge of the way as a buoy does at sea. */
function addSkyBuoy(builder: ChunkBuilder, x: number, colour: number): void {
  const y = builder.between(8, 12);
  addLathe(builder, [x, y, 0], BUOY, 6, (_, side) => ({
    colour: side % 2 ? CREAM : colour,
    channels: { glow: 0.15, nightGlow: 1 },
  }));
  addLamp(builder, [x, y - 0.5, 0], 0.45);
  builder.lightPool([x, 1, 0], 12, 14, LAMP_YELLOW, 0.35);
}

export function addCloudFloor(builder: ChunkBuilder, site: VergeSite, tones: CloudTones): void {
  const { step, side, kerb, inner } = site;
  addSwells(builder, site, tones);
  if (step % 4 === 0 && !inner) addSkyBuoy(builder, side * (kerb + 1), side < 0 ? APRICOT : PEACOCK);
}
