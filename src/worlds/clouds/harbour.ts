// What airships need: docks and mooring masts, and the ships of the backdrop.

import { CREAM, LAMP_YELLOW, TIMBER, WOOD } from '#flyer/view/palette.ts';
import type { SceneryStyle } from '#flyer/view/scenery/chunk-builder.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addBeacon, addLamp } from '#flyer/view/scenery/details.ts';
import { bottomOf, topOf } from '#flyer/view/scenery/solids.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import {
  addBlock,
  addCap,
  addDecal,
  addLathe,
  addSlab,
  addStrut,
  addWalls,
  ballProfile,
  discPoints,
  latheSteps,
  rectangleLoop,
} from '#platform/model/faces.ts';
import type { LatheProfile } from '#platform/model/primitives.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { quat } from '#sim/core/quat.ts';
import { vec3 } from '#sim/core/vec3.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import { orient } from '#sim/flyer/world/frame.ts';
import { addFlagpole, addSheet, BRASSWORK, LIT_OPENING } from '#worlds/flyer-parts/ornaments.ts';
import { TROUGH } from './billows.ts';
import { AIRSHIP_BLUE, APRICOT, MARBLE, MIDNIGHT, PEACOCK, SIGNAL_RED } from './colours.ts';

const LIVERIES = [SIGNAL_RED, PEACOCK, MIDNIGHT, APRICOT];
const PORTHOLE = { colour: LAMP_YELLOW, channels: { glow: 0.7, nightGlow: 1.5 } };
/** An airship's envelope, from its tail to its nose, in shares of its radius. */
const ENVELOPE: LatheProfile = [
  [0, -3.2],
  [0.55, -2.3],
  [0.95, -0.9],
  [1, 0.7],
  [0.78, 1.9],
  [0.4, 2.5],
  [0, 2.7],
];
const ON_ITS_SIDE = { position: vec3(), rotation: orient(quat(), 0, 0, Math.PI / 2) };

function canvas(colour: number): SceneryStyle {
  return { colour, channels: { glow: 0.08, nightGlow: 0.35 } };
}

/** It lies along x, with a boat slung under it. */
function* airship(builder: ChunkBuilder, radius: number): BuildSteps {
  const livery = canvas(builder.pick(LIVERIES));
  const profile = ENVELOPE.map(([out, along]) => [out * radius, along * radius] as const);
  const gores = (band: number, side: number): SceneryStyle =>
    band === 5 ? BRASSWORK : side % 2 === 0 ? livery : canvas(CREAM);
  yield* builder.stepsWithin(ON_ITS_SIDE, latheSteps(builder, [0, 0, 0], profile, 10, gores));
  builder.within({ scale: radius }, () => {
    for (const up of SIDE_SIGNS) {
      const fin: Pair[] = [
        [-1.7, 0.5 * up],
        [-2.6, 1.3 * up],
        [-3.3, 1.3 * up],
        [-3, 0],
      ];
      addSheet(builder, 0, fin, livery);
      addStrut(builder, [up * 0.8, -1.45, 0], [up * 1.1, -0.8, 0], 0.06, MIDNIGHT);
    }
    const hull = [rectangleLoop([0, -1.85, 0], 1.5, 0.2), rectangleLoop([0.1, -1.4, 0], 2.5, 0.6)];
    addWalls(builder, hull, TIMBER);
    addCap(builder, hull[0]!.toReversed(), TIMBER);
    addBlock(builder, [-0.2, -1.4, 0], [1.3, 0.22, 0.5], PORTHOLE, BRASSWORK);
  });
  builder.halo([0, -1.3 * radius, 0], radius * 1.4, LAMP_YELLOW, 0.6);
  yield;
}

export function* mooringMast(builder: ChunkBuilder, { solids, size, zone }: StaticProp): BuildSteps {
  if (zone === 'backdrop') {
    // Out there the ships have cast off, and fly at the mast's height.
    const yaw = builder.between(-0.6, 0.6) + builder.pick([0, Math.PI]);
    yield* builder.stepsWithin({ at: [0, size.y, 0], turn: [0, yaw, 0] }, airship(builder, size.x));
    return;
  }
  const [{ half }, gallery] = solids as [PropSolid, PropSolid];
  const bands = 7;
  const shaft = Array.from(
    { length: bands + 1 },
    (_, band) => [half.x * 1.1, (size.y * band) / bands] as const,
  );
  const stripe = (band: number): SceneryStyle =>
    band === 0 ? BRASSWORK : canvas(band % 2 ? MIDNIGHT : APRICOT);
  yield* latheSteps(builder, [0, 0, 0], [[half.x * 3.4, -TROUGH], ...shaft], 8, stripe);
  const deck = topOf(gallery);
  addSlab(builder, [0, bottomOf(gallery), 0], [size.x, 1, size.z], 0.2, MIDNIGHT, BRASSWORK);
  yield;
  const rail = rectangleLoop([0, deck + 0.9, 0], size.x - 0.4, size.z - 0.4);
  for (const [corner, at] of rail.entries()) {
    addStrut(builder, [0, deck - 4, 0], [at[0], deck - 1, at[2]], 0.25, BRASSWORK);
    addStrut(builder, [at[0], deck, at[2]], at, 0.16, BRASSWORK);
    addStrut(builder, at, rail[(corner + 1) % 4]!, 0.16, BRASSWORK);
    if (corner < 2) addLamp(builder, [at[0], at[1] + 0.3, at[2]], 0.3);
    yield;
  }
  builder.ellipsoid(half.x * 1.4, { ...BRASSWORK, at: [0, size.y, 0], sides: 8 });
  addBeacon(builder, [0, size.y + half.x * 1.4, 0]);
  yield;
}

