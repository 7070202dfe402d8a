import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { GOLF_TUNING } from '#sim/golf/tuning.ts';
import type { Game } from '#sim/match/game.ts';
import { commandSchema, type GolfCommand } from './commands.ts';
import { Round } from './round.ts';
import { type GolfSetup, readSetup } from './setup.ts';

export const GOLF: Game<GolfSetup, GolfCommand, Round> = {
  name: 'golf',
  mode: 'round',
  rulesVersions: [1],
  ticksPerSecond: TICKS_PER_SECOND,
  tuning: GOLF_TUNING,
  commandSchema,
  readSetup,
  start: (rapier, setup, tuning) => new Round(rapier, setup, tuning),
};
