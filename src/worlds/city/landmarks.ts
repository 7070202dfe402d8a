// The city's two rare sights: a fairground wheel and a clock tower.

import {
  BRIGHTS,
  CHARCOAL,
  CREAM,
  LAMP_YELLOW,
  NAVY,
  OFF_WHITE,
  PAVING,
  RED,
  YELLOW,
} from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import { bottomOf, topOf } from '#flyer/view/scenery/solids.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import {
  addBlock,
  addDecal,
  addSlab,
  addStrut,
  addWalls,
  discPoints,
  rectangleLoop,
  rectanglePoints,
} from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import { floodlit } from '#worlds/flyer-parts/markers.ts';
import {
  addArchway,
  addFlagpole,
  addHoop,
  archRow,
  BRASSWORK,
  LIT_OPENING,
  onEachWall,
  onUprightCircle,
} from '#worlds/flyer-parts/ornaments.ts';

const CABINS = 16;
const BRICK = floodlit(0xb8442c, 0.45);
const DRESSED_STONE = floodlit(CREAM, 0.45);
const COPPER = floodlit(0x1f9484);

function lit(colour: number): typeof BRASSWORK {
  return { colour, channels: { glow: 0.15, nightGlow: 1.3 } };
}

function addCabin(builder: ChunkBuilder, [x, y]: Triple, colour: number): void {
  addBlock(builder, [x, y - 1.5, 0], [2.1, 0.9, 3.4], lit(colour));
  addBlock(builder, [x, y - 0.6, 0], [1.8, 0.8, 3.1], LIT_OPENING);
  addWalls(
    builder,
    [rectangleLoop([x, y + 0.2, 0], 2.5, 3.8), rectangleLoop([x, y + 1, 0], 0.2, 1)],
    lit(colour),
  );
}

/** The wheel is hit as a disc, so its spokes, rings and painted rays leave no gap that looks like a way through. */
export function* ferrisWheel(builder: ChunkBuilder, { solids }: StaticProp): BuildSteps {
  const wheel = solids.find(({ part }) => part === 'wheel')!;
  const [radius, axle] = [wheel.half.x, wheel.position.y];
  const hub: Triple = [0, axle, 0];
  for (const [share, tube, colour] of [
    [0.98, 0.4, RED],
    [0.72, 0.25, OFF_WHITE],
    [0.46, 0.3, RED],
  ] as const) {
    addHoop(builder, hub, radius * share, tube, lit(colour), 2 * CABINS);
    yield;
  }
  for (let cabin = 0; cabin < CABINS; cabin++) {
    const colour = BRIGHTS[cabin % 4]!;
    const at = (share: number, by: number): Triple =>
      onUprightCircle(hub, radius * share, (cabin + by) / CABINS);
    for (const z of SIDE_SIGNS) addStrut(builder, [0, axle, z * 1.5], at(1, 0), 0.24, lit(OFF_WHITE));
    const ray = [at(0.1, 0.5), at(0.72, 0.08), at(0.95, 0.5), at(0.72, 0.92)].map(
      ([x, y]) => [x, y] as const,
    );
    addDecal(builder, 0, ray, lit(cabin % 2 ? YELLOW : NAVY));
    addCabin(builder, at(1, 0), colour);
    builder.halo(at(1, 0.5), 2.4, colour);
    yield;
  }
  addDecal(builder, 2.2, discPoints(0, axle, 2.6), lit(RED));
  addDecal(builder, 2.3, discPoints(0, axle, 1.6), lit(YELLOW));
  for (const leg of solids.filter(({ part }) => part === 'leg')) {
    const { x } = leg.position;
    for (const z of SIDE_SIGNS)
      addStrut(builder, [2 * x, -0.5, z * 1.7], [0, axle, z * 1.7], 1.1, lit(OFF_WHITE));
    yield;
  }
  addSlab(builder, [0, -0.5, 0], [2 * radius, 1.3, 12], 0.3, lit(RED), PAVING);
  builder.lightPool([0, 1, 6], 20, 20, LAMP_YELLOW, 0.6);
  yield;
}

