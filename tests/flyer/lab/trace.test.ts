import { expect, test } from 'vitest';
import { FlightTrace } from '#flyer/lab/trace.ts';
import { Flight, stickCommand } from '#sim/flyer/index.ts';
import { Stage } from '../../sim/flyer/stage.ts';
import { rapier } from '../rig.ts';

function fly(flight, stick, ticks) {
  const trace = new FlightTrace();
  for (let tick = 0; tick < ticks && !flight.finished; tick++) {
    flight.step(tick === 0 ? [{ ...stickCommand(...stick), tick, player: 0 }] : []);
    trace.add(flight);
  }
  return trace.readings;
}

test('under boost the speed closes on its formula, and the fuel falls faster than its own', () => {
  const readings = fly(new Stage(), [0, 0, true], 180);
  const [first, last] = [readings[1], readings.at(-1)];
  expect(first.formula.speed - first.speed).toBeGreaterThan(10);
  expect(last.formula.speed).toBeCloseTo(28 * 1.4);
  expect(last.velocity.z).toBeCloseTo(-last.formula.speed, 0);
  expect((100 - last.fuel) / (100 - last.formula.fuel)).toBeCloseTo(2.5, 1);
});

test('on a journey the formulas are those of the plane that is flown', () => {
  const last = fly(new Flight(rapier, 'journey', { seed: 'lab', plane: 'swift' }), [0, 0], 90).at(-1);
  expect(last.formula.speed).toBeCloseTo(last.speed, 0);
  expect(last.fuel).toBeLessThan(90);
  expect(last.formula.fuel).toBeCloseTo(last.fuel, 3);
});

test('a bank to the right spins the plane about its nose, and a crash pushes it back', () => {
  const readings = fly(new Stage().wallAt(-5), [0.1, 0], 600);
  expect(readings[0].spin.z).toBeLessThan(-1);
  expect(readings.filter(({ impact }) => impact)).toEqual([readings.at(-1)]);
  expect(readings.at(-1).impact.z).toBeGreaterThan(25);
});
