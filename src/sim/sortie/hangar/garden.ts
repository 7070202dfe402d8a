// The garden beside the hangar. Its only clock is the flights flown, and nothing in it withers.
// A change that cannot be made returns the same hangar object.
import type { CropId, SeedId } from '#sim/sortie/items.ts';
import type { Hangar } from './hangar.ts';
import { absorbOverflow, addStacks, removeStacks } from './hold.ts';

export interface Plant {
  readonly seed: SeedId;
  /** From 0, just sown, to `RIPE_STAGE`. */
  readonly stage: number;
  /** Water lasts for one flight. */
  readonly wet: boolean;
}

/** `GARDEN_PLOTS` plots, each empty or with one plant. */
export type Garden = readonly (Plant | null)[];

export const GARDEN_PLOTS = 6;
export const EMPTY_GARDEN: Garden = Array<null>(GARDEN_PLOTS).fill(null);
export const RIPE_STAGE = 4;
export const HARVEST_SIZE = 3;
export const CROP_OF: Readonly<Record<SeedId, CropId>> = {
  sunflowerSeed: 'sunflower',
  chilliSeed: 'chilli',
  pumpkinSeed: 'pumpkin',
};
const WET_STAGES = 2;

export function isRipe(plant: Plant | null | undefined): boolean {
  return plant?.stage === RIPE_STAGE;
}

export function needsWater(plant: Plant | null | undefined): boolean {
  return Boolean(plant && !plant.wet && !isRipe(plant));
}

export function sow(hangar: Hangar, plot: number, seed: SeedId): Hangar {
  const left = hangar.garden[plot] === null && removeStacks(hangar.hold, [{ id: seed, count: 1 }]);
  if (!left) return hangar;
  const garden = hangar.garden.with(plot, { seed, stage: 0, wet: false });
  return { ...hangar, hold: absorbOverflow(left), garden };
}

export function waterPlot(hangar: Hangar, plot: number): Hangar {
  const plant = hangar.garden[plot];
  if (!plant || !needsWater(plant)) return hangar;
  return { ...hangar, garden: hangar.garden.with(plot, { ...plant, wet: true }) };
}

export function waterGarden(hangar: Hangar): Hangar {
  return [...hangar.garden.keys()].reduce(waterPlot, hangar);
}

export function harvest(hangar: Hangar, plot: number): Hangar {
  const plant = hangar.garden[plot];
  if (!plant || !isRipe(plant)) return hangar;
  const hold = addStacks(hangar.hold, [{ id: CROP_OF[plant.seed], count: HARVEST_SIZE }]);
  return { ...hangar, hold, garden: hangar.garden.with(plot, null) };
}

/** What one flight does to the garden. */
export function growGarden(hangar: Hangar): Hangar {
  const garden = hangar.garden.map(
    (plant) =>
      plant && {
        ...plant,
        stage: Math.min(RIPE_STAGE, plant.stage + (plant.wet ? WET_STAGES : 1)),
        wet: false,
      },
  );
  return { ...hangar, garden };
}
