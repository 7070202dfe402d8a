import { expect, test } from 'vitest';
import { lane } from '#sim/golf/course/lay.ts';
import { floors, Green } from '../green.ts';

const north = (...steps) => lane([0, 0, 0], 'north', 'tee', ...steps);
const isOpen = ({ movers }) => movers[0].phase === 30;

test('a plate latches a gate open, and the gate stops a ball that missed it', () => {
  const green = new Green(north('plate', 'floor', 'gate', 'floor'));
  const through = green.shot(2.6);
  expect(through.log).toEqual(['strike', 'switch', 'gate', 'rest']);
  expect(through.z).toBeLessThan(-3.5);
  green.wait(through.state, 20);
  expect(isOpen(through.state)).toBe(true);
  expect(green.shot(2.6, 0, { from: [0.3, 0] })).toMatchObject({ log: ['strike', 'hit', 'rest'] });
});

test('a timed plate lets its gate close again, but not while the ball rests on it', () => {
  const green = new Green(north(['plate', { seconds: 2 }], 'floor', 'gate'));
  const passed = green.shot(1.8).state;
  expect(green.wait(passed, 3)).toMatchObject([
    { type: 'switch', on: false },
    { type: 'gate', open: false },
  ]);
  const stayed = green.shot(1.3).state;
  expect([green.wait(stayed, 5), isOpen(stayed)]).toEqual([[], true]);
});

test('a gate never closes on the ball', () => {
  const green = new Green(north(['plate', { seconds: 2 }], 'gate', 'floor'));
  const { state, z } = green.shot(1.8375);
  expect(z).toBeCloseTo(-2, 2);
  green.wait(state, 10);
  expect([isOpen(state), state.balls[0].position.z]).toEqual([true, z]);
  const after = green.shot(1, 0, { state }).state;
  expect(after.movers[0].phase).toBe(0);
});

test('a lever is on after one pass and off after the next', () => {
  const green = new Green(north('lever', 'floor', 'gate'));
  const once = green.shot(1.8).state;
  expect([isOpen(once), isOpen(green.shot(1.8, 180, { state: once }).state)]).toEqual([true, false]);
});

test('a switch can ask for a direction of entry', () => {
  const green = new Green(north(['plate', { entry: 'forward' }], 'floor', 'gate'));
  expect(isOpen(green.shot(1.8, 180, { from: [0, -2] }).state)).toBe(false);
  expect(isOpen(green.shot(1.8).state)).toBe(true);
});

test('a gate can need all its plates, or be open until one is pressed', () => {
  const all = new Green(north('plate', 'floor', 'plate', 'floor', ['gate', { needs: 'all' }]));
  expect([isOpen(all.shot(1.8).state), isOpen(all.shot(2.6).state)]).toEqual([false, true]);
  const trap = new Green(north('plate', 'floor', ['gate', { inverted: true }]));
  expect([isOpen(trap.start()), isOpen(trap.shot(1.8).state)]).toEqual([true, false]);
});

test('a channel runs a mover, lowers a drawbridge, and starts a belt under a resting ball', () => {
  const green = new Green(
    north('plate', 'floor', ['spinner', { channel: 1 }], ['drawbridge', { channel: 1 }]),
  );
  expect(green.shot(0.8).state.movers.map(({ phase }) => phase)).toEqual([0, 0]);
  expect(green.shot(1.8).state.movers).toMatchObject([{ rate: 1 }, { phase: 96 }]);
  const belt = new Green(
    north(['plate', { seconds: 4 }], ['conveyor', { channel: 1, inverted: true }], 'floor'),
  );
  const { state, z } = belt.shot(1.8);
  belt.wait(state, 5);
  expect([z > -2.4, state.balls[0].position.z < -2.5]).toEqual([true, true]);
});

test('a lock needs the key of its colour', () => {
  const green = new Green(north(['key', { colour: 'red' }], ['key', { x: 0.3 }], 'floor', 'lock', 'floor'));
  expect(green.shot(3).log).toEqual(['strike', 'key', 'hit', 'rest']);
  expect(green.shot(3, 0, { from: [0.3, 0] }).log).toEqual(['strike', 'key', 'gate', 'rest']);
});

test.each([1.7, 15])('a flap lets a ball through at %d m/s one way, and not the other', (speed) => {
  const green = new Green(north('flap', ...floors(2)));
  const forward = green.shot(speed);
  expect(forward.z).toBeLessThan(-1);
  expect(forward.events.find(({ type }) => type === 'gate')).toMatchObject({ open: true });
  expect(green.shot(speed, 180, { from: [0, -2] }).track.every(({ z }) => z < -1)).toBe(true);
});

test('the fastest ball collects each coin on its way, once', () => {
  const coins = [{ at: [0, 0, -1.3] }, { at: [0.05, 0, -2], gives: 'time' }, { at: [0.3, 0, -1] }];
  const { events } = new Green(north(...floors(3)), { coins }).shot(15);
  expect(events.filter(({ type }) => type === 'coin').map(({ gives }) => gives)).toEqual(['score', 'time']);
});
