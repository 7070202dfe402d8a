// What a flight costs to simulate, in microseconds.
import type { TuneCommand } from '#sim/core/tuning.ts';
import { applyTune, createTuning } from '#sim/core/tuning.ts';
import type { Command, WorkModel } from '#sim/match/game.ts';
import { FLYER_TUNING, type FlyerTuning } from './tuning.ts';

const COMMAND = 10;

function topSpeed({ startSpeed, speedGain }: FlyerTuning): number {
  return startSpeed + speedGain;
}

function isTune(command: Command): command is TuneCommand {
  return command.type === 'tune';
}

/** `perTick` is the cost of one plane at the usual speed. A faster one has more of the world generated. */
export function flightWork(perTick: number): WorkModel<{ seed: string; players?: number }, Command, unknown> {
  const usual = topSpeed(createTuning(FLYER_TUNING));
  return {
    estimate({ setup: { players = 1 }, tuning: changes, commands, ticks }) {
      const tuning = createTuning(FLYER_TUNING, changes);
      let fastest = Math.max(usual, topSpeed(tuning));
      for (const command of commands) {
        if (!isTune(command)) continue;
        applyTune(FLYER_TUNING, tuning, command);
        fastest = Math.max(fastest, topSpeed(tuning));
      }
      return ticks * players * perTick * (fastest / usual) + commands.length * COMMAND;
    },
  };
}
