import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { verifyParsed } from '#sim/api/verify.ts';
import { tuneCommand } from '#sim/core/tuning.ts';
import { courseAddress } from '#sim/files/course-link.ts';
import { writeCourse } from '#sim/files/course-text.ts';
import { withTuning } from '#sim/golf/course/hole-tuning.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { unfinishedDraft } from '#sim/golf/edit/drafts.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { hintFor } from '#sim/golf/solver/hint.ts';
import { recordProof } from '#sim/golf/solver/proof.ts';
import { solveHole } from '#sim/golf/solver/solve.ts';
import { loadCourse, startHole } from '#sim/index.ts';
import { courseDataIn, readSharedItem } from '#sim/replay/shared-item.ts';
import { rapier } from '../green.ts';
import { start } from '../rules/match.ts';

const fixture = (name) =>
  readFileSync(new URL(`../../../fixtures/version-2/${name}`, import.meta.url), 'utf8');
const MOON = { gravity: 1.62, floorBounce: 0.45 };
const file = JSON.parse(fixture('course.json'));
const course = loadCourse(fixture('course.json'));
const [moon, earth] = course.holes;
const inLink = (data) => courseDataIn(readSharedItem(`https://example.com/${courseAddress(data)}`));

async function roll(source, number, tuning) {
  const hole = await startHole(source, number, tuning);
  const { position } = hole.strike({ speed: 0.5, heading: 0 });
  hole.dispose();
  return -position[2];
}

test("each hole gets its course's tuning beneath its own, from a file or a link", () => {
  expect(course.holes.map(({ tuning }) => tuning)).toEqual([MOON, undefined, { ...MOON, greenSpeed: 0.5 }]);
  expect(checkCourse(courseDataIn(readSharedItem(fixture('course.link'))))).toEqual(course);
  expect(loadCourse(writeCourse(course))).toEqual(course);
  const unfinished = { ...file, holes: [{ name: 'Empty', par: 2, tiles: [] }] };
  expect(unfinishedDraft(unfinished).holes[0].tuning).toEqual(MOON);
});

test('a course is written as version 2 only while it has a tuning, and one that all holes share is written once', () => {
  for (const write of [(data) => JSON.parse(writeCourse(data)), inLink]) {
    expect(write({ ...course, holes: [earth, withTuning(moon, {})] }).version).toBe(1);
    expect(write({ ...course, version: 1, holes: [moon] })).toMatchObject({ version: 2, holes: [moon] });
    const shared = write({ ...course, holes: [moon, moon] });
    expect(shared).toEqual({ ...file, holes: [file.holes[0], file.holes[0]] });
  }
});

test.each([
  [{ tuning: { gravity: 0 } }, {}, /^tuning.*gravity: .*from 1 to 30, found 0/],
  [{}, { tuning: { bounce: 'lots' } }, /^hole 1, tuning.*bounce: .*from 0 to 1, found "lots"/],
  [{}, { tuning: { gravty: 3 } }, /^hole 1, tuning.*gravty: .*did you mean "gravity"/],
  [{}, { tuning: 'moon' }, /^hole 1, tuning: expected an object/],
  [{}, { tuning: [] }, /^hole 1, tuning: expected an object/],
])('a bad tuning is refused at its place: %j %j', async (head, fields, message) => {
  const bad = { ...file, ...head, holes: [{ ...file.holes[0], ...fields }] };
  expect(() => loadCourse(bad)).toThrow(message);
  await expect(startHole(bad)).rejects.toThrow(message);
});

test('a tuning is forgiven what a preset is', () => {
  const { holes } = loadCourse({ ...file, tuning: { 'Green speed': '2', CCD: false, mass: null } });
  expect(holes[0].tuning).toEqual({ greenSpeed: 2, ccd: 0 });
});

test("the API plays a hole under its own physics, loaded or not, and the caller's go over them", async () => {
  const onEarth = await roll(course, 2);
  expect((await roll(course, 1)) / onEarth).toBeCloseTo(9.81 / 1.62, 1);
  expect(await roll(file, 1)).toBe(await roll(course, 1));
  expect(await roll(course, 1, { gravity: 9.81 })).toBe(onEarth);
});

test('a round takes up each hole’s physics, and only a moved dial counts as tuning', () => {
  const { round, match, send } = start({ holes: course.holes });
  expect([round.tuning.gravity, round.dials.gravity, match.tuned]).toEqual([1.62, 9.81, false]);
  send(tuneCommand('gravity', 5));
  expect([round.tuning.gravity, round.tuning.floorBounce, match.tuned]).toEqual([5, 0.45, true]);
  send(tuneCommand('gravity', 9.81));
  const fork = round.fork(round.state);
  expect([round.tuning.gravity, fork.tuning.gravity]).toEqual([1.62, 1.62]);
  fork.dispose();
  for (const command of ['pick-up', 'next-hole']) send(command);
  expect(round.tuning).toMatchObject({ gravity: 9.81, floorBounce: 0 });
});

test('the solver, its proof and a hint agree with the round', async () => {
  for (const tuning of [{}, { gravity: 9.81 }]) {
    const shots = [moon, earth].map(
      (hole) => solveHole(rapier, hole, { tuning, effort: 0, par: false }).shots,
    );
    const proof = recordProof(rapier, { holes: [moon, earth] }, shots, tuning);
    expect([proof.tuning, await verifyParsed(proof)]).toEqual([{}, { ok: true, score: 2 }]);
  }
  const { round, putt } = start({ holes: [moon] });
  const { speed, heading } = hintFor(rapier, round.hole, startOfHole(round.hole));
  putt(speed, heading);
  expect(round.ball.status).toBe('holed');
});

test('a recorded round of chips on these holes keeps its hash', async () => {
  const item = readSharedItem(fixture('chips.link'));
  expect(await verifyParsed(item.claim)).toMatchObject({ ok: true });
  expect(checkCourse(courseDataIn(item))).toMatchObject({ version: 2, holes: course.holes });
});
