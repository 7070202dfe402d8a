import { hashData } from '#sim/core/hash.ts';
import { isRecord } from './format.ts';

type Fields = Readonly<Record<string, unknown>>;

// What version 2 added to a hole, and all the worlds that version 1 knew.
const NEWER_LISTS = ['greens', 'lanes', 'patches', 'walls', 'pieces', 'scenery'];
const NEWER_FIELDS = ['tuning', 'limit', ...NEWER_LISTS];
const FIRST_WORLDS: readonly unknown[] = [undefined, 'meadow', 'harbour', 'aurora'];

/** An empty list of shapes says nothing, and nor does an empty list of tiles beside shapes. */
function withoutEmptyLists(hole: Fields): Fields {
  const isEmpty = (key: string): boolean => Array.isArray(hole[key]) && hole[key].length === 0;
  const isShaped = NEWER_LISTS.some((key) => key !== 'scenery' && hole[key] && !isEmpty(key));
  const isSpare = (key: string): boolean =>
    isEmpty(key) && (key === 'tiles' ? isShaped : NEWER_LISTS.includes(key));
  return Object.fromEntries(Object.entries(hole).filter(([key]) => !isSpare(key)));
}

function needsVersion2(hole: Fields): boolean {
  return NEWER_FIELDS.some((key) => hole[key]);
}

/**
 * A course as a file or a link has it. It gets the oldest version that can hold it, so that older releases open all
 * that they can play, and a tuning that all its holes share is written once.
 */
export function asWritten(course: object): object {
  const { holes: given, ...head } = course as Fields;
  if (!Array.isArray(given) || !given.every(isRecord)) return course;
  const holes = given.map(withoutEmptyLists);
  if (!head.tuning && FIRST_WORLDS.includes(head.world) && !holes.some(needsVersion2))
    return { ...course, ...(head.version === 2 && { version: 1 }), holes };
  const tunings = holes.map(({ tuning }) => tuning);
  const isShared =
    !head.tuning && tunings[0] && holes.length > 1 && new Set(tunings.map(hashData)).size === 1;
  return isShared
    ? { ...head, version: 2, tuning: tunings[0], holes: holes.map(({ tuning: _, ...hole }) => hole) }
    : { ...course, version: 2, holes };
}
