import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { warningsOf } from '#cli/golf/check.ts';
import { explainFileError } from '#i18n/file-errors.ts';
import { attempt } from '#sim/files/attempt.ts';
import { courseAddress, unpackCourse } from '#sim/files/course-link.ts';
import { writeCourse } from '#sim/files/course-text.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { lane } from '#sim/golf/course/lay.ts';
import { disc, oblong, plan } from '#sim/golf/course/outlines.ts';
import { PROP_IDS } from '#sim/golf/course/prop-names.ts';
import { checkCourse, readCourse } from '#sim/golf/course/read.ts';
import { shapeWarnings } from '#sim/golf/course/shapes/warnings.ts';
import { SURPRISES } from '#sim/golf/party-surprise.ts';
import { randomShapedHole } from '../random-shapes.ts';
import { holeOf, line } from './shape-cases.ts';

const FLOOR = oblong(-1, -4, 1, 1);
const TEE = { tile: 'tee', position: [0, 0] };
const CUP = { tile: 'cup', position: [0, -3] };

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const courseWith = (...holes) => ({ format: 'birdie-course', version: 2, name: 'Test', holes });
const shaped = (fields) => holeOf({ greens: [FLOOR], pieces: [TEE, CUP], ...fields });
const refusal = (...holes) => attempt(() => checkCourse(courseWith(...holes.map(shaped)))).error;
const also = (outline) => ({ greens: [FLOOR, { outline: plan(outline) }] });
const hourglass = (half) => plan([-1, 1, 1, 1, half, -1.5, 1, -4, -1, -4, -half, -1.5]);

