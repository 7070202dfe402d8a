import { SKILLS } from '#sim/flyer/index.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { craft, isGear, newCraftableGear, ownedCount } from '#sim/sortie/hangar/crafting.ts';
import { growGarden, harvest, sow, waterGarden } from '#sim/sortie/hangar/garden.ts';
import { bank, NEW_HANGAR } from '#sim/sortie/hangar/hangar.ts';
import { equip } from '#sim/sortie/hangar/moves.ts';
import { RECIPE_IDS } from '#sim/sortie/hangar/recipes.ts';
import { SEED_IDS } from '#sim/sortie/items.ts';
import { botSortie } from '#sim/sortie/pilot/fighter.ts';
import type { Bench } from './bench.ts';

const MAX_RUNS = 60;

/** Harvests, sows each kind of seed in two plots, and waters them all. */
function tend(hangar) {
  const replant = (before, plot) => sow(harvest(before, plot), plot, SEED_IDS[plot % SEED_IDS.length]);
  return waterGarden([...hangar.garden.keys()].reduce(replant, hangar));
}

export default async function hangarPace({ full, report }: Bench) {
  const rapier = await loadRapier();
  const fly = (hangar, seed, goal) => {
    const match = botSortie(rapier, { setup: { seed, loadout: hangar.loadout, goal } }, SKILLS.novice);
    const sortie = match.sim;
    while (!sortie.finished) match.step();
    const banked = bank(hangar, seed, sortie.haul);
    sortie.dispose();
    return banked;
  };

  // The simulated novice outlasts a new player, so its runs are cut short.
  const players = full ? 200 : 30;
  for (const goal of [400, 800]) {
    const after = [0, 0];
    for (let player = 0; player < players; player++) {
      let hangar = NEW_HANGAR;
      for (const run of [0, 1]) {
        hangar = fly(hangar, `pace ${player} ${run}`, goal);
        after[run] += Number(newCraftableGear(hangar).length > 0);
      }
    }
    report(`can build new gear after one run of ${goal} m, of ${players}`, after[0], 'players');
    report(`can build new gear after two runs of ${goal} m, of ${players}`, after[1], 'players', {
      atLeast: players,
    });
  }

  // This player tends the garden, builds and fits whatever is new, and buys no salvage with other salvage.
  let hangar = NEW_HANGAR;
  let runs = 0;
  const lacking = () => RECIPE_IDS.filter((id) => isGear(id) && ownedCount(hangar, id) === 0).length;
  while (lacking() > 0 && runs < MAX_RUNS) {
    hangar = tend(growGarden(fly(hangar, `career ${runs++}`, 3000)));
    for (let [next] = newCraftableGear(hangar); next; [next] = newCraftableGear(hangar)) {
      const built = craft(hangar, next);
      hangar = equip(
        built,
        built.hold.findIndex((cell) => cell?.id === next),
      );
    }
  }
  report('runs of 3 km until all gear is built', runs, 'runs', { atLeast: 10, atMost: MAX_RUNS - 1 });
}
