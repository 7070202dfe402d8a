import type { Course } from '#sim/golf/course/course.ts';
import { lane } from '#sim/golf/course/lay.ts';
import { courseOf } from '#sim/golf/edit/drafts.ts';
import { withFields } from '#sim/golf/edit/tiles.ts';

/** What a newcomer finds: playable as it stands, with bare lane to put things on and room to grow. */
export function starterCourse(name: string): Course {
  const tiles = lane([0, 0, 0], 'north', 'tee', 'floor', 'floor', 'floor', 'corner', 'floor', 'floor', 'cup');
  return courseOf(name, [{ name: 'Hole 1', par: 2, tiles: tiles.map((tile) => withFields(tile, {})) }]);
}
