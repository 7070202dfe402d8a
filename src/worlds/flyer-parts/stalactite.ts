import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { addSpike, type FacetStyle, mottled, spireSteps } from './facets.ts';

/** A great stalactite, with its tip at the origin and smaller ones round it. It glows, as it can be hit. */
export function* stalactiteSteps(
  builder: ChunkBuilder,
  { size }: StaticProp,
  colours: readonly number[],
): BuildSteps {
  const style = (): FacetStyle => ({
    colour: mottled(builder, builder.pick(colours)),
    channels: { glow: 0.35 },
  });
  const profile: Pair[] = [
    [0, -0.9],
    [size.x * 0.15, 0.1],
    [size.x * 0.24, size.y * 0.2],
    [size.x * 0.3, size.y * 0.36],
    [size.x * 0.5, size.y * 0.48],
    [size.x * 0.52, size.y * 0.75],
    [size.x * 0.72, size.y + 0.6],
  ];
  yield* spireSteps(builder, { foot: [0, 0, 0], profile, sides: 8 }, style);
  for (let drip = 0; drip < 6; drip++) {
    const root: Triple = [Math.sin(drip) * size.x * 0.42, size.y * 0.58, Math.cos(drip) * size.x * 0.42];
    addSpike(builder, root, 0.5, -size.y * builder.between(0.2, 0.38), style());
  }
  yield;
}
