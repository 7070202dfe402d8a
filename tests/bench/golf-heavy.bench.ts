import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { builtInCourse } from '#content/courses.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { latestRules } from '#sim/match/game.ts';
import { rapier } from '../sim/golf/green.ts';
import { type Bench, cpuSeconds } from './bench.ts';

/** In a process of its own, so that nothing is cached and its peak memory is the stroke's. */
function strokeAmong(spirals: number): { seconds: number; megabytes: number } {
  const script = fileURLToPath(import.meta.resolve('./golf-heavy-stroke.ts'));
  return JSON.parse(
    execFileSync(process.execPath, ['--import', 'tsx', script, String(spirals)], { encoding: 'utf8' }),
  );
}

/** What going on to a hole costs the simulation, over building all of that hole's ground and colliders. */
function nextHoleShares(): { next: number; fork: number } {
  const holes = ['meadow', 'harbour', 'aurora'].flatMap((id) => builtInCourse(id).holes);
  const round = GOLF.start(rapier, { holes }, {}, latestRules(GOLF));
  const send = (type) => round.step([{ type, tick: round.tick, player: 0 }]);
  let [whole, next, fork] = [0, 0, 0];
  for (const hole of holes.slice(1)) {
    // The game prepares each hole while the one before it is played.
    round.prepareNextHole();
    send('pick-up');
    next += cpuSeconds(() => send('next-hole'));
    round.warmUp();
    fork += cpuSeconds(() => {
      const again = round.fork(round.state);
      again.warmUp();
      again.dispose();
    });
    whole += cpuSeconds(() => {
      const sim = new HoleSim(rapier, compileHole(hole));
      sim.warmUp();
      sim.dispose();
    });
  }
  round.dispose();
  return { next: next / whole, fork: fork / whole };
}

export default function golfHeavy({ report }: Bench): void {
  const [ten, many] = [strokeAmong(10), strokeAmong(196)];
  report('reading a hole of 196 spirals and playing a stroke', many.seconds * 1000, 'ms');
  report('over the same with ten', many.seconds / ten.seconds, '×', { atMost: 4 });
  report('peak memory of that process', many.megabytes, 'MB', { atMost: 400 });
  nextHoleShares();
  const { next, fork } = nextHoleShares();
  report('going on to a hole, over building all its colliders', next, '×', { atMost: 0.2 });
  report('starting an instant replay, over the same', fork, '×', { atMost: 0.2 });
}
