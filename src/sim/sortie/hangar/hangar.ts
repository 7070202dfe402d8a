import type { Haul } from '#sim/sortie/items.ts';
import { type Loadout, STARTING_LOADOUT } from '#sim/sortie/loadout.ts';
import { EMPTY_GARDEN, type Garden } from './garden.ts';
import { addStacks, EMPTY_HOLD, type Hold, stacksOf } from './hold.ts';

/** All that the player owns. It is one value, stored in one write, so no item is ever between two places. */
export interface Hangar {
  readonly hold: Hold;
  readonly loadout: Loadout;
  readonly garden: Garden;
  /** What a save held that is no item of this version, exactly as it was found. */
  readonly setAside: readonly unknown[];
  /** The latest runs whose hauls have been paid. */
  readonly banked: readonly string[];
}

export const NEW_HANGAR: Hangar = {
  hold: EMPTY_HOLD,
  loadout: STARTING_LOADOUT,
  garden: EMPTY_GARDEN,
  setAside: [],
  banked: [],
};

const REMEMBERED_RUNS = 32;

export function bank(hangar: Hangar, runId: string, haul: Haul): Hangar {
  if (hangar.banked.includes(runId)) return hangar;
  return {
    ...hangar,
    hold: addStacks(hangar.hold, stacksOf(haul)),
    banked: [...hangar.banked, runId].slice(-REMEMBERED_RUNS),
  };
}
