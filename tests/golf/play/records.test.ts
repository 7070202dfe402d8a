import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exportSave, importSave } from '#app/save/file.ts';
import { builtInCourse } from '#content/courses.ts';
import { bestLabels } from '#golf/menus/course-card.tsx';
import { holeKey } from '#golf/play/progress/scoring.ts';
import { GOLF_RECORDS, starCount } from '#golf/play/records.ts';
import { scoreName, toPar } from '#golf/play/scores.ts';
import { Saves } from '#platform/storage/saves.ts';

const RELEASED_SAVE = readFileSync(new URL('../../fixtures/version-1/save.json', import.meta.url));

function savesWith(stored = {}) {
  const items = new Map(Object.entries(stored));
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
  const notices = [];
  const saves = new Saves(
    () => storage,
    (notice) => notices.push(notice),
  );
  return { saves, items, notices };
}

const version1 = (data) => ({ 'birdie.golf-records': JSON.stringify({ version: 1, data }) });
const keyOf = (course, name) =>
  holeKey(
    course,
    builtInCourse(course).holes.find((hole) => hole.name === name),
  );

test('each record of version 1 goes to the hole that had its number', () => {
  for (const course of ['meadow', 'harbour', 'aurora', 'range']) {
    const { holes } = builtInCourse(course);
    const scores = holes.map((_, index) => ({ strokes: index + 1, par: 3 }));
    const old = Object.fromEntries(scores.map((score, index) => [`${course}/${index + 1}`, score]));
    const records = savesWith(version1({ holes: old })).saves.read(GOLF_RECORDS).value;
    expect(holes.map((hole) => records.holes[holeKey(course, hole)])).toEqual(scores);
    expect(Object.keys(records.holes)).toHaveLength(holes.length);
    expect(starCount(records, course)).toBe(holes.length + 5);
  }
});

test('the migration keeps everything else, and runs only once', () => {
  const score = { strokes: 2, par: 3 };
  const rest = { rounds: { 'meadow/round': score }, coins: { meadow: 7 }, achievements: ['ace'] };
  const { saves, items, notices } = savesWith(
    version1({ ...rest, holes: { 'meadow/7': score, 'lost/1': score } }),
  );
  const expected = {
    ...rest,
    hiddenBalls: [],
    holes: { [keyOf('meadow', 'Molehills')]: score, 'lost/1': score },
  };
  saves.update(GOLF_RECORDS, (records) => records);
  expect(JSON.parse(items.get('birdie.golf-records'))).toEqual({ version: 2, data: expected });
  expect(savesWith(Object.fromEntries(items)).saves.read(GOLF_RECORDS).value).toEqual(expected);
  expect(notices).toEqual([]);
});

test('damaged records of version 1 are set aside, not migrated into empty ones', () => {
  const { saves, items, notices } = savesWith(version1({ holes: 5 }));
  expect(saves.read(GOLF_RECORDS).value).toEqual(GOLF_RECORDS.initial);
  expect([items.has('birdie.golf-records.damaged'), notices.length]).toEqual([true, 1]);
});

test('a released save file is migrated as it is imported, and survives another export', () => {
  const [first, second] = [savesWith().saves, savesWith().saves];
  importSave(first, RELEASED_SAVE);
  importSave(second, exportSave(first));
  for (const saves of [first, second])
    expect(saves.read(GOLF_RECORDS).value.holes).toEqual({
      [keyOf('meadow', 'First Light')]: { strokes: 1, par: 2 },
    });
});

test('scores beyond the named ones are counted from par', () => {
  expect([scoreName(2, 7), scoreName(9, 3)]).toEqual(['5 under par', '6 over par']);
  expect([-2, 0, 3].map(toPar)).toEqual(['−2', 'E', '+3']);
});

test('the picker shows the best of a nine before that mode is chosen', () => {
  const records = { ...GOLF_RECORDS.initial, rounds: { 'meadow/front': { strokes: 20, par: 22 } } };
  expect(['round', 'front', 'back'].map((mode) => bestLabels({ id: 'meadow' }, mode, records))).toEqual([
    ['Front 9: best 20 (−2)'],
    ['Best 20 (−2)'],
    [],
  ]);
});
