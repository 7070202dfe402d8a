import { expect, test } from 'vitest';
import { STROKE_COLUMNS } from '#golf/lab/quantities.ts';
import { StrokeRecorder } from '#golf/lab/recorder.ts';
import { playTrial } from '#golf/lab/trials.ts';
import { LocalRound } from '#golf/play/round/local-round.ts';
import { writeCsv } from '#lab/instruments/csv.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { disc } from '#sim/golf/course/outlines.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { physicsOn } from '#sim/golf/tuning.ts';
import { courseOf, holeOf, planOf, rapier, straight, TWO_METRES } from '../play/harness.ts';

function tryOn(written, stroke, changes = {}) {
  const hole = compileHole(written);
  const trial = {
    state: startOfHole(hole),
    stroke: { heading: 0, ...stroke },
    tuning: physicsOn(hole, changes),
    measured: true,
  };
  return playTrial(rapier, hole, trial);
}

function worstGap(readings, name) {
  return Math.max(...readings.map((reading) => Math.abs(reading[name] - reading.formula[name])));
}

test.each([
  ['a putt', { speed: 2 }, {}],
  ['a putt on a hole with the Moon’s gravity', { speed: 1 }, { tuning: { gravity: 1.62 } }],
  [
    'a putt on a free-form green',
    { speed: 2 },
    { tiles: [], greens: [disc([0, -2], 3)], pieces: [{ tile: 'tee', position: [0, 0] }] },
  ],
  ['a skid', { speed: 3, spin: 0 }, {}],
  ['topspin', { speed: 2, spin: 2 }, {}],
  ['backspin', { speed: 3, spin: -1.5 }, {}],
])('%s follows one formula from the strike to rest', (_, stroke, fields) => {
  const { readings } = tryOn({ ...straight(12), ...fields }, stroke);
  expect(readings.length).toBeGreaterThan(60);
  expect(worstGap(readings, 'speed')).toBeLessThan(0.01);
  expect(worstGap(readings, 'energy')).toBeLessThan(0.001);
  expect(readings.every(({ normals }) => normals.length === 1 && normals[0].y > 0.999)).toBe(true);
});

test('the formula is worked out, and does not copy what was measured', () => {
  // On a green of stimp 6.5, 6 ft/s runs out in 6.5 ft.
  const drag = 1.8288 ** 2 / (2 * 6.5 * 0.3048);
  const { readings } = tryOn(straight(12), { speed: 3, spin: 0 });
  const { seconds, formula } = readings[119];
  expect(formula.speed).toBeCloseTo((5 / 7) * 3 - drag * seconds, 2);
});

test('a chip flies its parabola with no contact, keeps its energy, and lands with an upward impact', () => {
  const { readings } = tryOn(straight(12), { speed: 3, loft: 45 });
  const landing = readings.findIndex(({ impact }) => impact);
  const flight = readings.slice(0, landing);
  expect(Math.max(...flight.map(({ formula }) => formula.height))).toBeCloseTo(4.5 / (2 * 9.81), 3);
  expect(worstGap(flight, 'height')).toBeLessThan(0.001);
  expect(flight.at(-1).energy).toBeCloseTo(flight[0].energy, 4);
  expect(flight.flatMap(({ normals }) => normals)).toEqual([]);
  expect(readings[landing].impact.change.y).toBeGreaterThan(2);
});

test('a rail pushes the ball back into the lane, and a ramp has no formula', () => {
  const bank = tryOn(straight(12), { speed: 2, heading: 45 }).readings.find(({ impact }) => impact);
  expect(bank.impact.change.x).toBeLessThan(-1.5);
  const climb = tryOn(holeOf('ramp', 'floor', 'floor', 'cup'), { speed: 3.2 }).readings;
  const onSlope = climb.filter(({ normals }) => normals[0]?.y < 0.99);
  expect(onSlope.length).toBeGreaterThan(10);
  expect(onSlope.filter(({ formula }) => formula)).toEqual([]);
});

test('trials tell the strokes that drop from those that stop', () => {
  const outcomes = [-8, 0, 8].map((heading) => tryOn(straight(2), { speed: TWO_METRES, heading }).outcome);
  expect(outcomes).toEqual(['rest', 'holed', 'rest']);
  expect(tryOn(straight(2), { speed: TWO_METRES }, { greenSpeed: 0.3 }).outcome).toBe('rest');
});

test.each([40, 2000])(
  'a stroke that began %i ticks before the panel opened is measured whole, and unchanged',
  (late) => {
    const course = courseOf([{ ...straight(6), tuning: { gravity: 5 } }]);
    const play = (opensAt) => {
      const local = new LocalRound(rapier, course, planOf());
      const recorder = new StrokeRecorder();
      local.send(strikeCommand(2, 30));
      for (let tick = 0; tick <= 2000; tick++) {
        if (tick === opensAt) {
          recorder.catchUp(local);
          local.match.listen({ ticked: () => recorder.ticked(local.match) });
        }
        local.match.step();
      }
      return { csv: writeCsv(STROKE_COLUMNS, recorder.trace?.readings ?? []), hash: local.round.hash() };
    };
    const watched = play(0);
    expect(play(late)).toEqual(watched);
    expect(play(undefined).hash).toBe(watched.hash);
    expect(writeCsv(STROKE_COLUMNS, tryOn(course.holes[0], { speed: 2, heading: 30 }).readings)).toBe(
      watched.csv,
    );
    const rows = watched.csv
      .trim()
      .split('\r\n')
      .map((row) => row.split(','));
    expect(new Set(rows.map(({ length }) => length)).size).toBe(1);
    expect([rows[0].at(-1), rows[1].at(-1), rows.at(-1).at(-1)]).toEqual(['events', 'strike', 'rest']);
  },
);

test.each(['restart-hole', 'undo'])('a stroke and %s in one tick leave no trace without readings', (type) => {
  const local = new LocalRound(rapier, courseOf([straight(6)]), planOf({ mode: 'practice' }));
  const recorder = new StrokeRecorder();
  local.send(strikeCommand(2, 0));
  local.send({ type });
  local.match.step();
  expect(local.match.sim.events.map((event) => event.type)).toEqual(
    expect.arrayContaining(['strike', 'hole']),
  );
  recorder.ticked(local.match);
  expect(recorder.trace).toBeUndefined();
});
