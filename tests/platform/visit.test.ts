import { expect, test } from 'vitest';
import { VisitStore } from '#platform/storage/visit.ts';

function openTab(quota = Infinity) {
  const keys = new Map();
  const storage = {
    getItem: (key) => keys.get(key) ?? null,
    removeItem: (key) => keys.delete(key),
    setItem(key, text) {
      if ([...new Map(keys).set(key, text).values()].join('').length > quota) throw new Error('full');
      keys.set(key, text);
    },
  };
  return (visit) => new VisitStore(visit, () => storage);
}

test('a visit finds what it kept, and no other does', () => {
  const visit = openTab();
  visit(1).write({ score: 3 });
  expect([visit(1).read(), visit(2).read()]).toEqual([{ score: 3 }, undefined]);
  visit(1).write(undefined);
  expect(visit(1).read()).toBeUndefined();
});

test('only the latest visits are kept', () => {
  const visit = openTab();
  for (let id = 0; id < 10; id++) visit(id).write(id);
  expect([1, 2, 9].map((id) => visit(id).read())).toEqual([undefined, 2, 9]);
});

test('the oldest visit makes room, and a value that cannot fit leaves no older one in its place', () => {
  const visit = openTab(1000);
  for (const id of [1, 2, 3]) visit(id).write('x'.repeat(400));
  expect([1, 2, 3].map((id) => visit(id).read()?.length)).toEqual([undefined, 400, 400]);
  visit(3).write('x'.repeat(2000));
  expect(visit(3).read()).toBeUndefined();
});
