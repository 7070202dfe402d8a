import { describe, expect, test } from 'vitest';
import { lane } from '#sim/golf/course/lay.ts';
import * as measure from '../accuracy.ts';
import { Green } from '../green.ts';

describe.each([3, 6.5, 14])('on a green of stimp %d', (stimp) => {
  test('a putt rolls as far as the Stimpmeter says, and with the square of its speed', () => {
    expect(measure.stimpError(stimp)).toBeLessThan(2);
  });

  test('a ball with s times the spin of rolling skids, and rolls on at (5 + 2s)/7 of its speed', () => {
    expect(measure.skidError(stimp)).toBeLessThan(2);
  });

  test('a chip first lands where its parabola does', () => {
    expect(measure.chipError(stimp)).toBeLessThan(2);
  });

  test('a ball rolls down a slope at 5/7 of the pull, less its resistance', () => {
    expect(measure.slopeError(stimp)).toBeLessThan(1);
  });

  test('a slope holds a ball up to the angle that resistance allows, and no further', () => {
    expect(measure.holdError(stimp)).toBeLessThan(0.5);
  });

  test.each([0, 0.25, 0.5, 0.75, 0.9])(
    'the cup takes putts up to the capture speed, %d radii off centre',
    (offset) => {
      expect(Math.abs(measure.captureError(stimp, offset))).toBeLessThan(0.15);
    },
  );

  test('a rail gives back 0.75 of the speed square to it, and keeps the speed along it', () => {
    const { bounce, degrees } = measure.railErrors(stimp);
    expect(bounce).toBeLessThan(0.01);
    expect(degrees).toBeLessThan(0.5);
  });

  test('seams neither lift nor turn the ball', () => {
    const { millimetres, degrees } = measure.seamErrors(stimp);
    expect(millimetres).toBeLessThan(0.5);
    expect(degrees).toBeLessThan(0.1);
  });

  test('a ball slides along a rail without a kick', () => {
    expect(measure.slideError(stimp)).toBeLessThan(0.5);
  });

  test.each([0.25, 0.4])('a loop of radius %d takes the speed that the formula gives', (radius) => {
    const ratio = measure.loopRatio(stimp, radius);
    expect(ratio).toBeGreaterThan(1);
    expect(ratio).toBeLessThan(1.12);
  });

  test('nothing leaves a closed pen at 15 m/s', () => {
    expect(measure.escapes(stimp, 10)).toBe(0);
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
