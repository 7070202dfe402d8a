import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { describeHoleProblem, describeIssue } from '#editor/messages.ts';
import { removeParts } from '#editor/tools/selection.ts';
import { writeCourse } from '#sim/files/course-text.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { holeWeight } from '#sim/golf/course/weight.ts';
import { courseOf, plainHole, unfinishedDraft } from '#sim/golf/edit/drafts.ts';
import { findProblems, isWarning } from '#sim/golf/edit/issues.ts';
import { drawableTiles } from '#sim/golf/edit/load.ts';
import { replace } from '#sim/golf/edit/replace.ts';
import { readSharedItem } from '#sim/replay/shared-item.ts';
import { openTab } from './tab.ts';

const plain = plainHole('Plain');
const plus = (...tiles) => ({ ...plain, tiles: [...plain.tiles, ...tiles] });
const throughFile = (course) => unfinishedDraft(readSharedItem(writeCourse(course)).data);
const spiral = (index) => ({ at: [3 + 3 * (index % 20), 0, 3 * Math.floor(index / 20)], tile: 'spiral' });

it('takes an unfinished course through a file, and names each hole’s problem in the editor’s words', () => {
  const course = courseOf('Draft', [
    plain,
    { ...plain, tiles: [] },
    plus({ at: [1, 0, 0], tile: 'gate' }),
    plus({ at: [0, 0, -1], tile: 'ramp' }),
  ]);
  expect(throughFile(course)).toEqual(course);
  expect(findProblems(course).map(describeHoleProblem)).toEqual([
    'Hole 2: It needs a tee',
    expect.stringMatching(/^Hole 3: This gate needs a switch$/i),
    expect.stringMatching(/^Hole 4: This ramp and a \w+ are in the same place$/i),
  ]);
});

it('leaves a finished course, and one with a bad field, to the course reader', () => {
  expect(throughFile(courseOf('Whole', [plain]))).toBeUndefined();
  expect(
    throughFile(courseOf('Bad', [{ ...plain, tiles: [{ at: [0, 0, 0], tile: 'nil' }] }])),
  ).toBeUndefined();
  for (const data of [null, [], 'text', { holes: [null] }]) expect(unfinishedDraft(data)).toBeUndefined();
});

it('warns of a floor that is too low over another', () => {
  const course = JSON.parse(readFileSync('tests/fixtures/cases/hump-under-roof.json', 'utf8'));
  const [issue] = openTab(new Map(), course).doc.issues;
  expect(issue).toMatchObject({ code: 'low-roof', tile: { tile: 'hump' }, other: { at: [0, 1, -1] } });
  expect([isWarning(issue), findProblems(course)]).toEqual([true, []]);
  expect(describeIssue(issue)).toMatch(/^No room for a ball between this hump/i);
});

it('opens a stored hole that is past the limit on detail, saves it as a file, and lets it be cut down', () => {
  const course = courseOf('Heavy', [plus(...Array.from({ length: 400 }, (_, index) => spiral(index)))]);
  const { doc, tools } = openTab(openTab(new Map(), course).stored);
  const drawn = drawableTiles(doc.hole.tiles);
  expect(doc.load).toBeGreaterThan(1);
  expect(doc.issues.map((issue) => describeIssue(issue))).toEqual([
    expect.stringContaining('Too much detail'),
  ]);
  expect(drawn.map(({ at }) => at)).toEqual(doc.hole.tiles.map(({ at }) => at));
  expect(holeWeight({ tiles: drawn })).toBeLessThan(holeWeight(doc.hole) / 10);
  expect(throughFile(doc.course)).toEqual(course);

  expect(replace(doc.grid, [], [spiral(400)])).toEqual({ refused: { code: 'too-heavy' } });
  expect(replace(doc.grid, [doc.hole.tiles.at(-1)], [spiral(400)])).toHaveProperty('hole');
  removeParts(tools, { tiles: doc.hole.tiles.slice(-100), shapes: [] });
  expect(doc.load).toBeLessThan(1);
  expect(drawableTiles(doc.hole.tiles)).toBe(doc.hole.tiles);
  expect(checkCourse(doc.course).holes[0].tiles).toHaveLength(305);
});

it('does not overwrite another tab’s newer draft once full storage has room again', () => {
  const first = openTab();
  const second = openTab(first.stored);
  const { setItem } = first.shelf;
  first.shelf.setItem = () => {
    throw new Error('QuotaExceededError');
  };
  first.drag([1, 0, 0]);
  second.drag([-1, 0, 0]);
  first.shelf.setItem = setItem;
  first.drag([2, 0, 0]);
  const stored = openTab(first.stored).library.list();
  expect(stored.map(({ course }) => course.holes[0].tiles)).toContainEqual(second.doc.hole.tiles);
  expect(first.library.isKept(first.doc.id)).toBe(false);
});
