// The small things under a journey along the coast: in its bays, and on the headland of its high road.

import { Color } from 'three/webgpu';
import {
  BRIGHTS,
  CHARCOAL,
  CORAL,
  CREAM,
  OFF_WHITE,
  PASTELS,
  RED,
  TIMBER,
  WOOD,
} from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp, addTree, WATER_LEVEL } from '#flyer/view/scenery/details.ts';
import { WINDOWS, windowedWall } from '#flyer/view/scenery/windows.ts';
import type { VergeSite } from '#flyer/view/scenery/world-look.ts';
import {
  addBlock,
  addCap,
  addStrut,
  addWalls,
  circleLoop,
  type EdgeLoop,
  rectangleLoop,
} from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import { floodlit } from '#worlds/flyer-parts/markers.ts';
import { addTwoSided } from '#worlds/flyer-parts/ornaments.ts';
import { addLimb, addSkin, topLit } from '#worlds/flyer-parts/skins.ts';
import { moundLoops, STARBOARD_GREEN, TUSSOCKS } from './shore.ts';
import { addBuoy, addCottage } from './world.ts';

const WET_ROCK = topLit(new Color(0x202c38), new Color(0x7c8894));
const DOLPHIN = topLit(new Color(0xdce8f0), new Color(0x3c6088), { nightGlow: 0.2 });
const WOOL = topLit(new Color(0xb8b0a0), new Color(0xffffff), { nightGlow: 0.15 });
const SAND = topLit(new Color(0x58c4c4), new Color(0xf0d9a8));
const SHALLOWS = { colour: 0x58c4c4, channels: { nightGlow: 0.12 } };
const FOAM = { colour: OFF_WHITE, channels: { nightGlow: 0.12 } };

/** Pale water round something small, which is cheaper than surf. */
function addWash(builder: ChunkBuilder, radius: number): void {
  for (const [ring, style] of [SHALLOWS, FOAM].entries()) {
    const edge = circleLoop([0, 0, 0], radius * (1.6 - 0.45 * ring), 8).map(([x, , z]): Triple => {
      const rag = builder.between(0.85, 1.15);
      return [x * rag, WATER_LEVEL + 0.12 + 0.1 * ring, z * rag];
    });
    addCap(builder, edge, style);
  }
}

function addReef(builder: ChunkBuilder): void {
  const radius = builder.between(1.8, 3.4);
  addWash(builder, radius);
  addSkin(builder, moundLoops(builder, [0, -0.2, 0], radius, 1.5), WET_ROCK);
  addSkin(builder, moundLoops(builder, [radius, -0.3, 1], radius / 2, 0.9), WET_ROCK);
}

function addDolphins(builder: ChunkBuilder): void {
  for (const [x, z] of [
    [-1.5, 0],
    [1.5, 2.4],
  ] as const)
    builder.within({ at: [x, 0, z] }, () => {
      addLimb(
        builder,
        [
          [-2.2, -0.6, 0, 0.15],
          [-1.2, 0.5, 0, 0.4],
          [0.2, 0.85, 0, 0.55],
          [1.4, 0.4, 0, 0.42],
          [2.2, -0.2, 0, 0],
        ],
        5,
        DOLPHIN,
      );
      addLimb(
        builder,
        [
          [0.1, 1.1, 0, 0.35],
          [-0.5, 1.8, 0, 0],
        ],
        3,
        DOLPHIN,
      );
    });
  addWash(builder, 1.2);
}

/** An open boat, `length` from stem to stern, with its bow toward -z. */
function addHull(builder: ChunkBuilder, length: number): void {
  const outline = [
    [-0.14, 0.5],
    [0.14, 0.5],
    [0.19, 0],
    [0.12, -0.3],
    [0, -0.55],
    [-0.12, -0.3],
    [-0.19, 0],
  ] as const;
  const level = (y: number, share: number): EdgeLoop =>
    outline.map(([x, z]) => [x * length * share, y * length, z * length * share]);
  const paint = floodlit(builder.pick(BRIGHTS));
  addWalls(builder, [level(-0.12, 0.75), level(0.07, 0.98), level(0.11, 1)], (band) =>
    band ? floodlit(OFF_WHITE) : paint,
  );
  addCap(builder, level(0.1, 0.98), floodlit(WOOD));
}

function addDinghy(builder: ChunkBuilder): void {
  addHull(builder, 5.5);
  for (const z of [-0.6, 1.2]) addBlock(builder, [0, 0.5, z], [1.7, 0.2, 0.5], CREAM);
}

