import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import { growGarden } from '#sim/sortie/hangar/garden.ts';
import { bank, type Hangar, NEW_HANGAR } from '#sim/sortie/hangar/hangar.ts';
import { hangarSchema } from '#sim/sortie/hangar/restore.ts';
import type { Haul } from '#sim/sortie/items.ts';
import type { Loadout } from '#sim/sortie/loadout.ts';

export const HANGAR: SaveSlot<Hangar> = {
  name: 'hangar',
  label: /*i18n*/ { id: 'hangar' },
  schema: hangarSchema,
  initial: NEW_HANGAR,
};

export function savedLoadout(saves: Saves): Loadout {
  return saves.read(HANGAR).peek().loadout;
}

/** Call once for each flight. An empty garden costs no write. */
export function growPlants(saves: Saves): void {
  if (saves.read(HANGAR).peek().garden.some(Boolean)) saves.update(HANGAR, growGarden);
}

/** A run that has already been paid pays nothing. */
export function bankHaul(saves: Saves, runId: string, haul: Haul): void {
  saves.update(HANGAR, (hangar) => bank(hangar, runId, haul));
}
