// The player's best scores and achievements, as they are saved.
import * as v from 'valibot';
import { i18n } from '#i18n/i18n.ts';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import { keyRecordsByHoleId } from './progress/migrate-records.ts';
import { starsFor, sum, toPar } from './scores.ts';

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const score = v.object({ strokes: count, par: count });

const schema = v.object({
  /** By course and mode: `meadow/round`, `meadow/front`, `daily/2027-01-31`. */
  rounds: v.optional(v.record(v.string(), score), {}),
  /** By course and hole id: `meadow/2bb2664d`. */
  holes: v.optional(v.record(v.string(), score), {}),
  /** The coin dash's best, by course. */
  coins: v.optional(v.record(v.string(), count), {}),
  /** Those that have been found, named as in `holes`. */
  hiddenBalls: v.optional(v.array(v.string()), []),
  achievements: v.optional(v.array(v.string()), []),
});

export type BestScore = v.InferOutput<typeof score>;
export type GolfRecords = v.InferOutput<typeof schema>;

export const GOLF_RECORDS: SaveSlot<GolfRecords> = {
  name: 'golf-records',
  label: /*i18n*/ { id: 'golf records' },
  schema,
  initial: v.parse(schema, {}),
  migrations: [keyRecordsByHoleId],
};

/** On one course, or on all. */
export function starCount({ holes }: GolfRecords, course?: string): number {
  const held = Object.entries(holes).filter(([key]) => course === undefined || key.startsWith(`${course}/`));
  return sum(held.map(([, { strokes, par }]) => starsFor(strokes, par)));
}

/** A line for the title's card. */
export function golfBest(saves: Saves): string | undefined {
  const records = saves.read(GOLF_RECORDS).value;
  const rounds = Object.values(records.rounds).map(({ strokes, par }) => strokes - par);
  const best = Math.min(...rounds);
  const stars = starCount(records);
  const labels = [
    rounds.length > 0 &&
      (best === 0 ? i18n._('Best even par') : i18n._('Best {score}', { score: toPar(best) })),
    stars > 0 && i18n._('{stars, plural, one {# star} other {# stars}}', { stars }),
  ];
  return labels.filter(Boolean).join(' · ') || undefined;
}
