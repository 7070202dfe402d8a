import { TIMBER } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addLathe, addWalls, circleLoop, type EdgeLoop } from '#platform/model/faces.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { facetSteps, mottled } from '#worlds/flyer-parts/facets.ts';
import { coverStyle, SNOW_STYLE } from './snow.ts';

const LARCH_GOLDS = [0xffa814, 0xf58c12, 0xffb52a, 0xee781a];
const FIR_GREENS = [0x1d5a50, 0x27705a];
/** For each whorl of boughs, its radius as a share of the tree's width, and its height as a share of the tree's. */
const WHORLS: readonly Pair[] = [
  [0.64, 0.23],
  [0.61, 0.33],
  [0.57, 0.43],
  [0.52, 0.54],
  [0.42, 0.65],
  [0.37, 0.76],
  [0.31, 0.86],
  [0.22, 0.96],
];
const BOUGH_TIPS = 6;

/** A golden larch or a snowy fir, in 60 vertices. */
export function addConifer(builder: ChunkBuilder, [x, y, z]: Triple, height: number): void {
  const isLarch = builder.chance(0.6);
  const colour = builder.pick(isLarch ? LARCH_GOLDS : FIR_GREENS);
  for (const [tier, radius] of [0.27, 0.2, 0.125].entries()) {
    const loops = [
      circleLoop([x, y + height * 0.3 * tier - 0.2, z], height * radius, 5),
      circleLoop([x, y + height * (0.58 + 0.21 * tier), z], 0.02, 5),
    ];
    const needles = {
      colour: mottled(builder, colour, 0.7 + 0.12 * tier),
      channels: { glow: isLarch ? 0.2 : 0 },
    };
    addWalls(builder, loops, !isLarch && tier === 2 ? SNOW_STYLE : needles);
  }
}

/** Whorls of drooping boughs, each a star, on a trunk that stands in a drift. */
export function* larch(builder: ChunkBuilder, { size, variant, world }: StaticProp): BuildSteps {
  const bark: Pair[] = [
    [size.x * 0.3, -0.5],
    [size.x * 0.14, 0.7],
    [size.x * 0.11, 2],
    [size.x * 0.1, size.y * 0.32],
  ];
  addLathe(builder, [0, 0, 0], bark, 7, (band) => (band === 0 ? coverStyle(world.rock) : TIMBER));
  yield;
  const gold = LARCH_GOLDS[2 * variant + (builder.chance(0.5) ? 1 : 0)]!;
  for (const [whorl, [radius, height]] of WHORLS.entries()) {
    const star = (reach: number, y: number, droop: number): EdgeLoop =>
      circleLoop([0, 0, 0], reach * size.x, 2 * BOUGH_TIPS).map(([x, , z], point): Triple => {
        const isTip = (point + whorl) % 2 === 0;
        const out = isTip ? builder.between(0.95, 1.05) : 0.74;
        return [x * out, size.y * (y - (isTip ? droop : 0)), z * out];
      });
    const isTop = whorl === WHORLS.length - 1;
    const loops = [
      star(0.08, height + 0.04, 0),
      star(radius, height + 0.015, 0.035),
      star(isTop ? 0 : radius * 0.42, height + 0.15, 0),
    ];
    yield* facetSteps(builder, loops, ({ band }) => ({
      colour: mottled(builder, gold, 0.75).multiplyScalar(band === 0 ? 0.45 : 0.75 + whorl * 0.04),
      channels: { glow: 0.3, nightGlow: 0.05 },
    }));
  }
}
