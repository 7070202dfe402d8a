// Floating islands: a keel of dark rock under a lawn, and what stands on that.

import { Color } from 'three/webgpu';
import { CHARCOAL, OFF_WHITE, TIMBER } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import type { RockColours, StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import {
  addBlock,
  addCap,
  addLathe,
  addStrut,
  addWalls,
  circleLoop,
  type EdgeLoop,
} from '#platform/model/faces.ts';
import type { LatheProfile } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import { addArchway, addFlagpole, BRASSWORK, LIT_OPENING } from '#worlds/flyer-parts/ornaments.ts';
import { APRICOT, CRYSTAL, MARBLE, PEACOCK, SIGNAL_RED } from './colours.ts';

const BLOSSOM = [0xff8fa8, 0xffb08a, 0xff7a90];
const WATER = { colour: 0x7fd8f8, channels: { glow: 0.35 } };
const FOAM = { colour: 0xc8f0ff, channels: { glow: 0.35 } };
const SPIKE: LatheProfile = [
  [0, -1],
  [0.3, -0.25],
  [0.24, 0.3],
];
/** An onion dome of radius 1. */
const ONION: LatheProfile = [
  [0.9, 0],
  [1.12, 0.35],
  [1, 0.8],
  [0.5, 1.25],
  [0.12, 1.6],
  [0, 2.1],
];

/** Ragged rock through the radii and heights of `outline`, with a point below it and turf over its last level. */
export function* keel(builder: ChunkBuilder, outline: LatheProfile, colours: RockColours): BuildSteps {
  const [radius, top] = outline.at(-1)!;
  const sides = builder.detail > 0 ? 12 : 8;
  const ribs = Array.from({ length: sides }, () =>
    builder.between(1.04, 1.04 + Math.min(0.12, 0.7 / radius)),
  );
  const level = (out: number, y: number, ragged: number): EdgeLoop =>
    circleLoop([0, y, 0], out, sides).map(([x, , z], side) => [
      x * ribs[side]!,
      y - builder.between(0, ragged),
      z * ribs[side]!,
    ]);
  const turf = Math.min(radius * 0.12, (top - outline.at(-2)![1]) / 2);
  const point = builder.detail > 0 ? 2 : radius * 0.5;
  const hem = level(radius + 0.25, top - turf * 0.6, turf);
  const rock = [
    level(0.1, outline[0]![1] - point, 0),
    ...outline.slice(0, -1).map(([out, y]) => level(out, y, Math.min(1.2, radius * 0.14))),
    hem,
  ];
  for (let band = 0; band + 1 < rock.length; band++) {
    addWalls(builder, rock.slice(band, band + 2), (_, side) => ({
      colour: colours.beds[Math.min(3, band + (side % 4 === band ? 1 : 0))]!,
      channels: { rock: 1, nightGlow: 0.4 },
    }));
    yield;
  }
  const lawn = level(radius - 0.1, top + 0.05, 0);
  addWalls(builder, [hem, lawn], { colour: new Color(colours.top).multiplyScalar(0.6) });
  addCap(builder, lawn, { colour: colours.top, channels: { nightGlow: 0.08 } });
  yield;
  // The crystals that hold it up, and that mark it by night.
  const [out, y] = outline[1]!;
  const length = builder.detail > 0 ? Math.min(2.2, radius * 0.4) : radius * 0.3;
  for (const at of circleLoop([0, y - 0.2, 0], out * 0.95, builder.detail > 0 ? 5 : 3))
    builder.lathe(SPIKE, 4, { ...CRYSTAL, at, scale: length * builder.between(0.7, 1) });
  builder.halo([0, y - length, out], radius * 0.8, CRYSTAL.colour, 0.4);
  yield;
}

/** A stream that runs off the near edge of a lawn, and thins to nothing on its way down. */
export function addSpill(builder: ChunkBuilder, radius: number, top: number, drop: number): void {
  const half = radius * 0.11;
  const lip = radius * 1.04 + 0.9;
  const course = [
    [top + 0.15, radius * 0.45, 1],
    [top + 0.15, lip - 0.4, 1],
    [top - 0.7, lip, 1.1],
    [top - drop * 0.5, lip + 0.2, 0.9],
    [top - drop, lip + 0.2, 0.25],
  ] as const;
  for (let step = 1; step < course.length; step++)
    for (let strand = -1; strand <= 1; strand++) {
      const corner = (at: number, edge: number): Triple => {
        const [y, z, width] = course[at]!;
        return [((2 * strand + edge) / 3) * half * width, y, z];
      };
      builder.quad(
        [corner(step, -1), corner(step, 1), corner(step - 1, 1), corner(step - 1, -1)],
        step > 1 && strand !== 0 ? FOAM : WATER,
      );
    }
  addCap(builder, circleLoop([0, top + 0.14, radius * 0.45], half * 2, 8), WATER);
}

export function addOnionDome(builder: ChunkBuilder, at: Triple, radius: number, paint = BRASSWORK): void {
  builder.lathe(ONION, builder.detail > 0 && radius > 1 ? 10 : 6, { ...paint, at, scale: radius });
}

function* blossomTree(builder: ChunkBuilder, [x, y, z]: Triple, radius: number, rise: number): BuildSteps {
  const colour = builder.pick(BLOSSOM);
  const sides = builder.detail > 0 ? 8 : 6;
  addStrut(builder, [x, y, z], [x, y + rise, z], radius * 0.32, TIMBER);
  builder.ellipsoid(radius, { at: [x, y + rise, z], colour, channels: { nightGlow: 0.2 }, sides });
  yield;
  for (const at of circleLoop(
    [x, y + rise - radius * 0.35, z - 0.3],
    radius * 0.9,
    builder.detail > 0 ? 3 : 0,
  ))
    builder.ellipsoid(radius * 0.62, { at, colour: builder.pick(BLOSSOM), sides: 6 });
  yield;
}

/** A round white tower under a dome, with a lit arch toward the plane. */
export function* domedTurret(
  builder: ChunkBuilder,
  foot: Triple,
  radius: number,
  height: number,
): BuildSteps {
  const [x, y, z] = foot;
  const sides = builder.detail > 0 ? 10 : 6;
  const eaves = height - radius * 0.3;
  const wall = [[radius, 0] as const, [radius, eaves] as const, [radius * 1.2, height] as const];
  addLathe(builder, foot, wall, sides, (band) => (band === 0 ? MARBLE : BRASSWORK));
  const opening = Math.min(eaves * 0.7, radius * 1.5);
  addArchway(builder, [x, y + eaves * 0.92 - opening, z + radius + 0.05], radius * 0.7, opening, LIT_OPENING);
  yield;
  const colour = builder.pick([BRASSWORK.colour, PEACOCK, PEACOCK, SIGNAL_RED]);
  addOnionDome(builder, [x, y + height - 0.1, z], radius * 1.1, { ...BRASSWORK, colour });
  yield;
}

function addSheep(builder: ChunkBuilder, at: Triple): void {
  builder.within({ at, turn: [0, builder.between(0, 6), 0] }, () => {
    builder.ellipsoid([0.7, 0.45, 0.5], { at: [0, 0.55, 0], colour: OFF_WHITE, sides: 6 });
    addBlock(builder, [0.75, 0.45, 0], [0.4, 0.36, 0.32], CHARCOAL);
    addBlock(builder, [0, 0, 0], [0.7, 0.3, 0.3], CHARCOAL);
  });
}

/** A plane may skim a lawn, so sheep and flowers are all that it has without a solid. */
function* pasture(builder: ChunkBuilder, radius: number, top: number): BuildSteps {
  for (const [index, at] of circleLoop([0, top, 0], radius * 0.72, Math.round(radius * 0.8)).entries()) {
    if (index === 0) continue;
    if (index % 3 === 1) addSheep(builder, at);
    else builder.ellipsoid([0.9, 0.6, 0.9], { at, colour: builder.pick([...BLOSSOM, APRICOT]), sides: 5 });
    yield;
  }
  addLamp(builder, [radius * 0.6, top + 0.4, radius * 0.6], 0.3);
}

/** An island of the backdrop, with a hamlet of domes on it. */
function* farIsland(builder: ChunkBuilder, radius: number, depth: number, rock: RockColours): BuildSteps {
  yield* keel(
    builder,
    [
      [radius * 0.3, 0],
      [radius * 0.62, depth * 0.35],
      [radius * 0.95, depth * 0.75],
      [radius, depth],
    ],
    rock,
  );
  const [first, ...others] = circleLoop([0, depth, 0], radius * 0.55, 4).slice(1);
  const height = radius * builder.between(0.7, 1.2);
  yield* domedTurret(builder, [0, depth, 0], radius * 0.22, height);
  addFlagpole(builder, [0, depth + height + radius * 0.45, 0], radius * 0.25, SIGNAL_RED);
  if (builder.chance(0.5)) yield* domedTurret(builder, first!, radius * 0.2, radius * 0.4);
  for (const at of others) yield* blossomTree(builder, at, radius * 0.24, radius * 0.36);
  if (builder.chance(0.6)) addSpill(builder, radius, depth, depth * 2.2);
}

export function* floatingIsland(
  builder: ChunkBuilder,
  { solids, size, zone, world }: StaticProp,
): BuildSteps {
  const rock = world.obstacleRock!;
  const radius = size.x / 2;
  if (zone === 'backdrop') {
    const at: Triple = [0, size.x * builder.between(0.7, 1.5), 0];
    yield* builder.stepsWithin(
      { at, turn: [0, builder.between(-0.5, 0.5), 0] },
      farIsland(builder, radius, size.y, rock),
    );
    return;
  }
  const layers = solids.filter(({ part }) => part === 'layer');
  const corners = layers.map(({ half, position }) => [half.x, position.y - half.y] as const);
  yield* keel(builder, [...corners, [radius, size.y]], rock);
  yield* pasture(builder, radius, size.y);
  const find = (wanted: string): PropSolid | undefined => solids.find(({ part }) => part === wanted);
  const [crown, tower] = [find('crown'), find('tower')];
  if (crown) yield* blossomTree(builder, [0, size.y, 0], crown.half.x * 1.05, crown.position.y - size.y);
  else if (tower) yield* domedTurret(builder, [0, size.y, 0], tower.half.x * 1.05, 2 * tower.half.y);
  else addSpill(builder, radius, size.y, size.y - corners.at(-1)![1] + 1.5);
}
