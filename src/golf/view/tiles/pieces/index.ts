// The models of the kinds that cannot be laid on the grid. `course/art.ts` downloads them.
import type { TileModel } from '#golf/view/tiles/tile-context.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { CARRIER_MODELS } from './carriers.ts';
import { MACHINE_MODELS } from './machines.ts';
import { PATH_MOVER_MODELS } from './path-movers.ts';
import { TARGET_MODELS } from './targets.ts';

export const PIECE_MODELS: Readonly<Partial<Record<TileName, TileModel>>> = {
  ...PATH_MOVER_MODELS,
  ...CARRIER_MODELS,
  ...MACHINE_MODELS,
  ...TARGET_MODELS,
};
