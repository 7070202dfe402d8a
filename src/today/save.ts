// What is remembered of each day's dailies, and the streak that follows from it. The title loads this file alone.
import * as v from 'valibot';
import { i18n } from '#i18n/i18n.ts';
import type { SaveSlot } from '#platform/storage/saves.ts';
import { DAY_MS, dayAt } from '#platform/today.ts';

const amount = v.pipe(v.number(), v.finite(), v.minValue(0));

const daily = v.object({
  /** The best score, on the day or later. */
  score: v.optional(amount),
  /** Whether it was played on its own day. */
  onTime: v.optional(v.boolean()),
  /** For bronze, silver and gold. Once stored they stand, so no later change takes a medal away. */
  targets: v.optional(v.tuple([amount, amount, amount])),
});

const schema = v.record(
  v.pipe(v.string(), v.isoDate()),
  v.object({ golf: v.optional(daily), flyer: v.optional(daily) }),
);

export type DailyRecord = v.InferOutput<typeof daily>;
export type Dailies = v.InferOutput<typeof schema>;

/** By UTC date. */
export const DAILIES: SaveSlot<Dailies> = {
  name: 'dailies',
  label: /*i18n*/ { id: 'daily results' },
  schema,
  initial: {},
};

export function isStreakDay(dailies: Dailies, day: string): boolean {
  return Boolean(dailies[day]?.golf?.onTime || dailies[day]?.flyer?.onTime);
}

/**
 * Days in a row up to today, or up to yesterday while today is still to play. It is counted and never stored, so a
 * clock that was wrong for a while takes nothing from it.
 */
export function streakOn(dailies: Dailies, today: string): number {
  const played = (daysAgo: number): boolean =>
    isStreakDay(dailies, dayAt(Date.parse(today) - daysAgo * DAY_MS));
  let daysAgo = 1;
  while (played(daysAgo)) daysAgo++;
  return daysAgo - 1 + Number(played(0));
}

export function streakText(days: number): string {
  return i18n._('{days, plural, one {# day in a row} other {# days in a row}}', { days });
}
