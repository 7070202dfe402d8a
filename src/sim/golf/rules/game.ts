import type { Game } from '../../replay/game.ts';
import { TICKS_PER_SECOND } from '../dimensions.ts';
import { GOLF_TUNING } from '../tuning.ts';
import { commandSchema, type GolfCommand } from './commands.ts';
import { Round } from './round.ts';
import { type GolfSetup, readSetup } from './setup.ts';

export const GOLF: Game<GolfSetup, GolfCommand, Round> = {
  name: 'golf',
  mode: 'round',
  rules: 1,
  ticksPerSecond: TICKS_PER_SECOND,
  tuning: GOLF_TUNING,
  commandSchema,
  readSetup,
  start: (rapier, setup, tuning) => new Round(rapier, setup, tuning),
};