describe('a fault is named with its place', () => {
  test.each([
    [also([2, 0, 4, 2, 4, 0, 2, 2]), 'green 2, outline: the outline crosses itself at [3, 1]'],
    [
      also([2, 0, 3, 0, 3, 0]),
      'green 2, outline: it needs at least 3 different points, and has 2, at [2, 0]',
    ],
    [also([2, 0, 3, 1, 4, 2]), 'green 2, outline: the outline has no area'],
    [{ patches: [{ outline: [], surface: 'sand' }] }, 'patch 1, outline: it needs at least 3'],
    [{ greens: [{ ...FLOOR, islands: [{ outline: [[0, 0]] }] }] }, 'green 1, island 1, outline: it needs'],
    [{ greens: [{ ...FLOOR, open: [4] }] }, 'green 1, open: there is no point 4'],
    [{ greens: [{ outline: [[0, 0, 0]] }] }, 'expected [x, z] as two numbers, found [0,0,0]'],
    [{ greens: [{ ...FLOOR, smoth: true }] }, 'unknown field; did you mean "smooth"?'],
    [
      { lanes: [{ points: line(0, 0, 0, 0, 0, -2), width: [1, 1, 1] }] },
      'lane 1, width: expected one number',
    ],
    [{ walls: [{ points: plan([5, 0, 6, 0]) }] }, 'wall 1, points: the wall at [5, 0] is off the floor'],
    [
      { pieces: [TEE, CUP, { tile: 'post', position: [3, 0] }] },
      'piece 3, position: the post at [3, 0] is off the floor',
    ],
    [{ pieces: [{ ...TEE, position: [0.99, 0] }, CUP] }, 'the tee at [0.99, 0] is off the floor'],
    [{ pieces: [TEE, { ...CUP, position: [0.97, -3] }] }, 'the cup at [0.97, -3] needs clear floor'],
    [
      { pieces: [{ ...TEE, position: [0.02, -3] }, CUP] },
      'piece 1, position: the cup at [0, -3] needs clear floor',
    ],
    [
      { greens: [], tiles: [{ tile: 'cup', at: [0, 0, 0] }], pieces: [TEE] },
      'the cup at [0, 0] needs clear floor',
    ],
    [{ pieces: [TEE, CUP, TEE] }, 'piece 3, tile: a second tee, after piece 1'],
    [{ tiles: [{ tile: 'basket', at: [0, 0, 0] }] }, 'tile 1, tile: a basket has no place on the grid'],
    [
      { pieces: [TEE, CUP, { tile: 'tube', position: [0, -1], path: [[0, 0, -50]] }] },
      'piece 3, path: the path from [0, -1] is 49 m long',
    ],
    [{ pieces: [TEE] }, 'pieces: there is no cup'],
    [{ pieces: [TEE, CUP, { tile: 'gate', position: [0, -1] }] }, 'piece 3, channel: no switch'],
    [
      { patches: [{ ...disc([0, 0], 0.3), surface: 'water' }] },
      'piece 1, position: a tee cannot be under water',
    ],
    [
      { greens: [{ outline: hourglass(0.015) }] },
      'green 1: the gap of 0.03 m at [0, -1.5] is narrower than the ball',
    ],
    [{ greens: [{ ...FLOOR, slope: [0.2, 0] }] }, 'the tee at [0, 0] is on a slope of 20%'],
  ])('%#', (fields, message) => {
    const error = refusal(fields);
    expect(error?.message).toContain(message);
    expect(explainFileError(error)).toMatch(
      /^Hole 1(, (green|patch|lane|wall|piece|tile) \d)?\. [A-Z"][^{}]*$/,
    );
  });

  test("in a player's words", () => {
    expect(explainFileError(refusal({}, also([2, 0, 4, 2, 4, 0, 2, 2])))).toBe(
      'Hole 2, green 2. The outline crosses itself at [3, 1].',
    );
  });
});

test.each([
  ['points', [{ walls: times(3, () => ({ points: times(700, (i) => [i / 1000, 0]) })) }], 'too-many'],
  ['area', [{ greens: [oblong(-20, -20, 20, 20)] }], 'area-too-large'],
  ['length', [{ walls: times(6, () => ({ points: plan([-200, 0, 200, 0]) })) }], 'lines-too-long'],
  [
    'paths',
    [{ pieces: times(9, () => ({ tile: 'dominoes', position: [0, 0], path: [[0, 0, -35]] })) }],
    'paths-too-long',
  ],
  ['stacked floors', [{ greens: times(100, (i) => ({ ...FLOOR, y: i * 0.4 })) }], 'too-intricate'],
  ['dear pieces', [{ pieces: times(200, () => ({ tile: 'spiral', position: [0, 0] })) }], 'shapes-too-heavy'],
  [
    'a course',
    times(36, () => ({ pieces: times(90, () => ({ tile: 'spiral', position: [0, 0] })) })),
    'course-too-heavy',
  ],
])('the limit on %s is the only fault reported', (_, holes, code) => {
  expect(refusal(...holes).faults.map(({ fault }) => fault.code)).toEqual([code]);
});

test("a tee must hold the ball with its hole's physics, but not with a party's surprise", () => {
  const greens = [{ ...FLOOR, slope: [0.08, 0] }];
  const codeWith = (tuning) => refusal({ greens, tuning })?.faults[0].fault.code;
  expect([{}, { greenSpeed: 2.5 }, SURPRISES.ice].map(codeWith)).toEqual([
    undefined,
    'tee-on-slope',
    undefined,
  ]);
});

test('a coin may lie on a green above the highest level of the grid', () => {
  expect(refusal({ greens: [{ ...FLOOR, y: 40 }], coins: [{ at: [0, 160, -1] }] })).toBeUndefined();
});

describe('what is plain is mended', () => {
  test('an outline that overshoots where it closes', () => {
    const hole = shaped({ greens: [{ outline: plan([-1.05, 1, 1, 1, 1, -4, -1, -4, -1, 1.05]) }] });
    expect(
      compileHole(checkCourse(courseWith(hole)).holes[0]).rails.map(({ points }) => points.length),
    ).toEqual([4]);
  });

  test('capitals, quoted numbers and nulls, at any depth', () => {
    const hill = { at: [0, -2], radius: 1, height: 0.1 };
    const written = {
      Outline: FLOOR.outline.map((point) => point.map(String)),
      open: 'True',
      y: null,
      hills: [{ ...hill, Radius: '1', radius: null }],
    };
    const { greens } = checkCourse(courseWith(shaped({ greens: [written] }))).holes[0];
    expect(greens).toEqual([{ ...FLOOR, open: true, hills: [hill] }]);
  });
});

test('a gap or a floor that only gets in the way is a warning', () => {
  const warnings = (fields) => shapeWarnings(compileHole(checkCourse(courseWith(shaped(fields))).holes[0]));
  expect(
    warnings({ greens: [{ outline: hourglass(0.03) }], walls: [{ points: plan([-1, 0.5, 0, 0.5]) }] }),
  ).toEqual([]);
  expect(warnings({ walls: [{ points: plan([-1, -2, 0.97, -2]) }] })).toEqual([
    { code: 'narrow-gap', at: [expect.closeTo(0.985, 1), expect.closeTo(-2, 1)], metres: 0.03 },
  ]);
  expect(warnings({ lanes: [{ points: line(-2, 0.08, -2, 2, 0.08, -2) }] })).toMatchObject([
    { code: 'low-floor', metres: 0.08 },
  ]);
  const across = (z) => ({ walls: [{ points: plan([-0.5, z, 0.5, z]) }] });
  for (const fields of [across(0), across(0.04), { pieces: [TEE, CUP, { ...TEE, tile: 'post' }] }])
    expect(warnings(fields)).toEqual([{ code: 'blocked-tee', at: [0, 0] }]);
  expect(warnings(across(0.06))).toEqual([]);
});

test('what would be left out is a warning', () => {
  const [inside, outside] = [disc([0.5, -1.5], 0.2), disc([0.5, 3], 0.2)];
  const hole = shaped({
    greens: [{ ...FLOOR, islands: [inside, outside] }],
    patches: [disc([-0.5, -2], 0.2), outside].map((patch) => ({ ...patch, surface: 'sand' })),
    scenery: ['meadow/tree', 'castle/dragn', 'igloo', 'moon/yeti'].map((prop) => ({
      prop,
      position: [2, 0],
    })),
  });
  expect(warningsOf(hole, 0).map((line) => line.split(': ')[1])).toEqual([
    'island 2 lies outside green 1, so it does nothing',
    'patch 2 lies on no floor, so it does nothing',
    'there is no prop "castle/dragn", so it is left out; did you mean "castle/dragon"?',
    'there is no prop "igloo", so it is left out; did you mean "aurora/igloo"?',
    'there is no prop "moon/yeti", so it is left out',
  ]);
});

test('faults in several lists of one hole are reported together', () => {
  const { problems } = refusal({ greens: [{}], walls: [{}], scenery: [{ prop: 'meadow/tree' }] });
  expect(problems.map(({ where }) => where.split(', ').at(-1))).toEqual(['outline', 'points', 'position']);
});

test('the manual lists every prop', () => {
  const rows = readFileSync('docs/scripting/shapes.md', 'utf8').matchAll(/^\| `(\w+\/)` *\|(.*)/gm);
  const listed = [...rows].flatMap(([, world, names]) => names.match(/[\w-]+/g).map((name) => world + name));
  expect(listed).toEqual(PROP_IDS);
});

test("the manual's example opens without a warning", () => {
  const [, example] = /```json(.*?)```/s.exec(readFileSync('docs/scripting/shapes.md', 'utf8'));
  expect(shapeWarnings(compileHole(readCourse(example).holes[0]))).toEqual([]);
});

describe('writing', () => {
  const tiled = holeOf({ tiles: lane([0, 0, 0], 'north', 'tee', 'cup') });
  const written = (course) => JSON.parse(writeCourse(course));

  test('a course that uses nothing new is version 1, with nothing that version 1 would refuse', () => {
    expect(written(courseWith({ ...tiled, greens: [], scenery: [] }))).toEqual({
      ...courseWith(tiled),
      version: 1,
    });
  });

  test('anything new makes it version 2', () => {
    const scenery = [{ prop: 'meadow/tree', position: [2, 0] }];
    const courses = [
      ...[shaped(), { ...tiled, scenery }, { ...tiled, limit: 7 }].map((hole) => courseWith(hole)),
      { ...courseWith(tiled), world: 'castle' },
    ];
    expect(courses.map((course) => written({ ...course, version: 1 }).version)).toEqual([2, 2, 2, 2]);
  });

  test('a free-form hole comes back whole from a file, and from a link of under 800 characters', () => {
    for (let seed = 0; seed < 6; seed++) {
      const course = courseWith(randomShapedHole(seed));
      const address = courseAddress(course);
      expect(address.length).toBeLessThan(800);
      expect(unpackCourse(address.split('/').at(-1))).toEqual(written(course));
      expect(course).toMatchObject(readCourse(writeCourse(course)));
    }
  });
});
