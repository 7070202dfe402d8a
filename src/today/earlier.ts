import { GHOSTS } from '#flyer/career/ghosts.ts';
import { GOLF_RECORDS } from '#golf/play/records.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { isDay } from '#protocol/boards.ts';
import { dailyFlightMode, dailySeed } from '#sim/flyer/seeds.ts';
import { withEarlierScore } from './record.ts';
import { DAILIES, type Dailies } from './save.ts';

function withGameRecords(stored: Dailies, saves: Saves): Dailies {
  let dailies = stored;
  for (const [key, { strokes }] of Object.entries(saves.read(GOLF_RECORDS).value.rounds)) {
    const [course, day = ''] = key.split('/');
    if (course === 'daily' && isDay(day)) dailies = withEarlierScore(dailies, { game: 'golf', day }, strokes);
  }
  for (const { seed, score } of saves.read(GHOSTS).value) {
    const day = seed.slice(-10);
    if (isDay(day) && seed === dailySeed(day) && dailyFlightMode(day) === 'classic')
      dailies = withEarlierScore(dailies, { game: 'flyer', day }, score);
  }
  return dailies;
}

/** Copies in the dailies that only the games' own records hold, as in an older save. An effect runs it again as they change. */
export function adoptEarlierDailies(saves: Saves): void {
  const stored = saves.read(DAILIES).peek();
  if (withGameRecords(stored, saves) !== stored)
    saves.update(DAILIES, (dailies) => withGameRecords(dailies, saves));
}
