import type { TuningChanges } from '#sim/core/tuning.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import type { GolfSetup } from '#sim/golf/rules/setup.ts';
import { Recorder } from '#sim/match/recorder.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Replay } from '#sim/replay/format.ts';
import type { Shot } from './trials.ts';

/**
 * Plays each hole's shots in a real round, with no stroke limit, and gives its replay. Throws if they do not
 * hole out, which would mean that the solver and the game disagree.
 */
export function recordProof(
  rapier: Rapier,
  setup: Pick<GolfSetup, 'holes' | 'name' | 'world'>,
  shotsByHole: readonly (readonly Shot[])[],
  tuning: TuningChanges = {},
): Replay {
  const { holes, name, world } = setup;
  const recorder = new Recorder(
    GOLF,
    rapier,
    { ...(name && { name }), ...(world && { world }), limit: 0, holes },
    tuning,
  );
  const { state } = recorder.sim;
  const settle = (): void => {
    while (state.phase === 'rolling') recorder.step();
  };
  try {
    for (const [index, shots] of shotsByHole.entries()) {
      for (const { speed, heading, wait } of shots) {
        for (let tick = 0; tick < wait; tick++) recorder.step();
        settle();
        recorder.send(strikeCommand(speed, heading));
        recorder.step();
        settle();
      }
      if (state.phase !== 'holed') throw new Error(`The shots for hole ${index + 1} do not hole out.`);
      // It shares a step with the next hole's first tick, as that hole's first strike may.
      recorder.send({ type: 'next-hole' });
    }
    recorder.step();
    return recorder.replay();
  } finally {
    recorder.sim.dispose();
  }
}
