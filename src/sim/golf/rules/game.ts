// Golf's modes, as a `Match` starts them and a replay names them.
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { GOLF_TUNING } from '#sim/golf/tuning.ts';
import { type Game, versionsOf } from '#sim/match/game.ts';
import { type GolfCommand, golfCommandSchema } from './commands.ts';
import { Dash, readDashSetup } from './dash.ts';
import { withCoins } from './dash-coins.ts';
import { Round } from './round.ts';
import { type GolfSetup, readGolfSetup } from './setup.ts';
import { GOLF_RULE_VERSIONS } from './versions.ts';
import { GOLF_WORK } from './work.ts';

/** Stroke play: the score is the lowest total of strokes. */
export const GOLF: Game<GolfSetup, GolfCommand, Round> = {
  name: 'golf',
  mode: 'round',
  rulesVersions: versionsOf(GOLF_RULE_VERSIONS),
  ticksPerSecond: TICKS_PER_SECOND,
  tuning: GOLF_TUNING,
  work: GOLF_WORK,
  commandSchema: golfCommandSchema,
  readSetup: readGolfSetup,
  start: (rapier, setup, tuning, version) => new Round(rapier, setup, GOLF_RULE_VERSIONS[version]!, tuning),
};

export const COIN_DASH: Game<GolfSetup, GolfCommand, Dash> = {
  ...GOLF,
  mode: 'dash',
  readSetup: readDashSetup,
  start: (rapier, setup, tuning, version) =>
    new Dash(GOLF.start(rapier, { ...setup, holes: setup.holes.map(withCoins) }, tuning, version)),
};

export type GolfGame = Game<GolfSetup, GolfCommand, Round | Dash>;

export const GOLF_GAMES: readonly GolfGame[] = [GOLF, COIN_DASH];

/** The game that can simulate a replay, if this build has its mode and its rules. */
export function golfGameOf({ mode, rules }: { mode: string; rules: number }): GolfGame | undefined {
  return GOLF_GAMES.find((game) => game.mode === mode && game.rulesVersions.includes(rules));
}
