// What the hangar's menu can do in the garden: sow, water and harvest.
import { i18n } from '#i18n/i18n.ts';
import {
  CROP_OF,
  HARVEST_SIZE,
  harvest,
  isRipe,
  needsWater,
  sow,
  waterGarden,
  waterPlot,
} from '#sim/sortie/hangar/garden.ts';
import type { Hangar } from '#sim/sortie/hangar/hangar.ts';
import { countOf } from '#sim/sortie/hangar/hold.ts';
import { SEED_IDS, type SeedId } from '#sim/sortie/items.ts';
import { itemName } from '#sortie/text/items.ts';
import type { Inventory, InventoryAction } from './inventory.ts';

function plotChanged(): string {
  return i18n._('The garden has changed in another tab.');
}

function harvestPlot(inventory: Inventory, plot: number, seed: SeedId): void {
  if (!inventory.change((hangar) => harvest(hangar, plot), plotChanged)) return;
  inventory.reward(() =>
    i18n._('{count, number} × {item} went to your hold.', {
      count: HARVEST_SIZE,
      item: itemName(CROP_OF[seed]),
    }),
  );
}

/** For the selected plot, or for the whole garden if there is none. */
export function gardenActions(inventory: Inventory): InventoryAction[] {
  const { garden, hold } = inventory.hangar.value;
  const plot = inventory.selectedPlot;
  const dry = garden.filter(needsWater).length;
  const waterAll: InventoryAction = { id: 'waterAll', run: () => inventory.change(waterGarden, plotChanged) };
  if (plot === undefined) return dry > 0 ? [waterAll] : [];
  const plant = garden[plot];
  if (!plant)
    return SEED_IDS.filter((seed) => countOf(hold, seed) > 0).map((seed) => ({
      id: 'sow',
      seed,
      run: () => inventory.change((hangar) => sow(hangar, plot, seed), plotChanged),
    }));
  if (isRipe(plant))
    return [{ id: 'harvest', primary: true, run: () => harvestPlot(inventory, plot, plant.seed) }];
  if (plant.wet) return [];
  const run = (): boolean => inventory.change((hangar) => waterPlot(hangar, plot), plotChanged);
  return [{ id: 'water', primary: true, run }, ...(dry > 1 ? [waterAll] : [])];
}

/** Sows in the first empty plot, and shows it. */
export function sowAnywhere(inventory: Inventory, seed: SeedId): void {
  let plot = -1;
  const sowFirstEmpty = (hangar: Hangar): Hangar => {
    plot = hangar.garden.indexOf(null);
    return sow(hangar, plot, seed);
  };
  const full = !inventory.hangar.value.garden.includes(null);
  const refusal = full ? (): string => i18n._('Every plot has a plant in it.') : plotChanged;
  if (inventory.change(sowFirstEmpty, refusal)) inventory.showPlot(plot);
}
