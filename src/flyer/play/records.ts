import * as v from 'valibot';
import { formatCount, formatDistance } from '#flyer/text/figures.ts';
import { i18n } from '#i18n/i18n.ts';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';

export const savedAmount = v.optional(v.pipe(v.number(), v.finite(), v.minValue(0)), 0);

const schema = v.object({ score: savedAmount, distance: savedAmount });

/** The best score and the longest flight, on any seed. They may come from different flights. */
export type FlyerRecords = v.InferOutput<typeof schema>;

export const FLYER_RECORDS: SaveSlot<FlyerRecords> = {
  name: 'flyer-records',
  label: /*i18n*/ { id: 'flyer records' },
  schema,
  initial: v.parse(schema, {}),
};

export const JOURNEY_RECORDS: SaveSlot<FlyerRecords> = {
  name: 'journey-records',
  label: /*i18n*/ { id: 'journey records' },
  schema,
  initial: FLYER_RECORDS.initial,
};

/** The two modes score so differently that each has its own records. */
export function recordsOf(mode: string): SaveSlot<FlyerRecords> {
  return mode === 'classic' ? FLYER_RECORDS : JOURNEY_RECORDS;
}

/** A line for the title's card or the lobby, once there has been a flight. */
export function describeBest({ score, distance }: FlyerRecords): string | undefined {
  return distance > 0
    ? i18n._('Best {score} · {distance}', { score: formatCount(score), distance: formatDistance(distance) })
    : undefined;
}

export function flyerBest(saves: Saves, mode: 'classic' | 'journey' = 'classic'): string | undefined {
  return describeBest(saves.read(recordsOf(mode)).value);
}
