// The kinds of tree, and the groves that they grow in, which tell one stretch of the forest from the next.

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

const GROVES: readonly Grove[] = [
  { trees: [REDWOOD, OAK, BEECH], shrubs: [oak, needles, lime], flowers: 0x8c7cff },
  { trees: [BEECH, MAPLE, BEECH], shrubs: [amber, russet, lime, oak], flowers: 0xffa828 },
  { trees: [REDWOOD, REDWOOD, OAK], shrubs: [needles, oak], flowers: 0xfff4dc },
  { trees: [BIRCH, BIRCH, OAK], shrubs: [lime, oak], flowers: 0x68a0ff },
  { trees: [CHERRY, OAK, CHERRY], shrubs: [blossom, oak, oak, needles], flowers: 0xff78b8 },
];
const GROVE_LENGTH = 520;

/** Paler and warmer than the groves' trees, to be seen against them. */
export const IN_THE_WAY = [
  speciesOf(0x6a2810, 0xe88a48, oak),
  speciesOf(0x5c3818, 0xe0b070, lime),
  speciesOf(0x6c3414, 0xe8a058, amber),
];

export function groveAt(distance: number): Grove {
  return GROVES[Math.floor(Math.abs(distance) / GROVE_LENGTH) % GROVES.length]!;
}
