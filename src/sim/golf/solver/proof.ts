import type { TuningChanges } from '#sim/core/tuning.ts';
import { withTuning } from '#sim/golf/course/hole-tuning.ts';
import { type GolfCommand, placeCommand, strikeCommand } from '#sim/golf/rules/commands.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import type { GolfSetup } from '#sim/golf/rules/setup.ts';
import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Replay } from '#sim/replay/format.ts';
import type { GolfShot } from './shot-simulator.ts';

/**
 * Plays each hole's shots in a real round, with no stroke limit, and gives its replay. Throws if they do not
 * hole out, which would mean that the solver and the game disagree.
 */
export function recordProof(
  rapier: Rapier,
  setup: Pick<GolfSetup, 'holes' | 'name' | 'world'>,
  shotsByHole: readonly (readonly GolfShot[])[],
  tuning: TuningChanges = {},
): Replay {
  const { name, world } = setup;
  // A round ignores a dial that is at its default, so one that undoes the hole's own value must go into the hole.
  const holes = setup.holes.map((hole) =>
    hole.tuning ? withTuning(hole, { ...hole.tuning, ...tuning }) : hole,
  );
  const player = new CommandQueue<GolfCommand>();
  const proofSetup = { ...(name && { name }), ...(world && { world }), limit: 0, holes };
  const match = new Match(GOLF, rapier, { setup: proofSetup, tuning }, [player]);
  const { state } = match.sim;
  const settle = (): void => {
    while (state.phase === 'rolling') match.step();
  };
  try {
    for (const [index, shots] of shotsByHole.entries()) {
      for (const { speed, heading, wait, from } of shots) {
        if (from) player.push(placeCommand(...from));
        for (let tick = 0; tick < wait; tick++) match.step();
        settle();
        player.push(strikeCommand(speed, heading));
        match.step();
        settle();
      }
      if (state.phase !== 'holed') throw new Error(`The shots for hole ${index + 1} do not hole out.`);
      // No step follows here: the next hole's first stroke may fall in the same tick.
      player.push({ type: 'next-hole' });
    }
    match.step();
    return match.replay();
  } finally {
    match.dispose();
  }
}
