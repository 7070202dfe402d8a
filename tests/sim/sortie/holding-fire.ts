import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import { SORTIE } from '#sim/sortie/game.ts';
import { STARTING_LOADOUT } from '#sim/sortie/loadout.ts';

/** A sortie in which the trigger is held from the start and the stick never moves, up to its end or first chest. */
export function holdFire(rapier, seed, { from = 0, goal = 3000, ...start } = {}) {
  const queue = new CommandQueue();
  const match = new Match(SORTIE, rapier, { setup: { seed, loadout: STARTING_LOADOUT, goal }, ...start }, [
    queue,
  ]);
  match.sim.plane.pose.distance += from;
  queue.push({ type: 'trigger', held: 1 });
  while (!match.ended && !match.sim.held) match.step();
  const { tally, schedule } = match.sim.battle;
  match.dispose();
  return { met: schedule.bosses, beaten: tally.bosses };
}
