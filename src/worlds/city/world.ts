// The city by day: a park between two carriageways, under pastel towers.

import {
  BRIGHTS,
  CHARCOAL,
  LAMP_YELLOW,
  LAWN,
  NAVY,
  OFF_WHITE,
  PAVING,
  YELLOW,
} from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp, addTree } from '#flyer/view/scenery/details.ts';
import { CURVED_GROUND_EDGE, FAR_GROUND_EDGE, type FlyerWorld } from '#flyer/view/scenery/world-look.ts';
import {
  addBlock,
  addCap,
  addLathe,
  addStrut,
  addWalls,
  type EdgeLoop,
  rectangleLoop,
} from '#platform/model/faces.ts';
import type { LatheProfile } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import { ROAD_OFFSET } from '#shaders/flyer/ground.ts';
import { CITY_SOUNDSCAPE } from './music.ts';
import { glassSlot } from './props.ts';

const HEDGE = 0x2f8a45;
const OUTSKIRTS = 0x86b868;
const FLOWER: LatheProfile = [
  [0.6, 0],
  [0, 0.4],
];

function addCar(builder: ChunkBuilder, foot: Triple, heading: number): void {
  const colour = builder.pick([...BRIGHTS, OFF_WHITE, YELLOW]);
  const length = builder.chance(0.2) ? 7 : 4;
  const level = (y: number, width: number, short: number): EdgeLoop =>
    rectangleLoop([0, y, short / 8], width, length - short);
  builder.within({ at: foot, turn: [0, heading, 0] }, () => {
    const levels = [level(0, 1.9, 0.9), level(0.3, 2, 0), level(0.8, 1.9, 0.2), level(0.85, 1.75, 1.5)];
    const roof = level(1.35, 1.5, 2.2);
    addWalls(builder, [...levels, roof], (band) => [CHARCOAL, colour, colour, NAVY][band]!);
    addCap(builder, roof, colour);
  });
}

function addStreetLamp(builder: ChunkBuilder, side: number, kerb: number): void {
  const x = side * kerb;
  addStrut(builder, [x, 0, 0], [x, 6, 0], 0.25, NAVY);
  addLamp(builder, [x, 6.3, 0], 0.45);
  builder.lightPool([x - side * 3, 0.2, 0], 9, 9, LAMP_YELLOW, 0.4);
}

function addFlowerBed(builder: ChunkBuilder, x: number): void {
  const colour = builder.pick([...BRIGHTS, OFF_WHITE]);
  addBlock(builder, [x, 0, 0], [1.3, 0.4, 9], HEDGE);
  for (let z = -3.6; z < 4; z += 1.8) addLathe(builder, [x, 0.4, z], FLOWER, 5, colour);
}

export const CITY_WORLD: FlyerWorld = {
  soundscape: CITY_SOUNDSCAPE,
  // The corridor runs north, so the sun is behind the camera.
  climate: {
    sunHeading: 226,
    hoursAhead: 0,
    clouds: 0.5,
    fogNear: 45,
    ground: 0xb0a890,
    bounce: 0x5c5a5c,
    veil: 0x0c0c18,
  },
  ringColour: 0xe0002a,
  ground: [
    { edge: 1.3, y: 0, colour: 0xf0dcae },
    { edge: 6.4, y: 0, colour: LAWN, lawn: 1 },
    { edge: ROAD_OFFSET - 4.6, y: 0, colour: PAVING },
    { edge: ROAD_OFFSET + 4.6, y: 0, colour: 0x5d6478, road: 1 },
    { edge: 48, y: 0, colour: PAVING },
    { edge: CURVED_GROUND_EDGE, y: 0, colour: OUTSKIRTS },
    { edge: FAR_GROUND_EDGE, y: 0, colour: OUTSKIRTS },
  ],
  rock: { beds: [0xd9d2c4, 0xc9c2b8], top: 0xe8e0cf },
  propOverrides: { slot: glassSlot },

  verge(builder, { step, side, kerb, isFree }) {
    if (step % 4 === 0) addStreetLamp(builder, side, kerb);
    else if (step % 2 === 0 || builder.chance(builder.detail))
      addTree(builder, [side * kerb, 0, 0], builder.between(1.4, 1.9));
    const lane = side * (ROAD_OFFSET + builder.pick([-2.3, 2.3]));
    if (isFree(lane) && builder.chance(0.5))
      addCar(builder, [lane, 0, builder.between(-2, 2)], side > 0 ? 0 : Math.PI);
    if (step % 2 === 1 && isFree(side * 4)) addFlowerBed(builder, side * 5.4);
  },

  // The towers grow with each row, so that it shows above the one before.
  landmark(builder, row, floor) {
    const width = builder.between(18, 26) + 3 * row;
    const height = floor + 22 + 12 * row + (45 + 18 * row) * builder.between(0, 1) ** 2;
    return { kind: 'tower', size: [width, height, builder.between(20, 26) + 3 * row] };
  },
};
