import * as v from 'valibot';
import { savedAmount } from '#flyer/play/records.ts';
import type { SaveSlot } from '#platform/storage/saves.ts';

const schema = v.object({ score: savedAmount, distance: savedAmount, runs: savedAmount });

/** The best score and the longest sortie, on any seed and with any loadout. */
export type SortieRecords = v.InferOutput<typeof schema>;

export const SORTIE_RECORDS: SaveSlot<SortieRecords> = {
  name: 'sortie-records',
  label: /*i18n*/ { id: 'Sortie records' },
  schema,
  initial: v.parse(schema, {}),
};
