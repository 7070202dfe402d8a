import { BASICS } from './basics.ts';
import { FORCES } from './forces.ts';
import type { TileKind, WordOption } from './kind.ts';
import { LANES } from './lanes.ts';
import { LOGIC } from './logic.ts';
import { MOVERS } from './movers.ts';
import { OBSTACLES } from './obstacles.ts';
import { PLATFORMS } from './platforms.ts';
import { ROUNDS } from './rounds.ts';
import { SLOPES } from './slopes.ts';
import { TRACKS } from './tracks.ts';
import { TRANSPORTS } from './transports.ts';

const KINDS = {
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
};

export type TileName = keyof typeof KINDS;

/** Every kind of tile. The file's schema, the compiler and the editor's palette follow from this. */
export const TILE_KINDS: Readonly<Record<TileName, TileKind>> = KINDS;

export const TILE_NAMES = Object.keys(TILE_KINDS) as TileName[];

type OptionsOf<Kind extends TileName> = (typeof KINDS)[Kind]['options'];

export type OptionNameOf<Kind extends TileName> = keyof OptionsOf<Kind>;
export type OptionName = { [Kind in TileName]: OptionNameOf<Kind> }[TileName];

/** Every word that some option of some kind may be set to. */
export type OptionWord = {
  [Kind in TileName]: Extract<OptionsOf<Kind>[OptionNameOf<Kind>], WordOption>['value'];
}[TileName];
