// What people have built in the peaks: chalets, cableways and viaducts.

import { CHARCOAL, CREAM, LAMP_YELLOW, OFF_WHITE, RED, STEEL_GREY, TIMBER } from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addBeacon, addLamp } from '#flyer/view/scenery/details.ts';
import type { RockColours, StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import {
  addBlock,
  addDecal,
  addLathe,
  addSlab,
  addStrut,
  addWalls,
  ballProfile,
  rectangleLoop,
  rectanglePoints,
} from '#platform/model/faces.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { addSpike, type FacetStyle, mottled, spireSteps } from '#worlds/flyer-parts/facets.ts';
import { floodlit } from '#worlds/flyer-parts/markers.ts';
import { coverStyle, iceStyle, SNOW_STYLE, stoneStyle } from './snow.ts';

export const LIT_WINDOW: FacetStyle = { colour: LAMP_YELLOW, channels: { glow: 0.5, nightGlow: 2.5 } };
const MASONRY = [0xf0c48c, 0xe0ac78, 0xf8d6a0];
const ARCH_STONES = 9;
/** Beside a fork's high road the ground may be this much lower, so what stands there reaches down to it. */
const FORK_STEP = 40;
/** An arch is flatter than a half circle, so that it hides little of the free air between two piers. */
const ARCH_RISE = 4;

/** A white ground floor and a timber gable, under a deep roof of snow. Its gable faces +z. */
export function* chaletSteps(builder: ChunkBuilder, at: Triple, yaw: number, scale = 1): BuildSteps {
  const placed = (build: () => void): unknown => builder.within({ at, turn: [0, yaw, 0], scale }, build);
  const wood = builder.pick([TIMBER, 0xa8432c, 0x9a5f30]);
  placed(() => {
    addBlock(builder, [0, -4, 0], [7, 6.6, 8], floodlit(CREAM, 0.15));
    const gable = [
      rectangleLoop([0, 2.6, 0], 7.4, 8.4),
      rectangleLoop([0, 4.4, 0], 7.4, 8.4),
      rectangleLoop([0, 7, 0], 0.1, 8.4),
    ];
    addWalls(builder, gable, floodlit(wood, 0.15));
    addBlock(builder, [0, 2.5, 4.5], [7.6, 0.8, 1], RED);
    addBlock(builder, [1.8, 5.5, -1], [1, 2.8, 1], STEEL_GREY, SNOW_STYLE);
    for (const [x, y] of [
      [-2, 0.6],
      [2, 0.6],
      [-1.2, 3.6],
      [1.2, 3.6],
    ] as const)
      addDecal(builder, 4.25, rectanglePoints(x - 0.65, y, x + 0.65, y + 1.3), LIT_WINDOW);
    for (const z of [-2, 2]) addBlock(builder, [0, 0.6, z], [7.1, 1.3, 1.3], LIT_WINDOW);
    builder.halo([0, 2.5, 5], 7, LAMP_YELLOW, 0.5);
  });
  yield;
  placed(() => {
    for (const side of SIDE_SIGNS)
      builder.within({ at: [side * 2.3, 5.4, 0], turn: [0, 0, -side * 0.6] }, () => {
        addBlock(builder, [0, 0, 0], [6.1, 0.7, 10.2], SNOW_STYLE);
        addWalls(builder, [rectangleLoop([0, -0.5, 0], 4, 8), rectangleLoop([0, 0, 0], 6.1, 10.2)], TIMBER);
      });
  });
  yield;
}

/** A lattice mast in red and white, with a crosshead that carries the cable. */
function* pylonSteps(builder: ChunkBuilder, x: number, cable: number): BuildSteps {
  addSlab(builder, [x, -1, 0], [3.6, 2, 3.6], 0.3, STEEL_GREY, SNOW_STYLE);
  const bays = Math.round((cable + 1) / 3.4);
  const step = (cable + 1) / bays;
  for (let bay = 0; bay < bays; bay++) {
    const [low, high] = [1 + bay * step, 1 + (bay + 1) * step];
    const paint = floodlit(bay % 2 ? OFF_WHITE : RED, 0.5);
    addWalls(
      builder,
      [rectangleLoop([x, low, 0], 1.4, 1.4), rectangleLoop([x, high, 0], 1.4, 1.4)],
      0x4a3c50,
    );
    const [feet, heads] = [rectangleLoop([x, low, 0], 1.9, 1.9), rectangleLoop([x, high, 0], 1.9, 1.9)];
    for (const [corner, foot] of feet.entries()) {
      if (corner < 2) addStrut(builder, foot, heads[corner]!, 0.45, paint);
      if (corner !== 2) addStrut(builder, foot, heads[(corner + 1) % 4]!, 0.32, paint);
    }
    yield;
  }
  addSlab(builder, [x, cable + 0.2, 0], [5.4, 0.7, 2.4], 0.2, floodlit(RED), SNOW_STYLE);
  addBlock(builder, [x, cable + 2, 0], [2.6, 0.3, 2.6], SNOW_STYLE);
  addBeacon(builder, [x, cable + 2.8, 0]);
  yield;
}

/** A tower of rock with a level top. */
function bluffSteps(
  builder: ChunkBuilder,
  rock: RockColours,
  x: number,
  radius: number,
  top: number,
): BuildSteps {
  const profile: Pair[] = [
    [radius * 1.5, -FORK_STEP],
    [radius * 1.2, -1],
    [radius, top * 0.3],
    [radius * 0.85, top * 0.42],
    [radius * 0.8, top - 1.5],
    [radius * 0.6, top],
    [0, top],
  ];
  return spireSteps(builder, { foot: [x, 0, 0], profile, sides: 9 }, ({ up }) =>
    up > 0.4 ? coverStyle(rock) : stoneStyle(builder, rock.beds),
  );
}

/** The cable runs on from each pylon to a station on a bluff, which is beyond the edge of the way. */
export function* cableway(builder: ChunkBuilder, { size, world }: StaticProp): BuildSteps {
  const [end, station] = [size.x / 2, size.x / 2 + 14];
  addStrut(builder, [-end, size.y, 0], [end, size.y, 0], 0.36, floodlit(CHARCOAL));
  // Marker balls show a pilot where the cable is, as on a real one.
  for (let x = 4 - end; x < end; x += 8) {
    addLathe(builder, [x, size.y, 0], ballProfile(0.5, 3), 6, {
      colour: 0xff5a1f,
      channels: { glow: 0.3, nightGlow: 2 },
    });
    yield;
  }
  for (const side of SIDE_SIGNS) {
    yield* pylonSteps(builder, side * end, size.y);
    addStrut(builder, [side * end, size.y, 0], [side * station, size.y + side * 4, 0], 0.36, CHARCOAL);
    yield* bluffSteps(builder, world.rock, side * station, 8, size.y + side * 4 - 5);
    yield* chaletSteps(builder, [side * station, size.y + side * 4 - 4, 0], 0);
  }
}

/** The stones between two piers: a ring of them over the opening, the wall above it, and its underside. */
function* archSteps(
  builder: ChunkBuilder,
  left: number,
  right: number,
  crown: number,
  half: number,
): BuildSteps {
  const [middle, radius] = [(left + right) / 2, (right - left) / 2];
  const point = (stone: number, out: number, z: number): Triple => {
    const angle = (Math.PI * stone) / ARCH_STONES;
    return [
      middle - (radius + out) * Math.cos(angle),
      crown - ARCH_RISE + (ARCH_RISE + out) * Math.sin(angle),
      z,
    ];
  };
  const lit = (colour: number): FacetStyle => ({
    colour: mottled(builder, colour),
    channels: { glow: 0.08, nightGlow: 0.3 },
  });
  for (let stone = 0; stone < ARCH_STONES; stone++) {
    const [from, to] = [point(stone, 0, half), point(stone + 1, 0, half)];
    builder.quad([from, to, [to[0], crown, half], [from[0], crown, half]], lit(MASONRY[1]!));
    const face = half + 0.25;
    const [inner, next] = [point(stone, 0, face), point(stone + 1, 0, face)];
    builder.quad(
      [inner, next, point(stone + 1, 1.1, face), point(stone, 1.1, face)],
      lit(stone % 2 ? 0x9a6a52 : CREAM),
    );
    builder.quad([point(stone, 0, -half), point(stone + 1, 0, -half), next, inner], lit(0x8a6f62));
  }
  yield;
  for (const stone of [2.5, 3.3, 5.4, 6.4])
    addSpike(builder, point(stone, 0.1, half), 0.25, -builder.between(0.6, 1.2), iceStyle(builder));
  yield;
}

/** The railway comes out of one bluff, crosses on round arches, and runs into another. */
export function* viaduct(builder: ChunkBuilder, { size, solids, world }: StaticProp): BuildSteps {
  const [under, half] = [size.y - 3, size.z / 2];
  const piers = solids
    .filter(({ part }) => part === 'pier')
    .map(({ position }) => position.x)
    .sort((a, b) => a - b);
  const stone = (course: number): FacetStyle => ({
    colour: mottled(builder, MASONRY[course % MASONRY.length]!, 0.9),
    channels: { glow: 0.08, nightGlow: 0.3 },
  });
  for (const [index, x] of piers.entries()) {
    const courses = [0, 1, 2, 3, 4, 5].map((course) => {
      const batter = 0.16 * (5 - course);
      return rectangleLoop(
        [x, (under * course) / 5 - (course ? 0 : FORK_STEP), 0],
        3 + batter,
        size.z + 0.1 + batter,
      );
    });
    addWalls(builder, courses, stone);
    addBlock(builder, [x, under - ARCH_RISE - 0.6, 0], [3.9, 0.6, size.z + 1], floodlit(CREAM), SNOW_STYLE);
    addBlock(builder, [x, under - ARCH_RISE, half], [1.2, ARCH_RISE + 4, 0.9], stone(2), SNOW_STYLE);
    addLamp(builder, [x, size.y + 1.5, half], 0.4);
    yield;
    const next = piers[index + 1];
    if (next !== undefined) yield* archSteps(builder, x + 1.5, next - 1.5, under, half);
  }
  addSlab(builder, [0, under, 0], [size.x, 2.2, size.z], 0.05, stone(1));
  addSlab(builder, [0, size.y - 0.8, 0], [size.x, 0.8, size.z + 0.8], 0.25, floodlit(0x9a6a52), SNOW_STYLE);
  yield;
  for (const side of SIDE_SIGNS) {
    const x = side * (size.x / 2 + 3);
    yield* bluffSteps(builder, world.rock, x, 13, size.y + 9);
    addSlab(builder, [x - side * 8, size.y, 0], [10, 6.4, size.z + 1], 0.8, stone(0), SNOW_STYLE);
    addBlock(builder, [x - side * 8.2, size.y, 0], [10, 4.6, 4], CHARCOAL);
    yield;
  }
}
