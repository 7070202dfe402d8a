import * as v from 'valibot';
import { savedAmount } from '#flyer/play/records.ts';
import type { SaveSlot } from '#platform/storage/saves.ts';

/** A landmark that this build does not know stays in the list, and is not shown. */
const sightingSchema = v.object({ landmark: v.string(), seed: v.string(), distance: savedAmount });

export type Sighting = v.InferOutput<typeof sightingSchema>;

/** Where each of Journey's rare landmarks was first seen. */
export const LOGBOOK: SaveSlot<Sighting[]> = {
  name: 'flyer-logbook',
  label: /*i18n*/ { id: 'flyer logbook' },
  schema: v.array(sightingSchema),
  initial: [],
};
