import { BASIC_TILES } from './basics.ts';
import { FORCE_TILES } from './forces.ts';
import { FREE_PIECES } from './free-pieces.ts';
import type { TileKind, WordOption } from './kind.ts';
import { LANE_TILES } from './lanes.ts';
import { LOGIC_TILES } from './logic.ts';
import { MOVER_TILES } from './movers.ts';
import { OBSTACLE_TILES } from './obstacles.ts';
import { PATH_PIECES } from './path-pieces.ts';
import { PLATFORM_TILES } from './platforms.ts';
import { ROUND_TILES } from './rounds.ts';
import { SLOPE_TILES } from './slopes.ts';
import { TRACK_TILES } from './tracks.ts';
import { TRANSPORT_TILES } from './transports.ts';

const KINDS = {
  ...BASIC_TILES,
  ...LANE_TILES,
  ...SLOPE_TILES,
  ...ROUND_TILES,
  ...TRACK_TILES,
  ...OBSTACLE_TILES,
  ...MOVER_TILES,
  ...PLATFORM_TILES,
  ...FORCE_TILES,
  ...TRANSPORT_TILES,
  ...LOGIC_TILES,
  ...FREE_PIECES,
  ...PATH_PIECES,
};

export type TileName = keyof typeof KINDS;

/** Every kind of tile. The file's schema, the compiler and the editor's palette follow from this. */
export const TILE_KINDS: Readonly<Record<TileName, TileKind>> = KINDS;

/** Any kind can be a piece. */
export const PIECE_NAMES = Object.keys(TILE_KINDS) as TileName[];

/** The kinds that can also be tiles on the grid. */
export const TILE_NAMES = PIECE_NAMES.filter((name) => !TILE_KINDS[name].pieceOnly && !TILE_KINDS[name].path);

type OptionsOf<Kind extends TileName> = (typeof KINDS)[Kind]['options'];

export type OptionNameOf<Kind extends TileName> = keyof OptionsOf<Kind>;
export type OptionName = { [Kind in TileName]: OptionNameOf<Kind> }[TileName];

/** Every word that some option of some kind may be set to. */
export type OptionWord = {
  [Kind in TileName]: Extract<OptionsOf<Kind>[OptionNameOf<Kind>], WordOption>['value'];
}[TileName];
