// The names of the views that scripts/views.ts can take, such as `castle/3:cup`.
import { builtInCourse } from '#content/courses.ts';

export const VIEW_HELP = `A view is COURSE[/HOLES][:KIND], where HOLES is like 3, 1-9 or 2,5. The kinds are:
  tee (the default), cup, above   what the game shows there
  way                             four moments of the camera's way to the tee
  at=X,Z[,HEADING]                the ball at a point of the hole
  map                             the whole place
  hidden                          the hidden ball, from where a player can find it
  eye=X,Y,Z,X,Y,Z                 from one point of the place toward another`;

const KINDS = ['tee', 'cup', 'above', 'way', 'at', 'map', 'hidden', 'eye'] as const;
const WAY_SHARES = [0.2, 0.4, 0.6, 0.8];

export interface ViewRequest {
  readonly course: string;
  /** Counted from 1. */
  readonly hole: number;
  readonly kind: (typeof KINDS)[number];
  readonly numbers: readonly number[];
}

function holesIn(list: string): number[] {
  return list.split(',').flatMap((range) => {
    const [first = 0, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

export function parseViews(text: string): ViewRequest[] {
  const [, course = '', list, name = 'tee', given] =
    /^(\w+)(?:\/([\d,-]+))?(?::(\w+)(?:=(.+))?)?$/.exec(text) ?? [];
  const count = builtInCourse(course)?.holes.length;
  const kind = KINDS.find((known) => known === name);
  if (!count || !kind) throw new Error(`"${text}" names no view. ${VIEW_HELP}`);
  const holes = holesIn(list ?? (kind === 'map' || kind === 'eye' ? '1' : `1-${count}`));
  if (holes.some((hole) => hole < 1 || hole > count)) throw new Error(`${course} has holes 1 to ${count}.`);
  const variants =
    kind === 'way' ? WAY_SHARES.map((share) => [share]) : [given?.split(',').map(Number) ?? []];
  return holes.flatMap((hole) => variants.map((numbers) => ({ course, hole, kind, numbers })));
}
