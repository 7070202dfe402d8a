import {
  CHARCOAL,
  CORAL,
  CREAM,
  LAWN,
  NAVY,
  OFF_WHITE,
  RED,
  SKY_BLUE,
  TEAL,
  WOOD,
  YELLOW,
} from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addPlinth } from '#flyer/view/scenery/details.ts';
import { plainSolid } from '#flyer/view/scenery/solids.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addDecal, discPoints, rectanglePoints } from '#platform/model/faces.ts';
import type { Pair } from '#platform/model/transform.ts';
import { frameMatrix } from '#platform/model/transform.ts';

/** Flat shapes from the back to the front, within a square from -1 to 1. */
type Poster = { readonly paper: number; readonly shapes: readonly (readonly [readonly Pair[], number])[] };

function triangle(...at: number[]): readonly Pair[] {
  return [0, 2, 4].map((index) => [at[index]!, at[index + 1]!]);
}

const POSTERS: readonly Poster[] = [
  {
    paper: SKY_BLUE,
    shapes: [
      [discPoints(0, 0, 0.95, 20), CREAM],
      [discPoints(0, -0.75, 0.55).map(([x, y]) => [x * 1.25, -0.52 + (y + 0.75) * 0.45]), LAWN],
      [rectanglePoints(0.05, -0.5, 0.12, 0.72), NAVY],
      [triangle(0.12, 0.25, 0.7, 0.5, 0.12, 0.72), RED],
      [discPoints(-0.3, -0.42, 0.14), OFF_WHITE],
    ],
  },
  {
    paper: TEAL,
    shapes: [
      [triangle(-0.36, 0.05, 0, -0.95, 0.36, 0.05), WOOD],
      [discPoints(-0.2, 0.15, 0.3), CREAM],
      [discPoints(0.2, 0.15, 0.3), 0x7c4a2d],
      [discPoints(0, 0.48, 0.32), 0xf9aec6],
      [discPoints(0.06, 0.84, 0.1), RED],
    ],
  },
  {
    paper: CORAL,
    shapes: [
      [triangle(-0.95, 0.35, -0.4, -0.4, -0.2, 0), YELLOW],
      [discPoints(0, -0.2, 0.58), YELLOW],
      [triangle(0.6, 0.25, 1, 0.4, 0.6, 0.55), CREAM],
      [discPoints(0.36, 0.4, 0.36), YELLOW],
      [discPoints(0.46, 0.48, 0.07), CHARCOAL],
      [triangle(-0.4, 0, 0, -0.5, 0.25, -0.1), 0xf09a1e],
    ],
  },
  {
    paper: 0x7a5ad8,
    shapes: [
      [discPoints(0, 0, 0.9, 20), WOOD],
      [discPoints(0, 0.04, 0.76, 9), 0xff8fb8],
      [discPoints(0, 0, 0.34), WOOD],
      [discPoints(0, 0, 0.24), 0x7a5ad8],
    ],
  },
];

export function* billboard(builder: ChunkBuilder, { solids, variant }: StaticProp): BuildSteps {
  const board = solids[0]!;
  const { x, y, z } = board.half;
  const { paper, shapes } = POSTERS[variant]!;
  const scale = 0.85 * Math.min(x, y);
  for (const solid of solids) yield* plainSolid(builder, solid, NAVY);
  for (const post of solids.slice(1)) addPlinth(builder, post.position.x, 0.5, 0.5);
  yield;
  builder.within(frameMatrix(board), () => {
    const print = (shape: readonly Pair[], colour: number, layer: number): void =>
      addDecal(builder, z + 0.03 * layer, shape, { colour, channels: { glow: 0.15, nightGlow: 0.7 } });
    print(rectanglePoints(0.45 - x, 0.45 - y, x - 0.45, y - 0.45), paper, 1);
    // A wide board has room for lines of print beside its picture.
    const aside = x > 1.4 * y ? x - y : 0;
    for (const [layer, [shape, colour]] of shapes.entries())
      print(
        shape.map(([across, up]) => [across * scale - aside, up * scale]),
        colour,
        layer + 2,
      );
    if (aside === 0) return;
    for (const [line, share] of [1, 0.7, 0.85].entries()) {
      const [left, top] = [y - aside + 0.3, y * (0.55 - 0.42 * line)];
      print(
        rectanglePoints(left, top - y * 0.24, left + (x - 1.4 - left) * share, top),
        line === 0 ? YELLOW : OFF_WHITE,
        2,
      );
    }
  });
}