/** A dial that says ten past ten, on a wall of `onEachWall`. */
function* clockFace(builder: ChunkBuilder, y: number, radius: number): BuildSteps {
  addDecal(builder, 0.1, discPoints(0, y, radius + 0.7, 20), BRASSWORK);
  addDecal(builder, 0.2, discPoints(0, y, radius, 20), {
    colour: 0xfff0c8,
    channels: { glow: 0.3, nightGlow: 1.4 },
  });
  const mark = (hour: number, from: number, to: number, half: number): void => {
    builder.within({ at: [0, y, 0], turn: [0, 0, (-hour * Math.PI) / 6] }, () =>
      addDecal(builder, 0.3, rectanglePoints(-half, from * radius, half, to * radius), CHARCOAL),
    );
  };
  for (let hour = 0; hour < 12; hour++) mark(hour, 0.74, 0.93, hour % 3 === 0 ? 0.3 : 0.15);
  mark(10.2, -0.1, 0.48, 0.34);
  mark(2, -0.1, 0.7, 0.24);
  builder.halo([0, y, 1], radius * 2, LAMP_YELLOW, 0.35);
  yield;
}

function* towerWall(builder: ChunkBuilder, length: number, height: number): BuildSteps {
  addArchway(builder, [0, 0, 0.1], 5.6, 8, DRESSED_STONE);
  addArchway(builder, [0, 0, 0.2], 4, 7, LIT_OPENING);
  for (const storey of [1, 2])
    yield* archRow(builder, length - 3, (height * storey) / 3 + 1.8, height / 3 - 4, 2.8, () =>
      builder.chance(0.5) ? LIT_OPENING : NAVY,
    );
}

export function* clockTower(builder: ChunkBuilder, { solids }: StaticProp): BuildSteps {
  const [tower, clock, spire] = solids as [PropSolid, PropSolid, PropSolid];
  const [width, wider, height, eaves] = [2 * tower.half.x, 2 * clock.half.x, topOf(tower), topOf(clock)];
  addSlab(builder, [0, -0.5, 0], [width + 9, 1.3, width + 9], 0.3, CREAM, PAVING);
  addBlock(builder, [0, 0, 0], [width, height, width], BRICK);
  yield;
  for (const [x, , z] of rectangleLoop([0, 0, 0], width - 1, width - 1))
    addBlock(builder, [x, 0, z], [1.7, height, 1.7], DRESSED_STONE);
  for (const y of [height / 3, (2 * height) / 3, height - 1, eaves - 0.8]) {
    const across = (y < height - 1 ? width : wider) + 1.1;
    addSlab(builder, [0, y, 0], [across, 1, across], 0.25, DRESSED_STONE);
    yield;
  }
  yield* onEachWall(builder, width, width, (length) => towerWall(builder, length, height));
  addBlock(builder, [0, bottomOf(clock), 0], [wider, eaves - height, wider], floodlit(NAVY, 0.5));
  yield* onEachWall(builder, wider, wider, () =>
    clockFace(builder, clock.position.y - 0.3, clock.half.y - 1.5),
  );

  const [belfry, top] = [2 * spire.half.x, topOf(spire)];
  const roof = [
    [eaves, wider + 0.6],
    [eaves + 2, belfry + 2],
    [eaves + 4, belfry],
    [top - 4, belfry],
    [top - 4, belfry + 1.6],
    [top, belfry - 0.6],
    [top + 5, 0.1],
  ] as const;
  const levels = roof.map(([y, across]) => rectangleLoop([0, y, 0], across, across));
  addWalls(builder, levels, (band) => (band === 2 ? DRESSED_STONE : COPPER));
  yield;
  yield* onEachWall(builder, belfry, belfry, (length) =>
    archRow(builder, length, eaves + 4.6, top - eaves - 9.4, length, () => LIT_OPENING),
  );
  for (const at of rectangleLoop([0, eaves, 0], wider - 0.6, wider - 0.6)) {
    builder.cone(0.9, 2.4, { ...BRASSWORK, at });
    addLamp(builder, [at[0], eaves + 2.6, at[2]], 0.3);
    yield;
  }
  addFlagpole(builder, [0, top + 4.5, 0], 4, RED);
  builder.lightPool([0, 1, 6], 16, 16, LAMP_YELLOW, 0.6);
}
