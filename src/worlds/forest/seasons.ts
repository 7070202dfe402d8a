// The forest's seasons, which tell one visit from the next, and their groves, which divide each visit.

import { Color } from 'three/webgpu';
import { FOLIAGE, type Foliage } from './plants.ts';

export interface Species {
  /** The bark in its furrows, and on its ridges. */
  readonly bark: readonly [furrow: Color, ridge: Color];
  readonly foliage: Foliage;
}

export interface Grove {
  /** One for each variant of a trunk. */
  readonly trees: readonly [Species, Species, Species];
  readonly shrubs: readonly Foliage[];
  readonly flowers: number;
}

export interface Season {
  /** They take turns along the way. */
  readonly groves: readonly [Grove, Grove];
  /** The ground on the brook's banks, and beyond them. */
  readonly turf: readonly [bank: number, beyond: number];
  readonly floor: readonly number[];
  readonly hills: readonly number[];
}

export function speciesOf(furrow: number, ridge: number, foliage: Foliage): Species {
  return { bark: [new Color(furrow), new Color(ridge)], foliage };
}

const { needles, oak, lime, amber, russet, blossom } = FOLIAGE;
const REDWOOD = speciesOf(0x3c1810, 0xb85c30, needles);
const OAK = speciesOf(0x2c2218, 0x94724c, oak);
const BEECH = speciesOf(0x382014, 0xa4683c, amber);
const MAPLE = speciesOf(0x281818, 0x80584c, russet);
const BIRCH = speciesOf(0x3c4440, 0xe0e0cc, lime);
const CHERRY = speciesOf(0x2c1418, 0x844844, blossom);

const GROVE_LENGTH = 900;

export const SUMMER: Season = {
  groves: [
    { trees: [REDWOOD, OAK, BEECH], shrubs: [oak, needles, lime], flowers: 0x8c7cff },
    { trees: [REDWOOD, REDWOOD, REDWOOD], shrubs: [needles, needles, oak], flowers: 0xfff4dc },
  ],
  turf: [0x5c9c30, 0x48882c],
  floor: [0x3f7c2c, 0x58942c, 0x2f6c30, 0x8c8430],
  hills: [0x255c2c, 0x1c4c2c, 0x2c6430],
};

export const AUTUMN: Season = {
  groves: [
    { trees: [BEECH, MAPLE, MAPLE], shrubs: [russet, amber, needles], flowers: 0xffd040 },
    {
      trees: [{ ...BIRCH, foliage: amber }, { ...BIRCH, foliage: amber }, BEECH],
      shrubs: [amber, amber, lime],
      flowers: 0xf05c28,
    },
  ],
  turf: [0x9c9430, 0xc07c30],
  floor: [0xb86430, 0xd09038, 0x984828, 0x8c8430],
  hills: [0x8c4c24, 0x6c4824, 0x9c6428],
};

export const SPRING: Season = {
  groves: [
    { trees: [CHERRY, OAK, CHERRY], shrubs: [blossom, blossom, oak], flowers: 0xff78b8 },
    { trees: [BIRCH, BIRCH, CHERRY], shrubs: [lime, oak], flowers: 0xfff4dc },
  ],
  turf: [0x84bc40, 0x68a848],
  floor: [0x68a848, 0x9484c8, 0x78b448, 0xd8a0c0],
  hills: [0x4c8c3c, 0x3c7c3c, 0x64a040],
};

/** Paler and warmer than the groves' trees, to be seen against them. */
export const IN_THE_WAY = [
  speciesOf(0x6a2810, 0xe88a48, oak),
  speciesOf(0x5c3818, 0xe0b070, lime),
  speciesOf(0x6c3414, 0xe8a058, amber),
];

export function groveAt({ groves }: Season, distance: number): Grove {
  return groves[Math.floor(Math.abs(distance) / GROVE_LENGTH) % groves.length]!;
}
