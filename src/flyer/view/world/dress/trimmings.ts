// Small things that many props and places share. Each stands on the point that it is given.

import {
  BRIGHTS,
  CHARCOAL,
  LAMP_YELLOW,
  NAVY,
  OFF_WHITE,
  PAVING,
  RED,
  TIMBER,
  YELLOW,
} from '#flyer/view/palette.ts';
import type { Mason } from '#flyer/view/world/mason.ts';
import {
  block,
  cap,
  circle,
  decal,
  lathe,
  loft,
  rectangle,
  SIDES,
  slab,
  strut,
} from '#flyer/view/world/shapes.ts';
import type { Triple } from '#platform/render/model.ts';

const LEAVES = [0x4fa845, 0x6fc04a, 0x3b9450, 0x8cc94a, 0xf7a6c0];
const CACTUS = 0x4d9a54;
/** The y of the river and the sea. */
export const WATER_LEVEL = -0.4;

export function tree(mason: Mason, foot: Triple, radius: number): void {
  const [x, y, z] = foot;
  strut(mason, foot, [x, y + 1.3 * radius, z], radius * 0.25, TIMBER);
  const crown = [
    [0.35, 1.1],
    [1, 1.65],
    [0.85, 2.5],
    [0, 3.05],
  ].map(([out, up]) => [out! * radius, up! * radius] as const);
  lathe(mason, foot, crown, 6, mason.pick(LEAVES));
}

export function cactus(mason: Mason, foot: Triple, height: number): void {
  const limb = (x: number, from: number, to: number, radius: number): void => {
    const profile = [[radius, from] as const, [radius, to - radius] as const, [0, to] as const];
    lathe(mason, [x, 0, 0], profile, 5, CACTUS);
  };
  mason.at(foot, [0, mason.between(-0.7, 0.7), 0], () => {
    limb(0, -0.3, height, height * 0.1);
    for (const side of SIDES) {
      const [x, y] = [side * height * 0.26, height * mason.between(0.35, 0.55)];
      strut(mason, [0, y - 0.3, 0], [x, y + 0.1, 0], height * 0.11, CACTUS);
      limb(x, y, y + height * 0.32, height * 0.075);
    }
  });
}

export function car(mason: Mason, foot: Triple, heading: number): void {
  const colour = mason.pick([...BRIGHTS, OFF_WHITE, YELLOW]);
  const length = mason.chance(0.2) ? 7 : 4;
  const level = (y: number, width: number, short: number): ReturnType<typeof rectangle> =>
    rectangle([0, y, short / 8], width, length - short);
  mason.at(foot, [0, heading, 0], () => {
    const levels = [level(0, 1.9, 0.9), level(0.3, 2, 0), level(0.8, 1.9, 0.2), level(0.85, 1.75, 1.5)];
    const roof = level(1.35, 1.5, 2.2);
    loft(mason, [...levels, roof], (band) => [CHARCOAL, colour, colour, NAVY][band]!);
    cap(mason, roof, colour);
  });
}

/** A small lamp, with its glow by night. */
export function lamp(mason: Mason, at: Triple, size: number, colour = LAMP_YELLOW): void {
  const profile = [[0, -size] as const, [size, 0] as const, [0, size] as const];
  if (mason.detail > 0) lathe(mason, at, profile, 4, { colour, glow: 0.4, lamp: 3 });
  mason.halo(at, size * 7, colour);
}

export function beacon(mason: Mason, at: Triple): void {
  lamp(mason, at, 0.4, RED);
}

/** The long gleam of a light on the water, toward the oncoming plane. */
export function gleam(mason: Mason, x: number, z: number, size: number, colour = LAMP_YELLOW): void {
  mason.pool([x, WATER_LEVEL + 0.25, z + size * 2], size, size * 4.5, colour, 0.4);
}

/** White water round something that stands in the sea. */
export function surf(mason: Mason, [x, , z]: Triple, across: number, along = across): void {
  const ring = (out: number, y: number, ragged: number): Triple[] =>
    circle([0, y, 0], 1, mason.detail > 0 ? 14 : 8).map(([east, , south]) => {
      const reach = out + mason.between(0, ragged);
      return [x + east * (across + reach), y, z + south * (along + reach)];
    });
  const rings = [ring(2.6, WATER_LEVEL, 1.6), ring(1.2, WATER_LEVEL + 0.15, 1), ring(-2, 0, 0)];
  loft(mason, rings, (band) => ({ colour: band === 0 ? 0x58c4c4 : OFF_WHITE, lamp: 0.12 }));
}

/** Yellow and black along a level edge, on the face at `z`. It is lit by night. */
export function hazardBand(mason: Mason, left: number, right: number, y: number, z: number): void {
  const count = 2 * Math.round((right - left) / 2.2) + 1;
  const step = (right - left) / count;
  for (let index = 0; index < count; index++) {
    const x = left + index * step;
    const lean = (at: number): number => Math.min(right, at === left ? at : at + 0.5);
    const corners = [
      [x, y],
      [x + step, y],
      [lean(x + step), y + 0.8],
      [lean(x), y + 0.8],
    ] as const;
    decal(mason, z, corners, index % 2 === 0 ? { colour: YELLOW, glow: 0.2, lamp: 1 } : CHARCOAL);
  }
}

export function buoy(mason: Mason, foot: Triple, colour: number): void {
  const profile = [[1, -0.6] as const, [0.9, 0.4] as const, [0.4, 0.6] as const, [0.15, 2.4] as const];
  lathe(mason, foot, profile, 6, { colour, lamp: 0.3 });
  lamp(mason, [foot[0], 2.6, foot[2]], 0.3, colour);
  gleam(mason, foot[0], foot[2], 1.6, colour);
}

/** A cottage with a pitched roof and lit windows. */
export function cottage(mason: Mason, foot: Triple, wall: number, roof: number): void {
  mason.at(foot, [0, mason.between(-0.6, 0.6), 0], () => {
    block(mason, [0, -1, 0], [5, 4, 4], { colour: wall, lamp: 0.15 });
    loft(mason, [rectangle([0, 3, 0], 5.8, 4.8), rectangle([0, 5, 0], 5.2, 0.05)], roof);
    for (const x of [-1.9, 0.7])
      block(mason, [x + 0.6, 1, 0], [1.1, 1.2, 4.1], { colour: LAMP_YELLOW, lamp: 2.5 });
    mason.halo([0, 1.6, 2], 5, LAMP_YELLOW, 0.5);
  });
}

/** A kerbed island, so that nothing stands straight on the road or in the sea. */
export function plinth(mason: Mason, x: number, width: number, depth: number): void {
  slab(mason, [x, -1, 0], [width + 2.4, 1.3, depth + 2.4], 0.25, PAVING);
}
