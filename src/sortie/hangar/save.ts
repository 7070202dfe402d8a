import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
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

/** A run that has already been paid pays nothing. */
export function bankHaul(saves: Saves, runId: string, haul: Haul): void {
  saves.update(HANGAR, (hangar) => bank(hangar, runId, haul));
}
