import * as v from 'valibot';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import { formatCount, formatDistance } from './figures.ts';

export const savedAmount = v.optional(v.pipe(v.number(), v.finite(), v.minValue(0)), 0);

const schema = v.object({ score: savedAmount, distance: savedAmount });

/** The best score and the longest flight, on any seed. They may come from different flights. */
export type Records = v.InferOutput<typeof schema>;

export const RECORDS: SaveSlot<Records> = { name: 'flyer-records', schema, initial: v.parse(schema, {}) };

/** A line for a card or a waiting screen, once there has been a flight. */
export function describeBest({ score, distance }: Records): string | undefined {
  return distance > 0 ? `Best ${formatCount(score)} · ${formatDistance(distance)}` : undefined;
}

export function flyerBest(saves: Saves): string | undefined {
  return describeBest(saves.read(RECORDS).value);
}
