import * as v from 'valibot';
import { savedAmount } from '#flyer/play/records.ts';
import type { SaveSlot } from '#platform/storage/saves.ts';

export const totalsSchema = v.object({
  distance: savedAmount,
  rings: savedAmount,
  stars: savedAmount,
  nearMisses: savedAmount,
  rolls: savedAmount,
  /** Days on which the daily flight was flown. */
  dailies: savedAmount,
});

const schema = v.object({
  totals: v.optional(totalsSchema, {}),
  lastDaily: v.optional(v.string(), ''),
  /** The ids of the missions and achievements done. Each is one medal. */
  medals: v.optional(v.array(v.string()), []),
  /** The ids of the tutorial's lessons that need no repeating. */
  learned: v.optional(v.array(v.string()), []),
});

export type Career = v.InferOutput<typeof schema>;
export type Totals = Career['totals'];

/** All that adds up from flight to flight. */
export const CAREER: SaveSlot<Career> = {
  name: 'flyer-career',
  label: /*i18n*/ { id: 'flyer career' },
  schema,
  initial: v.parse(schema, {}),
};
