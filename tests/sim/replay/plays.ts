import { readFileSync } from 'node:fs';
import { FLYER_GAMES, stickCommand } from '#sim/flyer/index.ts';
import { readCourse } from '#sim/golf/course/read.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import { loadRapier } from '#sim/physics/rapier.ts';

export const rapier = await loadRapier();

/** A file as the first release wrote it. These are never made again. */
export function released(name) {
  return readFileSync(new URL(`../../fixtures/version-1/${name}`, import.meta.url), 'utf8');
}

export const COURSE = readCourse(released('course.json'));

/** Both holes in soft strokes, up to a limit of one over par. The first stroke comes after `wait` ticks. */
export function recordRound({ players = 1, wait = 20 } = {}) {
  const queue = new CommandQueue(Array.from({ length: players }, (_, player) => player));
  const setup = { name: COURSE.name, holes: COURSE.holes, players, limit: 1 };
  const match = new Match(GOLF, rapier, { setup }, [queue]);
  const { sim } = match;
  while (!sim.finished) {
    for (let tick = sim.tick === 0 ? wait : 20; tick > 0; tick--) match.step();
    const command =
      sim.state.phase === 'holed' ? { type: 'next-hole' } : strikeCommand(0.5, 10 * sim.ball.strokes);
    queue.push(command, sim.state.player);
    do match.step();
    while (sim.state.phase === 'rolling');
  }
  const replay = match.replay();
  sim.dispose();
  return replay;
}

/** Three seconds of weaving. */
export function recordFlight(tuning = {}) {
  const queue = new CommandQueue();
  const match = new Match(FLYER_GAMES.classic, rapier, { setup: { seed: 'weave' }, tuning }, [queue]);
  for (let tick = 0; tick < 180; tick++) {
    if (tick % 7 === 0) queue.push(stickCommand(0.2 * Math.sin(tick / 9), 0));
    match.step();
  }
  return match.replay();
}