function addYacht(builder: ChunkBuilder): void {
  addHull(builder, 10);
  addStrut(builder, [0, 1, -1], [0, 13, -1], 0.25, TIMBER);
  const sail = (corners: EdgeLoop, colour: number): void => {
    addTwoSided(builder, corners, { colour, channels: { glow: 0.2 } });
  };
  sail(
    [
      [0, 2, -1],
      [2.6, 2.2, 4.4],
      [1.9, 7.5, 2.4],
      [0, 13, -1],
    ],
    OFF_WHITE,
  );
  sail(
    [
      [0, 1.4, -5.4],
      [2.4, 1.8, -1.2],
      [1.6, 6, -1.6],
      [0, 12, -1.1],
    ],
    builder.pick(BRIGHTS),
  );
  addLamp(builder, [0, 13.3, -1], 0.3);
}

function addSandbank(builder: ChunkBuilder): void {
  addWash(builder, 4.5);
  addSkin(builder, moundLoops(builder, [0, -0.2, 0], 5.4, 0.7), SAND);
  addSkin(builder, moundLoops(builder, [1, 0.5, 0], 1.4, 0.7), builder.pick(TUSSOCKS));
}

function addSheep(builder: ChunkBuilder): void {
  addLimb(
    builder,
    [
      [-1.1, 0.8, 0, 0],
      [-0.8, 0.8, 0, 0.65],
      [0.7, 0.8, 0, 0.65],
      [1, 0.8, 0, 0],
    ],
    6,
    WOOL,
  );
  addBlock(builder, [1.2, 0.7, 0], [0.6, 0.55, 0.5], CHARCOAL);
  for (const x of [-0.5, 0.5]) addStrut(builder, [x, 0, 0], [x, 0.4, 0], 0.3, CHARCOAL);
}

function addScrub(builder: ChunkBuilder): void {
  const style = builder.pick(TUSSOCKS);
  for (const x of [-1.4, 1.4])
    addSkin(builder, moundLoops(builder, [x, 0, 0], builder.between(1.4, 2.6), 1.3), style);
}

/** A house or a copse of a few faces, for the hills. Houses keep to the shore. */
export function addHillside(builder: ChunkBuilder, height: number): void {
  if (height > 0.5 || builder.chance(0.5)) {
    addSkin(builder, moundLoops(builder, [0, 1, 0], builder.between(3, 6), 5), TUSSOCKS[0]!);
    return;
  }
  addBlock(builder, [0, -3, 0], [8, 8.5, 6], windowedWall(builder.pick(PASTELS), WINDOWS.cottage), CORAL);
  addWalls(builder, [rectangleLoop([0, 5.5, 0], 9, 7), rectangleLoop([0, 8.5, 0], 8, 0.05)], CORAL);
}

const AFLOAT = [addReef, addReef, addDinghy, addDolphins, addSandbank];
const ASHORE = [addSheep, addScrub, addScrub];

export function coastVerge(
  builder: ChunkBuilder,
  { step, side, kerb, ground, inner, isFree }: VergeSite,
): void {
  const ashore = ground > 0.5;
  const place = (x: number, add: (builder: ChunkBuilder) => void): void => {
    const at: Triple = [side * x, 0, builder.between(-4, 4)];
    if (isFree(at[0])) builder.within({ at, turn: [0, builder.between(-1, 1), 0] }, () => add(builder));
  };
  // Each lane of the floor has its own chance, so a wide bay has as much to the acre as a narrow sound.
  for (let lane = 5; lane < kerb; lane += 20)
    if (builder.chance(ashore ? 0.8 : 0.3))
      place(builder.between(lane, Math.min(kerb, lane + 20)), builder.pick(ashore ? ASHORE : AFLOAT));
  if (ashore) {
    addBlock(builder, [side * kerb, -0.5, 0], [0.9, 1.6, 10.5], 0x8c9498, 0xc4c4c0);
    if (inner) return;
    if (step % 5 === 2) place(kerb + 5, () => addCottage(builder, [0, 1, 0], builder.pick(PASTELS), CORAL));
    else if (builder.chance(0.4)) place(kerb + 3, () => addTree(builder, [0, 0, 0], builder.between(2, 3)));
  } else if (step % 4 === 0) addBuoy(builder, [side * kerb, 0, 0], side < 0 ? RED : STARBOARD_GREEN);
  else if (!inner && builder.chance(0.14)) place(kerb + builder.between(4, 16), addYacht);
}
