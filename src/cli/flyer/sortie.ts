import type { Command } from 'commander';
import { loadTuning } from '#cli/files.ts';
import { quote } from '#sim/files/english.ts';
import { didYouMean } from '#sim/files/nearest.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { ITEM_IDS, type ItemId } from '#sim/sortie/items.ts';
import { fitsSlot, type Loadout, SLOT_NAMES, type SlotName, STARTING_LOADOUT } from '#sim/sortie/loadout.ts';
import { botSortie } from '#sim/sortie/pilot/fighter.ts';
import { SORTIE_TUNING } from '#sim/sortie/tuning.ts';
import { type FlyOptions, flyEach } from './fly.ts';

const GEAR = ITEM_IDS.filter((id) => SLOT_NAMES.some((slot) => fitsSlot(id, slot)));

function readLoadout(list: string | undefined, command: Command): Loadout {
  const asked: Partial<Record<SlotName, ItemId>> = {};
  for (const word of list?.split(',') ?? []) {
    const id = GEAR.find((each) => each === word.trim());
    if (!id)
      command.error(
        `error: --loadout has no gear ${quote(word)}${didYouMean(word, GEAR)}\nThere is: ${GEAR.join(', ')}`,
      );
    const slot = SLOT_NAMES.find((name) => fitsSlot(id, name) && !asked[name]);
    if (!slot) command.error(`error: --loadout leaves no slot free for ${quote(id)}`);
    asked[slot] = id;
  }
  return { ...STARTING_LOADOUT, ...asked };
}

export async function flySorties(
  seeds: readonly string[],
  options: FlyOptions,
  command: Command,
): Promise<void> {
  const loadout = readLoadout(options.loadout, command);
  const tuning = loadTuning(options.tuning, 'sortie', SORTIE_TUNING);
  const rapier = await loadRapier();
  await flyEach(seeds, options, (seed, skill) => {
    const match = botSortie(rapier, { setup: { seed, loadout, goal: options.distance }, tuning }, skill);
    return {
      match,
      flight: match.sim.flight,
      summarise() {
        const { haul, tally, downedBy } = match.sim.battle;
        const { kills, bosses } = tally;
        const salvage = Object.values(haul).reduce((sum, count) => sum + count, 0);
        return {
          downedBy,
          fields: { kills, bosses, haul, ...(downedBy && { enemy: downedBy }) },
          text: `${salvage} salvage from ${kills} wrecks (bosses: ${bosses})`,
        };
      },
    };
  });
}
