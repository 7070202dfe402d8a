import { expect, it } from 'vitest';
import { starterCourse } from '#editor/starter.ts';
import { openTab } from './tab.ts';

const sizes = ({ library }) => library.list().map(({ course }) => course.holes[0].tiles.length);

it('takes up another tab’s edit as a step that can be undone', () => {
  const first = openTab();
  const second = openTab(first.stored);
  const before = second.desk.course;
  first.drag([1, 0, 0]);
  for (const key of first.stored.keys()) second.saves.refresh(key);
  second.desk.catchUp();
  expect(second.desk.course).toEqual(first.desk.course);
  second.desk.undo();
  expect(second.desk.course).toBe(before);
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

it('keeps a deleted course until it is shredded', () => {
  const { library, stored } = openTab();
  const id = library.add(starterCourse('Second'));
  library.setBinned(id, true);
  expect(openTab(stored).library.list()[0]).toMatchObject({ id, binned: true, course: { name: 'Second' } });
  library.setBinned(id, false);
  expect(library.list()[0].binned).toBe(false);
  library.shred(id);
  expect([...stored.values()].join()).not.toContain('Second');
});

it('goes on editing when storage is full, and says so', () => {
  const { shelf, drag, desk, library, told, stored } = openTab();
  const { setItem } = shelf;
  shelf.setItem = () => {
    throw new Error('QuotaExceededError');
  };
  drag([1, 0, 0]);
  expect([library.isKept(desk.id), told.length, sizes(openTab(stored))]).toEqual([false, 1, [8]]);
  shelf.setItem = setItem;
  drag([2, 0, 0]);
  expect([library.isKept(desk.id), sizes(openTab(stored))]).toEqual([true, [10]]);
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