/** One wall of a dock: dark plates between brass ribs, with portholes on the inside. */
function* dockWall(builder: ChunkBuilder, { position: { x }, half }: PropSolid, livery: number): BuildSteps {
  const [width, height, depth] = [2 * half.x, 2 * half.y, 2 * half.z];
  addBlock(builder, [x, -TROUGH, 0], [width, height + TROUGH, depth], MIDNIGHT);
  for (const z of [-0.5, -0.17, 0.17])
    addBlock(builder, [x, 0, z * (depth - 0.6)], [width + 0.3, height, 0.7], BRASSWORK);
  yield;
  const bands = 7;
  for (let band = 0; band < bands; band++) {
    const foot: Triple = [x, (band * height) / bands, half.z - 0.6];
    addBlock(builder, foot, [width + 0.3, height / bands, 1.6], band % 2 ? canvas(livery) : BRASSWORK);
  }
  yield;
  for (const face of SIDE_SIGNS) {
    builder.within({ at: [x, 0, 0], turn: [0, (face * Math.PI) / 2, 0] }, () => {
      for (const along of [-0.33, 0, 0.33])
        for (const up of [0.35, 0.72])
          addDecal(builder, half.x + 0.06, discPoints(along * (depth - 1), up * height, 1, 8), PORTHOLE);
    });
    yield;
  }
  // A jetty, with cargo that waits on it.
  const outward = Math.sign(x);
  addBlock(builder, [x + outward * 5, -1, 2], [9, 1.3, 7], TIMBER, WOOD);
  for (const out of [3, 5.2, 7.6])
    addBlock(
      builder,
      [x + outward * out, 0.3, builder.between(0, 4)],
      [1.5, 0.7, 1.5],
      builder.pick(LIVERIES),
    );
  addLamp(builder, [x, height * 0.86, half.z + 0.7], 0.45);
  yield;
}

/** A barrel roof of striped canvas, with a fanlight in its gable. */
function* dockRoof(builder: ChunkBuilder, { size }: StaticProp, rise: number, livery: number): BuildSteps {
  const panes = 9;
  const front = size.z / 2;
  const edge = (pane: number, share: number): Pair => {
    const angle = (Math.PI * pane) / panes;
    return [(size.x / 2 + 0.4) * share * Math.cos(angle), size.y + rise * share * Math.sin(angle)];
  };
  for (let pane = 0; pane < panes; pane++) {
    const [from, to] = [edge(pane, 1), edge(pane + 1, 1)];
    builder.quad(
      [
        [...from, front],
        [...from, -front],
        [...to, -front],
        [...to, front],
      ],
      { colour: pane % 2 ? CREAM : livery },
    );
    addDecal(builder, front, [[0, size.y], from, to], pane % 2 ? MARBLE : canvas(livery));
    addStrut(builder, [...from, front], [...to, front], 0.6, BRASSWORK);
    yield;
  }
  addDecal(builder, front + 0.3, discPoints(0, size.y + 0.6, 1.7), BRASSWORK);
  addDecal(builder, front + 0.4, discPoints(0, size.y + 0.6, 1.2), LIT_OPENING);
  addFlagpole(builder, [0, size.y + rise, front - 1], 3.5, SIGNAL_RED);
}

function* dockBalloon(builder: ChunkBuilder, solid: PropSolid, roof: number, livery: number): BuildSteps {
  const { x, y } = solid.position;
  const radius = solid.half.x * 1.03;
  const gores = (band: number, side: number): SceneryStyle =>
    band === 0 ? BRASSWORK : canvas(side % 2 ? livery : CREAM);
  yield* latheSteps(builder, [x, y, 0], ballProfile(radius, 6), 12, gores);
  for (const [east, , south] of rectangleLoop([0, 0, 0], radius, radius))
    addStrut(
      builder,
      [x + east * 0.3, roof, south * 2],
      [x + east, y - radius * 0.65, south],
      0.16,
      MIDNIGHT,
    );
  yield;
}

export function* skyDock(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const { solids, size, hole, variant } = prop;
  const livery = variant === 0 ? AIRSHIP_BLUE : PEACOCK;
  for (const solid of solids) {
    if (solid.part === 'side') yield* dockWall(builder, solid, livery);
    else if (solid.part === 'roof') yield* dockRoof(builder, prop, 2.6 * solid.half.y, livery);
    else if (solid.part === 'balloon') yield* dockBalloon(builder, solid, size.y, livery);
  }
  addSlab(
    builder,
    [0, hole.top, 0],
    [size.x + 0.8, size.y - hole.top, size.z + 0.5],
    0.2,
    BRASSWORK,
    MIDNIGHT,
  );
  yield;
  // A landing deck, with lights down its middle.
  addBlock(builder, [0, -TROUGH, 0], [hole.width, TROUGH + 0.5, size.z + 12], TIMBER, WOOD);
  for (let z = -12; z <= 12; z += 6)
    addLathe(builder, [0, 0.5, z], [[0.7, 0] as const, [0, 0.25] as const], 4, PORTHOLE);
  yield;
}
