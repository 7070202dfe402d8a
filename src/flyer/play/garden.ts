import type { Saves } from '#platform/storage/saves.ts';

/** A flight in any mode grows the garden beside Sortie's hangar. Only those who have a hangar download its code. */
export async function growSavedGarden(saves: Saves): Promise<void> {
  if (!saves.has('hangar')) return;
  // With no connection and no offline copy, the plants wait for the next flight.
  const hangar = await import('#sortie/hangar/save.ts').catch(() => undefined);
  hangar?.growPlants(saves);
}
