import { expect, it } from 'vitest';
import { starterCourse } from '#editor/starter.ts';
import { holeId } from '#sim/golf/course/hole-id.ts';
import { plainHole } from '#sim/golf/edit/drafts.ts';
import { openTab } from './tab.ts';

const sizes = ({ library }) => library.list().map(({ course }) => course.holes[0].tiles.length);

it('takes up another tab’s edit as a step that can be undone', () => {
  const first = openTab();
  const second = openTab(first.stored);
  const before = second.doc.course;
  first.drag([1, 0, 0]);
  for (const key of first.stored.keys()) second.saves.refresh(key);
  second.doc.adoptOtherTab();
  expect(second.doc.course).toEqual(first.doc.course);
  second.doc.undo();
  expect(second.doc.course).toBe(before);
  expect(sizes(second)).toEqual([8]);
});

it('keeps both versions when two tabs edit at once', () => {
  const first = openTab();
  const second = openTab(first.stored);
  first.drag([1, 0, 0]);
  second.drag([-1, 0, 0], [-2, 0, 0]);
  expect(sizes(openTab(first.stored))).toEqual([10, 9]);
  expect(second.told[0]).toContain('Other tab: Test');
});

it('keeps a deleted course until it is deleted for good', () => {
  const { library, stored } = openTab();
  const id = library.add(starterCourse('Second'));
  library.setBinned(id, true);
  expect(openTab(stored).library.list()[0]).toMatchObject({ id, binned: true, course: { name: 'Second' } });
  library.setBinned(id, false);
  expect(library.list()[0].binned).toBe(false);
  library.deleteForGood(id);
  expect([...stored.values()].join()).not.toContain('Second');
});

it('goes on editing when storage is full, and says so', () => {
  const { shelf, drag, doc, library, told, stored } = openTab();
  const { setItem } = shelf;
  shelf.setItem = () => {
    throw new Error('QuotaExceededError');
  };
  drag([1, 0, 0]);
  expect([library.isKept(doc.id), told.length, sizes(openTab(stored))]).toEqual([false, 1, [8]]);
  shelf.setItem = setItem;
  drag([2, 0, 0]);
  expect([library.isKept(doc.id), sizes(openTab(stored))]).toEqual([true, [10]]);
});

it('lists the good courses, and leaves a damaged one as it is', () => {
  const { library, stored } = openTab();
  const key = `birdie.course.${library.add(starterCourse('Second'))}`;
  const damaged = stored.get(key).replace('"tee"', '"tea"');
  stored.set(key, damaged);
  expect(
    openTab(stored)
      .library.list()
      .map(({ course }) => course.name),
  ).toEqual(['Test']);
  expect(stored.get(key)).toBe(damaged);
});

it('keeps each hole’s id through renaming, editing and a reload', () => {
  const { doc, drag, stored } = openTab();
  doc.insertHole(plainHole('Second'));
  const ids = doc.course.holes.map(holeId);
  for (const index of [0, 1]) {
    doc.openHole(index);
    doc.setHole({ ...doc.hole, name: 'Renamed' });
    drag([1, 0, 0]);
  }
  expect(openTab(stored).doc.course.holes.map(holeId)).toEqual(ids);
});

it('opens a course that was stored without ids, with the scenery that it had', () => {
  const course = starterCourse('Old');
  const stored = new Map([
    ['birdie.courses', JSON.stringify({ version: 1, data: [{ id: 'old', binned: false }] })],
    ['birdie.course.old', JSON.stringify({ version: 1, data: { stamp: 'a', course } })],
  ]);
  const { doc } = openTab(stored);
  expect(JSON.stringify(doc.course)).toBe(JSON.stringify(course));
  doc.setHole({ ...doc.hole, name: 'Renamed' });
  expect(holeId(doc.hole)).toBe(holeId(course.holes[0]));
});
