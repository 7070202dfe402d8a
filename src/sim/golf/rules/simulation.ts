import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { Simulation } from '#sim/match/game.ts';
import type { Match } from '#sim/match/match.ts';
import type { GolfCommand } from './commands.ts';
import type { GolfEvent } from './events.ts';
import type { GolfSetup } from './setup.ts';
import type { RoundState } from './state.ts';

/** What every mode of golf shows of itself, so that one presenter can draw them all. */
export interface GolfSimulation extends Simulation<GolfCommand> {
  readonly state: RoundState;
  /** The hole in play. */
  readonly hole: CompiledHole;
  /** What happened in the last step. */
  readonly events: readonly GolfEvent[];
}

export type GolfMatch<Sim extends GolfSimulation = GolfSimulation> = Match<GolfSetup, GolfCommand, Sim>;
