import { TEAL, TIMBER } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addBlock, addDecal, rectanglePoints } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { FacetStyle } from '#worlds/flyer-parts/facets.ts';

const ADOBE = [0xfff4e0, 0xf7c98c, 0xffe4b8, 0xe89860];
export const DOORWAY = 0x3a1c24;
export const FIRELIGHT: FacetStyle = { colour: 0xff9a3a, channels: { glow: 0.8, nightGlow: 2.5 } };
export const PUEBLO_STOREY = 3.4;

export function plastered(builder: ChunkBuilder): FacetStyle {
  return { colour: builder.pick(ADOBE), channels: { glow: 0.06, nightGlow: 0.3 } };
}

/** A flat-roofed house, with a door and beam ends on each storey of its front, and windows in its sides. */
export function* puebloSteps(
  builder: ChunkBuilder,
  [x, y, z]: Triple,
  width: number,
  storeys: number,
): BuildSteps {
  const [wall, front] = [plastered(builder), z + width / 2];
  addBlock(builder, [x, y - 1, z], [width, storeys * PUEBLO_STOREY + 1, width], wall);
  addBlock(builder, [x, y + storeys * PUEBLO_STOREY, z], [width + 0.3, 0.4, width + 0.3], 0xc4643c, wall);
  for (let storey = 0; storey < storeys; storey++) {
    const floor = y + storey * PUEBLO_STOREY;
    const opening = builder.chance(0.35) ? FIRELIGHT : builder.pick([DOORWAY, DOORWAY, TEAL]);
    const door = x + builder.between(-0.2, 0.2) * width;
    addDecal(
      builder,
      front + 0.05,
      rectanglePoints(door - 0.55, floor + 0.5, door + 0.55, floor + 2.3),
      opening,
    );
    addBlock(builder, [x, floor + 1.2, z], [width + 0.1, 1.1, 1], opening);
    for (const across of [-0.3, 0, 0.3])
      addDecal(
        builder,
        front + 0.05,
        rectanglePoints(x + across * width - 0.2, floor + 2.7, x + across * width + 0.2, floor + 3.1),
        TIMBER,
      );
    yield;
  }
}
