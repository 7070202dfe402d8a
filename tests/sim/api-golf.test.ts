import { expect, onTestFinished, test, vi } from 'vitest';
import { lane } from '#sim/golf/course/lay.ts';
import { FileError, loadCourse, solveHole, startFlight, startHole } from '#sim/index.ts';

const courseOf = (...tiles) =>
  loadCourse({ format: 'birdie-course', version: 1, name: 'Test', holes: [{ name: 'One', par: 2, tiles }] });
const along = (...steps) => courseOf(...lane([0, 0, 0], 'north', 'tee', ...steps, 'cup'));
const at = (x, z, tile, fields = {}) => ({ at: [x, 0, z], tile, ...fields });

async function play(course) {
  const hole = await startHole(course);
  onTestFinished(() => hole.dispose());
  return hole;
}

test('a trace has every tick and each event at its moment, and changes no result', async () => {
  const hole = await play(along('floor'));
  const putt = { speed: 1.5, heading: 45, wait: 1 };
  const plain = hole.strike(putt);
  hole.reset();
  const { path, events, ...rest } = hole.strike({ ...putt, trace: true });
  expect(Object.keys(plain)).toEqual(['outcome', 'seconds', 'position', 'peak', 'strokes']);
  expect(rest).toEqual(plain);
  expect(path.map(([seconds]) => seconds)).toEqual(path.map((_, tick) => tick / 120));
  expect(path[0]).toEqual([0, 0, expect.closeTo(0.02135), 0]);
  expect(path.at(-1)).toEqual([plain.seconds, ...plain.position]);
  expect(events.map(({ type }) => type).join()).toMatch(/^strike,(hit,)+rest$/);
  const { seconds, position, ...hit } = events[1];
  expect(hit).toEqual({ type: 'hit', material: 'rail', speed: expect.any(Number) });
  expect(position[0]).toBeCloseTo(0.45 - 0.02135, 2);
  const eastmost = path.reduce((best, point) => (point[1] > best[1] ? point : best));
  expect(Math.abs(seconds - eastmost[0])).toBeLessThan(1.5 / 120);
});

test('a trace follows the ball through a portal and into the cup', async () => {
  const portals = [at(0, -1, 'portal', { facing: 'south' }), at(5, 0, 'portal')];
  const hole = await play(courseOf(at(0, 0, 'tee'), ...portals, at(5, -1, 'cup')));
  const { events } = hole.strike({ speed: 1.9, heading: 0, trace: true });
  expect(events.filter(({ type }) => type !== 'rattle')).toMatchObject([
    { type: 'strike', seconds: 0 },
    { type: 'portal', stage: 'in', tile: 1 },
    { type: 'portal', stage: 'out', tile: 2 },
    { type: 'holed' },
  ]);
  expect(hole.strike({ speed: 1, heading: 0, trace: true })).toMatchObject({
    events: [],
    path: { length: 1 },
  });
});

test('from places the ball, even a holed one, and keeps the strokes and the switches', async () => {
  const hole = await play(along('plate', 'floor', 'gate', 'floor'));
  const atGate = { from: [0, -2], speed: 1.6, heading: 0 };
  expect(hole.strike(atGate).position[2]).toBeGreaterThan(-3);
  expect(hole.strike({ from: [0, -4.7], speed: 0.9, heading: 0 }).outcome).toBe('holed');
  const { events, position } = hole.strike({ from: [0, -0.5], speed: 1.3, heading: 0, trace: true });
  expect(events).toContainEqual(expect.objectContaining({ type: 'switch', on: true }));
  const again = hole.strike({ ...atGate, wait: 2 });
  expect(again.position[2]).toBeLessThan(-3);
  expect(again.strokes).toBe(4);
  expect(hole.strike({ from: position, speed: 0, heading: 0 }).position).toEqual(
    position.map((metres) => expect.closeTo(metres, 4)),
  );
});

test('a bad from is named, and leaves the ball where it was', async () => {
  const hole = await play(
    courseOf(at(0, 0, 'tee'), at(0, -1, 'floor', { surface: 'water' }), at(0, -2, 'cup')),
  );
  const { position } = hole.strike({ speed: 0.4, heading: 90 });
  const strikeFrom = (from) => () => hole.strike({ from, speed: 1, heading: 0 });
  for (const from of ['tee', [1], [0, Number.NaN], ['0', '0'], { x: 0, z: 0 }])
    expect(strikeFrom(from)).toThrow('from: expected [x, z]');
  for (const from of [
    [0, -1],
    [3, 0],
    [0.47, 0],
    [1e300, 0],
    [0, -1e300, 0],
  ])
    expect(strikeFrom(from)).toThrow('from: the hole has no clear, dry floor at');
  expect(strikeFrom([3, 0])).toThrow(FileError);
  const after = hole.strike({ from: null, speed: 0, heading: 0 });
  expect([after.strokes, after.position[0]]).toEqual([2, expect.closeTo(position[0], 4)]);
});

test("solveHole's shots hole out under its tuning, and its bad arguments are named", async () => {
  const [course, tuning] = [along(), { greenSpeed: 0.4 }];
  const { shots, ...line } = await solveHole(course, 1, { tuning, effort: 0 });
  expect(line).toMatchObject({ hole: 1, name: 'One', solved: true, ace: true, aceWindow: null, rounds: 40 });
  const hole = await startHole(course, 1, tuning);
  expect(hole.strike(shots[0]).outcome).toBe('holed');
  expect(shots[0].speed).toBeGreaterThan(2);
  hole.dispose();
  await expect(solveHole(course, 2)).rejects.toThrow('There is no hole 2');
  await expect(solveHole(course, 1, { effort: 51 })).rejects.toThrow(
    'effort: expected a number from 0 to 50',
  );
  await expect(solveHole(course, 1, { tuning: { gravty: 2 } })).rejects.toThrow('did you mean "gravity"');
});

test('an unknown option gets one warning that names it, and changes nothing', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const hole = await play(along('floor'));
  const results = [{}, { trase: true }, { trase: true, note: undefined }].map((extra) => {
    hole.reset();
    return hole.strike({ speed: 1, heading: 0, ...extra });
  });
  expect(results).toEqual([results[0], results[0], results[0]]);
  const flight = await startFlight('a', {}, { mood: 'calm' });
  for (let tick = 0; tick < 3; tick++) flight.step({ x: 1, fire: true, flaps: 1 });
  await startFlight('a', {}, 'calm');
  await expect(solveHole(along(), 1, { jobs: 2, effort: -1 })).rejects.toThrow('effort');
  expect(warn.mock.calls.flat()).toEqual([
    'birdie: strike ignores the unknown option "trase"; did you mean "trace"?',
    'birdie: startFlight ignores the unknown option "mood"; did you mean "mode"?',
    'birdie: step ignores the unknown option "flaps"',
    'birdie: startFlight ignores "calm": its options go in an object, as { mode, plane }',
    'birdie: solveHole ignores the unknown option "jobs"',
  ]);
});
