import { BASICS } from './basics.ts';
import { FORCES } from './forces.ts';
import type { TileKind } from './kind.ts';
import { LANES } from './lanes.ts';
import { LOGIC } from './logic.ts';
import { MOVERS } from './movers.ts';
import { OBSTACLES } from './obstacles.ts';
import { PLATFORMS } from './platforms.ts';
import { ROUNDS } from './rounds.ts';
import { SLOPES } from './slopes.ts';
import { TRACKS } from './tracks.ts';
import { TRANSPORTS } from './transports.ts';

/** Every kind of tile. The schema, the compiler and the reference all follow from this. */
export const TILE_KINDS = {
  ...BASICS,
  ...LANES,
  ...SLOPES,
  ...ROUNDS,
  ...TRACKS,
  ...OBSTACLES,
  ...MOVERS,
  ...PLATFORMS,
  ...FORCES,
  ...TRANSPORTS,
  ...LOGIC,
} satisfies Record<string, TileKind>;

export type TileName = keyof typeof TILE_KINDS;

export const TILE_NAMES = Object.keys(TILE_KINDS) as TileName[];
