// What a new course or hole starts as. Its name is translated once, and is the player's own from then on.
import { numberedHoleName } from '#golf/text/names.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { lane } from '#sim/golf/course/lay.ts';
import { courseOf, fitName } from '#sim/golf/edit/drafts.ts';
import { withFields } from '#sim/golf/edit/tiles.ts';

export function nameOfCopy(name: string): string {
  return fitName(
    i18n._({ id: '{name} again', comment: 'The name of a copy of a hole or course.', values: { name } }),
  );
}

/** The course that a newcomer finds. It is playable as it stands, with plain lane to put pieces on. */
export function starterCourse(name: string): Course {
  const tiles = lane([0, 0, 0], 'north', 'tee', 'floor', 'floor', 'floor', 'corner', 'floor', 'floor', 'cup');
  return courseOf(name, [
    { name: numberedHoleName(1), par: 2, tiles: tiles.map((tile) => withFields(tile, {})) },
  ]);
}
