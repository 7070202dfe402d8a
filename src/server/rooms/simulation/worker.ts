// A worker thread of the rooms.
import { builtInCourse } from '#content/courses.ts';
import { answerCalls } from '#server/worker-pool.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { latestRules } from '#sim/match/game.ts';
import type { SimulatorThread } from './jobs.ts';
import { SIMULATOR } from './simulator.ts';

/** Code that has never run is many times slower, so a few strokes are played before anyone waits on one. */
async function warmUp(): Promise<void> {
  const job = {
    rules: latestRules(GOLF),
    checkpoint: null,
    from: 0,
    through: 1,
    sender: undefined,
    lastHole: 0,
  };
  const commands = [{ ...strikeCommand(4, 5), tick: 0, player: 0 }];
  for (const hole of builtInCourse('meadow')!.holes.slice(0, 8))
    await SIMULATOR.golf({ ...job, commands, setup: JSON.stringify({ holes: [hole] }) });
}

let warming: Promise<void> | undefined;
answerCalls<SimulatorThread>({ ...SIMULATOR, warmUp: () => (warming ??= warmUp()) });
