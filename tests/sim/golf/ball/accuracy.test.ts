import { describe, expect, test } from 'vitest';
import { lane } from '#sim/golf/course/lay.ts';
import * as measure from '../accuracy.ts';
import * as curves from '../accuracy-curves.ts';
import { Green } from '../green.ts';

/** The bench has every speed of green on both. */
const CASES = [
  ['tiles', 3],
  ['tiles', 6.5],
  ['tiles', 14],
  ['shapes', 6.5],
];

describe.each(CASES)('on %s of stimp %d', (on, stimp) => {
  test('a putt rolls as far as the Stimpmeter says, and with the square of its speed', () => {
    expect(measure.stimpError(stimp, on)).toBeLessThan(2);
  });

  test('a ball with s times the spin of rolling skids, and rolls on at (5 + 2s)/7 of its speed', () => {
    expect(measure.skidError(stimp, on)).toBeLessThan(2);
  });

  test('a chip first lands where its parabola does', () => {
    expect(measure.chipError(stimp, on)).toBeLessThan(2);
  });

  test('a ball rolls down a slope at 5/7 of the pull, less its resistance', () => {
    expect(measure.slopeError(stimp, on)).toBeLessThan(1);
  });

  test('a slope holds a ball up to the angle that resistance allows, and no further', () => {
    expect(measure.holdError(stimp, on)).toBeLessThan(0.5);
  });

  test.each([0, 0.25, 0.5, 0.75, 0.9])(
    'the cup takes putts up to the capture speed, %d radii off centre',
    (offset) => {
      expect(Math.abs(measure.captureError(stimp, on, offset))).toBeLessThan(0.15);
    },
  );

  test('a rail gives back 0.75 of the speed square to it, and keeps the speed along it', () => {
    const { bounce, degrees } = measure.railErrors(stimp, on);
    expect(bounce).toBeLessThan(0.01);
    expect(degrees).toBeLessThan(0.5);
  });

  test('seams neither lift nor turn the ball', () => {
    const { millimetres, degrees } = measure.seamErrors(stimp, on);
    expect(millimetres).toBeLessThan(0.5);
    expect(degrees).toBeLessThan(0.1);
  });

  test('a ball slides along a rail without a kick', () => {
    expect(measure.slideError(stimp, on)).toBeLessThan(0.5);
  });

  test.each([0.25, 0.4])('a loop of radius %d takes the speed that the formula gives', (radius) => {
    const ratio = measure.loopRatio(stimp, on, radius);
    expect(ratio).toBeGreaterThan(1);
    expect(ratio).toBeLessThan(1.12);
  });

  test('nothing leaves a closed pen at 15 m/s', () => {
    expect(measure.escapes(stimp, on, 10)).toBe(0);
  });
});

describe('on curves and sculpted greens', () => {
  const stimp = 6.5;

  test('a bank off a wall at any angle, or off either side of a curve, is about the true normal', () => {
    const { bounce, degrees } = curves.bankErrors(stimp);
    expect(bounce).toBeLessThan(0.01);
    expect(degrees).toBeLessThan(1);
  });

  test('a ball follows a curved rail without a stutter, and loses nothing at its facets', () => {
    const { percent, millimetres, hits } = curves.followErrors(stimp);
    expect(percent).toBeLessThan(2);
    expect(millimetres).toBeLessThan(1);
    expect(hits).toBe(0);
  });

  test('a hill neither lifts the ball nor turns it at its triangles’ edges', () => {
    const { millimetres, degrees } = curves.hillErrors(stimp);
    expect(millimetres).toBeLessThan(0.5);
    expect(degrees).toBeLessThan(0.1);
  });
});

test('a stroke ends within 2% of its flat roll from where Rapier alone, at 960 Hz, leaves it', () => {
  const tiles = lane([0, 0, 0], 'north', 'tee', 'floor', 'ramp', 'floor', 'diagonal', 'floor', 'floor');
  const [quick, slow] = [new Green(tiles), new Green(tiles, { fixedStep: 1 / 960 })];
  for (const [speed, heading] of [
    [1.5, 30],
    [2.4, 0],
    [3.6, 2],
  ]) {
    const [a, b] = [quick.shot(speed, heading), slow.shot(speed, heading)];
    expect(Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z)).toBeLessThan(
      (0.02 * speed ** 2) / (2 * measure.dragAt(6.5)),
    );
  }
});
