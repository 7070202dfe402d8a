// What the forest's people have built: huts round trunks, and bridges between them.

import { BRIGHTS, CORAL, CREAM, LAMP_YELLOW, RED, TEAL, TIMBER, WOOD } from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import {
  addDecal,
  addLathe,
  addStrut,
  addWalls,
  circleLoop,
  discPoints,
  type EdgeLoop,
  rectangleLoop,
  rectanglePoints,
} from '#platform/model/faces.ts';
import type { QuadStyle } from '#platform/model/mesh-builder.ts';
import type { Triple } from '#platform/model/transform.ts';

export const HUT_LIGHT = { colour: LAMP_YELLOW, channels: { glow: 0.9, nightGlow: 2.2 } };
const PLANKS = [0xe8b070, WOOD];
const HUT_HEIGHT = 4;
const RAIL_HEIGHT = 1.3;

/** Paint that shows in the shade of the canopy. */
function bright(colour: number): QuadStyle<'glow' | 'nightGlow'> {
  return { colour, channels: { glow: 0.16, nightGlow: 0.25 } };
}

/** A flag that hangs from a rope, and faces the oncoming plane. */
function addPennant(builder: ChunkBuilder, [x, y, z]: Triple, size: number): void {
  addDecal(
    builder,
    z,
    [
      [x - size / 2, y],
      [x, y - size * 1.2],
      [x + size / 2, y],
    ],
    bright(builder.pick(BRIGHTS)),
  );
}

/** A round window with a frame and a cross, on a wall at `z`. */
export function addRoundWindow(builder: ChunkBuilder, [x, y, z]: Triple, radius: number): void {
  addDecal(builder, z + 0.06, discPoints(x, y, radius * 1.3, 8), TIMBER);
  addDecal(builder, z + 0.12, discPoints(x, y, radius, 8), HUT_LIGHT);
  addDecal(builder, z + 0.18, rectanglePoints(x - 0.08, y - radius, x + 0.08, y + radius), TIMBER);
}

/** A round deck whose floor is at `y`, with its props, its rail and its flags. */
function* deck(builder: ChunkBuilder, trunk: number, y: number, radius: number): BuildSteps {
  const profile = [
    [trunk, -0.6],
    [radius, -0.6],
    [radius, 0],
    [trunk, 0],
  ] as const;
  addLathe(builder, [0, y, 0], profile, 12, (band, side) => bright(band === 1 ? TIMBER : PLANKS[side % 2]!));
  yield;
  for (const [x, , z] of circleLoop([0, 0, 0], 1, 6))
    addStrut(
      builder,
      [x * trunk, y - 4, z * trunk],
      [x * radius * 0.85, y - 0.5, z * radius * 0.85],
      0.5,
      bright(WOOD),
    );
  const rail = (up: number): EdgeLoop => circleLoop([0, y + up, 0], radius, 12);
  addWalls(builder, [rail(RAIL_HEIGHT - 0.25), rail(RAIL_HEIGHT)], bright(CREAM));
  yield;
  for (const [x, , z] of rail(0).filter((post) => post[2] > -radius * 0.6)) {
    addDecal(builder, z, rectanglePoints(x - 0.13, y, x + 0.13, y + RAIL_HEIGHT), bright(CREAM));
    addPennant(builder, [x, y - 0.6, z], 1.1);
  }
  for (const side of SIDE_SIGNS)
    addLamp(builder, [side * radius * 0.87, y + RAIL_HEIGHT + 0.4, radius / 2], 0.45);
  yield;
}

/** A boarded hut with a shingled roof, round a trunk, on a deck of this `radius` at the height `y`. */
export function* treeHut(builder: ChunkBuilder, trunk: number, y: number, radius: number): BuildSteps {
  yield* deck(builder, trunk, y, radius);
  const width = radius * 1.24;
  const square = (across: number, up: number): EdgeLoop => rectangleLoop([0, y + up, 0], across, across);
  const boards = [0, 0.25, 0.5, 0.75, 1].map((up) => square(width, up * HUT_HEIGHT));
  addWalls(builder, boards, (band) => bright(band % 2 ? 0xffe0a8 : 0xf0c488));
  const roof = builder.pick([RED, TEAL, CORAL, 0x3a78d0]);
  const eaves = HUT_HEIGHT - 0.3;
  const shingles = [
    square(width, eaves),
    square(width + 2.4, eaves),
    square(width + 2.4, eaves + 0.35),
    square(width * 0.92, eaves + 2),
    square(width * 0.96, eaves + 2.1),
    square(trunk * 1.5, eaves + 4.6),
  ];
  addWalls(builder, shingles, (band) => bright(band === 0 ? TIMBER : band % 2 ? CREAM : roof));
  yield;
  for (const turn of [-1, 0, 1]) {
    builder.within({ turn: [0, (turn * Math.PI) / 2, 0] }, () => {
      for (const side of SIDE_SIGNS) addRoundWindow(builder, [side * width * 0.3, y + 2.3, width / 2], 0.85);
      const door = [
        [-0.9, y],
        [0.9, y],
        [0.9, y + 2.4],
        [0.45, y + 3],
        [-0.45, y + 3],
        [-0.9, y + 2.4],
      ] as const;
      if (turn === 0) addDecal(builder, width / 2 + 0.06, door, bright(roof));
    });
    yield;
  }
}

/** Steps that wind up a trunk, as far as the height `top`. */
export function* spiralStair(builder: ChunkBuilder, trunk: number, bottom: number, top: number): BuildSteps {
  const first = builder.between(0, 6);
  for (let step = 0; bottom + step * 0.7 < top; step++) {
    const [angle, y] = [first + (step * 1.3) / trunk, bottom + step * 0.7];
    const at = (out: number): Triple => [out * Math.sin(angle), y, out * Math.cos(angle)];
    // The far side of the trunk is never seen.
    if (Math.cos(angle) < -0.5) continue;
    addStrut(builder, at(trunk), at(trunk + 1.9), 0.55, bright(PLANKS[0]!));
    yield;
  }
}

/** A walk of planks that is `low` in the middle and two metres higher at its ends, `span` apart. */
export function* plankWalk(builder: ChunkBuilder, span: number, low: number, depth: number): BuildSteps {
  const planks = 26;
  const front = depth / 2;
  const at = (plank: number, up: number, z: number): Triple => {
    const share = (2 * plank) / planks - 1;
    return [(share * span) / 2, low + 2 * Math.abs(share) + up, z];
  };
  const section = (plank: number): EdgeLoop => [
    at(plank, 0.6, front),
    at(plank, 0, front),
    at(plank, 0, -front),
    at(plank, 0.6, -front),
  ];
  const rope = bright(CREAM);
  for (let plank = 0; plank < planks; plank++) {
    addWalls(builder, [section(plank), section(plank + 1)], bright(plank % 2 ? PLANKS[0]! : 0xa86434));
    const [foot, hand] = [at(plank, 0.6, front), at(plank, 2.2, front)];
    addDecal(builder, front, rectanglePoints(foot[0] - 0.09, foot[1], foot[0] + 0.09, hand[1]), rope);
    addPennant(builder, at(plank + 0.5, 2.15, front + 0.1), 1.15);
    if (plank % 5 === 3) addLamp(builder, at(plank, 2.6, front), 0.4);
    yield;
  }
  for (const z of [-front, front])
    for (const end of [0, planks]) addStrut(builder, at(planks / 2, 2.2, z), at(end, 2.2, z), 0.22, rope);
}
