import { FLIGHT_TICKS_PER_SECOND, SKILLS } from '#sim/flyer/index.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { STARTING_LOADOUT } from '#sim/sortie/loadout.ts';
import { botSortie, Fighter } from '#sim/sortie/pilot/fighter.ts';
import { Sortie } from '#sim/sortie/sortie.ts';
import { holdFire } from '../sim/sortie/holding-fire.ts';
import { type Bench, cpuSeconds, liveHeap } from './bench.ts';
import { crowd } from './crowd.ts';

const loadout = STARTING_LOADOUT;

export default async function sortieBench(bench: Bench): Promise<void> {
  const rapier = await loadRapier();
  /** Gives a function that flies on for so many seconds, and gives the processor's seconds for each. */
  const crowded = (enemies: number, shots: number): ((seconds: number) => number) => {
    const sortie = new Sortie(rapier, { seed: 'crowd', loadout }, { enemyDamage: 0 });
    const pilot = new Fighter(sortie, SKILLS.ace);
    return (seconds) =>
      cpuSeconds(() => {
        for (let tick = 0; tick < seconds * FLIGHT_TICKS_PER_SECOND; tick++) {
          crowd(sortie, enemies, shots);
          // Without a match, whose recording would count as growth of the heap.
          const commands = [];
          pilot.poll((command) => commands.push({ ...command, tick: sortie.tick, player: 0 }));
          sortie.step(commands);
        }
        if (sortie.finished) throw new Error('the crowded sortie ended');
      }) / seconds;
  };
  const long = crowded(50, 500);
  long(30);
  const heap = liveHeap();
  const [quarter, whole] = [crowded(12, 120)(25), crowded(50, 500)(25)];
  bench.report('500 shots and 50 enemies', 1 / whole, '× real time', { atLeast: 20 });
  bench.report('cost of each, against 120 shots and 12 enemies', whole / quarter / (550 / 132), '×', {
    atMost: 1,
  });
  const minutes = bench.full ? 20 : 2;
  long(minutes * 60);
  bench.report(`heap after ${minutes} more minutes of that`, liveHeap() / heap, '×', { atMost: 1.05 });
  long(1);

  const seeds = Array.from({ length: bench.full ? 300 : 30 }, (_, index) => String(index + 1));
  const passing = (skill: typeof SKILLS.ace | null): number =>
    seeds.filter((seed) => {
      const match = botSortie(rapier, { setup: { seed, loadout, goal: 3000 } }, skill);
      while (!match.ended) match.step();
      return match.sim.plane.furthest >= 3000;
    }).length;
  bench.report(`of ${seeds.length} seeds, the autopilot passes 3 km on`, passing(SKILLS.ace), '', {
    atLeast: 0.9 * seeds.length,
  });
  bench.report('and an idle pilot on', passing(null), '', { atMost: 0 });

  for (const [pilot, tuning] of [
    ['a pilot who holds fire and never steers', {}],
    ['the same pilot, if nothing can hurt it', { enemyDamage: 0, crashDamage: 0 }],
  ] as const) {
    const runs = seeds.map((seed) => holdFire(rapier, seed, { tuning }));
    const sum = (count: 'met' | 'beaten'): number => runs.reduce((all, run) => all + run[count], 0);
    bench.report(`bosses met by ${pilot}`, sum('met'), '', { atLeast: 1 });
    bench.report('and beaten', sum('beaten'), '', { atMost: 0 });
  }
}
