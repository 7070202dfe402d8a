import { FLIGHT_TICKS_PER_SECOND, SKILLS } from '#sim/flyer/index.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { ARENA_LENGTH } from '#sim/sortie/arena.ts';
import { spawnWave } from '#sim/sortie/enemies/waves.ts';
import { ITEM_IDS, type ItemId } from '#sim/sortie/items.ts';
import { fitsSlot, type Loadout } from '#sim/sortie/loadout.ts';
import { botSortie } from '#sim/sortie/pilot/fighter.ts';
import { itemName } from '#sortie/text/items.ts';
import type { Bench } from './bench.ts';

const TRIALS = ['vee', 'column', 'wasps', 'rockfall', 'snipers', 'blimp', 'boss'] as const;
const LONGEST_SECONDS = 35;
const FIRST_ARENA = 1400 - ARENA_LENGTH;

/** For each slot, the autopilot meets each wave with each weapon. Rockets and bombs fly beside the popgun. */
export default async function weaponsBench(bench: Bench): Promise<void> {
  const rapier = await loadRapier();
  const seeds = Array.from({ length: bench.full ? 60 : 12 }, (_, index) => String(index + 1));
  /** Hull taken from the enemy for each second that any of it is about. */
  const pace = (loadout: Loadout, trial: (typeof TRIALS)[number]): number => {
    let [damage, ticks] = [0, 0];
    for (const seed of seeds) {
      const match = botSortie(rapier, { setup: { seed, loadout }, tuning: { enemyDamage: 0 } }, SKILLS.ace);
      const sortie = match.sim;
      Object.assign(sortie.battle.schedule, { waveAt: 1e9, depositAt: 1e9 });
      if (trial === 'boss') sortie.plane.pose.distance = FIRST_ARENA;
      else spawnWave(sortie, trial);
      do match.step();
      while (
        sortie.battle.enemies.some(({ health }) => health.hull > 0) &&
        sortie.flight.tick < LONGEST_SECONDS * FLIGHT_TICKS_PER_SECOND
      );
      damage += sortie.battle.tally.damageDealt;
      ticks += sortie.flight.tick;
    }
    return (damage / ticks) * FLIGHT_TICKS_PER_SECOND;
  };
  for (const slot of ['gun', 'pods', 'bay'] as const) {
    const weapons = ITEM_IDS.filter((id) => fitsSlot(id, slot));
    const wins = new Map<ItemId, number>();
    for (const trial of TRIALS) {
      const paces = weapons.map((id) => pace({ gun: 'popgun', [slot]: id }, trial));
      const best = weapons[paces.indexOf(Math.max(...paces))]!;
      wins.set(best, (wins.get(best) ?? 0) + 1);
      bench.report(
        `${trial}: ${weapons.map((id, at) => `${id} ${paces[at]!.toFixed(0)}`).join(', ')}; best is ${itemName(best)}`,
        Math.max(...paces),
        'hull/s',
      );
    }
    bench.report(
      `most trials won by one ${slot} weapon, of ${TRIALS.length}`,
      Math.max(...wins.values()),
      '',
      { atMost: TRIALS.length - 1 },
    );
  }
}
