import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addShotCommand } from '#cli/golf/shot.ts';
import { parseHeadings, parseSpeeds } from '#cli/golf/strokes.ts';
import { lane } from '#sim/golf/course/lay.ts';
import { birdie, runHere, scratchFile } from './run.ts';

const courseFile = (name, ...steps) =>
  scratchFile('course.json', {
    format: 'birdie-course',
    version: 1,
    name: 'Test',
    holes: [{ name, par: 2, tiles: lane([0, 0, 0], 'north', 'tee', ...steps, 'cup') }],
  });

test('courses lists the built-in courses', () => {
  const courses = birdie('courses', '--json').lines();
  expect(courses).toContainEqual({
    id: 'meadow',
    name: 'Meadow',
    holes: expect.any(Number),
    par: expect.any(Number),
    lengths: expect.any(Array),
  });
  for (const { holes, lengths } of courses)
    expect(lengths.filter((metres) => metres >= 1)).toHaveLength(holes);
});

test('shot --trace adds the path and the events', async () => {
  const words = ['shot', courseFile('One', 'floor'), '--speed=1.5', '--heading=45', '--trace'];
  const [{ path, events, seconds, position }] = (
    await runHere(addShotCommand, ...words, '--json')
  ).printed.map((text) => JSON.parse(text));
  expect(path).toHaveLength(Math.round(seconds * 120) + 1);
  expect(path.at(-1)).toEqual([seconds, ...position]);
  expect(events.at(-1)).toEqual({ type: 'rest', seconds, position });
  expect((await runHere(addShotCommand, ...words)).printed.join('')).toMatch(
    /^1\.5 m\/s at 45°: rests.*\n.*strike.*\n +0\.\d\d s {2}hit rail at \(0\.429, /,
  );
});

test('check names the place of a fault, and exits 1', () => {
  const { status, stderr, lines } = birdie('check', courseFile('One', 'portal'), '--json');
  expect([status, lines()]).toEqual([
    1,
    [{ ok: false, problems: [expect.stringMatching(/^hole 1, tile 2, pair/)] }],
  ]);
  expect(stderr).toMatch(/^birdie: .*course.json: hole 1, tile 2, pair: .*\n$/);
});

test('shot plays every pair, from a spot, after a wait', () => {
  const file = courseFile('One', 'windmill', 'floor');
  const { lines } = birdie(
    'shot',
    file,
    '--from=0,-0.2',
    '--wait',
    '0.4',
    '--speed',
    '1.8288,2.3',
    '--heading',
    '0:180:180',
    '--json',
  );
  expect(lines().map(({ speed, heading, outcome }) => `${speed} ${heading} ${outcome}`)).toEqual([
    '1.829 0 rest',
    '1.829 180 rest',
    '2.3 0 holed',
    '2.3 180 rest',
  ]);
  expect(lines()[0]).toMatchObject({
    position: [0, 0.02135, expect.closeTo(-0.2 - 1.9812, 2)],
    peak: 0.02135,
    seconds: expect.closeTo(2.167, 1),
  });
});

test('a hole that the course lacks is bad usage', () => {
  const { status, stderr } = birdie(
    'shot',
    courseFile('One'),
    '--hole',
    '2',
    '--speed',
    '1',
    '--heading',
    '0',
  );
  expect([status, stderr]).toEqual([2, 'error: --hole 2: the course has 1 hole\n']);
});

test('lists and ranges include their ends, and refuse nonsense', () => {
  expect(parseSpeeds('0.1:0.3:0.1,7')).toEqual([0.1, 0.2, 0.3, 7]);
  expect(parseHeadings('0:355:5')).toHaveLength(72);
  for (const text of ['', '16', 'fast', '1,', '1:2', '1:2:0', '2:1:1', 'NaN'])
    expect(() => parseSpeeds(text)).toThrow('Expected');
  expect(() => parseHeadings('0:10:0')).toThrow('a step above 0');
});

test('map draws the hole and which strokes drop, and its name stays text', () => {
  const out = scratchFile('map.svg');
  birdie(
    'map',
    courseFile('<script>&', 'ramp'),
    '--out',
    out,
    '--drops',
    '--speed',
    '1,2.7',
    '--heading',
    '0,20',
  );
  const svg = readFileSync(out, 'utf8');
  expect(svg).toContain('&#60;script&#62;&#38;');
  expect(svg).toContain('0.00 to 0.25 m');
  expect(svg.match(/class="holed"/g)).toHaveLength(1);
});

test('check warns of a roof that is too low, and still passes', () => {
  const { status, lines } = birdie('check', 'tests/fixtures/cases/hump-under-roof.json', '--json');
  const warnings = [expect.stringMatching(/^hole 1, cell .* is too low over tile \d+ \(hump\)/)];
  expect([status, lines()]).toEqual([0, [{ ok: true, problems: [], warnings }]]);
});
