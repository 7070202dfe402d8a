// Stores the result of a daily that has just been played.
import * as v from 'valibot';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import { DAY_MS } from '#platform/today.ts';
import { type BoardId, sortKey } from '#protocol/boards.ts';
import { attempt } from '#sim/files/attempt.ts';
import { packClaim } from '#sim/replay/challenge-link.ts';
import type { Claim } from '#sim/replay/format.ts';
import { DAILIES, type Dailies, type DailyRecord } from './save.ts';

/** A round or flight that runs past midnight has this long to end. */
const GRACE_MS = 3_600_000;
/** In characters, of the 5 MB that browsers give a site. */
const ROOM_FOR_REPLAYS = 150_000;

const playSchema = v.object({
  game: v.picklist(['golf', 'flyer']),
  day: v.string(),
  score: v.number(),
  /** A round's strokes and par on each hole. */
  holes: v.optional(v.array(v.tuple([v.number(), v.number()]))),
  /** A flight's, in metres. */
  distance: v.optional(v.number()),
  /** A challenge link's payload. */
  replay: v.optional(v.string()),
});

/** All that the text to paste is made from. */
export type DailyPlay = v.InferOutput<typeof playSchema>;

/** A round or flight that counts as a daily. */
export interface FinishedDaily extends Omit<DailyPlay, 'replay'> {
  claim(): Claim;
}

/** The best plays of recent dailies, the latest stored first. They are apart from `DAILIES`, which the title reads. */
export const DAILY_PLAYS: SaveSlot<DailyPlay[]> = {
  name: 'daily-plays',
  label: /*i18n*/ { id: 'daily replays' },
  schema: v.array(playSchema),
  initial: [],
};

/** Whether a result for that day, if it came now, would count for the streak. */
export function isOnTime(day: string): boolean {
  const since = Date.now() - Date.parse(day);
  return since >= 0 && since < DAY_MS + GRACE_MS;
}

export function withDaily(dailies: Dailies, { game, day }: BoardId, changes: DailyRecord): Dailies {
  return { ...dailies, [day]: { ...dailies[day], [game]: { ...dailies[day]?.[game], ...changes } } };
}

function withScore(dailies: Dailies, id: BoardId, score: number, onTime: boolean): Dailies {
  const old = dailies[id.day]?.[id.game];
  const stands = old?.score !== undefined && sortKey(id.game, old.score) <= sortKey(id.game, score);
  if (stands && (old.onTime || !onTime)) return dailies;
  return withDaily(dailies, id, { score: stands ? old.score : score, onTime: old?.onTime || onTime });
}

/**
 * Takes in a best score from a game's own records. One that is not known here is from before there was a calendar,
 * when the menus offered only the present day's, so it counts for the streak.
 */
export function withEarlierScore(dailies: Dailies, id: BoardId, score: number): Dailies {
  const unknown = dailies[id.day]?.[id.game]?.score === undefined;
  return withScore(dailies, id, score, unknown && Date.parse(id.day) <= Date.now());
}

/** A flight that is too long for a link has no `replay`. */
export function playOf({ claim, ...play }: FinishedDaily): DailyPlay {
  return { ...play, replay: attempt(() => packClaim(claim())).value };
}

/** `earlier` is the game's own record for that day, before this play. Storing a play twice changes nothing. */
export function recordDaily(saves: Saves, finished: FinishedDaily, earlier: number | undefined): void {
  const { game, day, score } = finished;
  saves.update(DAILIES, (stored) => {
    const dailies = earlier === undefined ? stored : withEarlierScore(stored, finished, earlier);
    return withScore(dailies, finished, score, isOnTime(day));
  });
  if (saves.read(DAILIES).peek()[day]?.[game]?.score !== score) return;
  const play = playOf(finished);
  saves.update(DAILY_PLAYS, (plays) => {
    let length = 0;
    return [play, ...plays.filter((other) => other.game !== game || other.day !== day)].filter(
      ({ replay = '' }, index) => {
        length += replay.length;
        return index === 0 || length <= ROOM_FOR_REPLAYS;
      },
    );
  });
}
