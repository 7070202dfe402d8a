// A whole room as plain data, and how it is cut into parts so that saving it writes only what changed.
import { builtInCourse } from '#content/courses.ts';
import { ROOM_VERSION, RoomRefusal } from '#protocol/limits.ts';
import { DEFAULT_ROOM_SETTINGS, OWN_COURSE, type RoomSettings } from '#protocol/room.ts';
import type { Course } from '#sim/golf/course/course.ts';
import type { ContestData } from './contests/contest.ts';
import type { SeatsData } from './seats.ts';

export interface RoomData {
  readonly version: string;
  readonly code: string;
  readonly seats: SeatsData;
  settings: RoomSettings;
  ownCourse: Course | null;
  /** How many rounds and matches the room has had. */
  rounds: number;
  matches: number;
  contest: ContestData | null;
}

export function chosenCourse({
  settings: { course },
  ownCourse,
}: Pick<RoomData, 'settings' | 'ownCourse'>): Course {
  const found = course === OWN_COURSE ? ownCourse : builtInCourse(course);
  if (!found) throw new RoomRefusal('unknown-course', `This server has no course "${course}".`);
  return found;
}

/** The settings after a change, with their holes kept within the course. Throws a `RoomRefusal`. */
export function changedSettings(
  { settings: before, ownCourse }: Pick<RoomData, 'settings' | 'ownCourse'>,
  change: Partial<RoomSettings>,
): RoomSettings {
  const settings = { ...before, ...change };
  const { length } = chosenCourse({ settings, ownCourse }).holes;
  const firstHole = settings.firstHole < length ? settings.firstHole : 0;
  return { ...settings, firstHole, holes: Math.min(settings.holes, length - firstHole) };
}

export function newRoomData(code: string, change: Partial<RoomSettings> = {}): RoomData {
  return {
    version: ROOM_VERSION,
    code,
    seats: { all: [], nextId: 0, removed: [], locked: false },
    settings: changedSettings({ settings: DEFAULT_ROOM_SETTINGS, ownCourse: null }, change),
    ownCourse: null,
    rounds: 0,
    matches: 0,
    contest: null,
  };
}

/** The large parts are never changed in place, so each is the same object until it needs saving again. */
export function splitRoom({ ownCourse, contest, ...rest }: RoomData): Map<string, unknown> {
  const parts = new Map<string, unknown>([['course', ownCourse]]);
  for (const [hole, setup] of Object.entries(contest?.setups ?? {})) parts.set(`setup ${hole}`, setup);
  const matches = contest?.matches.map(({ log, checkpoint, ...match }) => {
    parts.set(`checkpoint ${match.id}`, checkpoint);
    for (const [page, commands] of log.entries()) parts.set(`log ${match.id} ${page}`, commands);
    return { ...match, pages: log.length };
  });
  const setups = Object.keys(contest?.setups ?? {});
  return parts.set('room', { ...rest, contest: contest && { ...contest, matches, setups } });
}

/** Undefined for a room that another version of Birdie saved. */
export function joinRoomParts(parts: Readonly<Record<string, string>>): RoomData | undefined {
  const read = (key: string): ReturnType<JSON['parse']> => JSON.parse(parts[key] ?? 'null');
  const room = read('room');
  if (room?.version !== ROOM_VERSION) return undefined;
  const { contest } = room;
  if (contest) {
    contest.setups = Object.fromEntries(contest.setups.map((hole: string) => [hole, read(`setup ${hole}`)]));
    contest.matches = contest.matches.map(({ pages, ...match }: { id: number; pages: number }) => ({
      ...match,
      checkpoint: read(`checkpoint ${match.id}`),
      log: Array.from({ length: pages }, (_, page) => read(`log ${match.id} ${page}`)),
    }));
  }
  return { ...room, ownCourse: read('course') };
}
