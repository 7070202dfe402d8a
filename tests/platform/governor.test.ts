import { expect, test } from 'vitest';
import { FrameLimiter } from '#platform/render/frame-limiter.ts';
import { QualityGovernor } from '#platform/render/governor.ts';

/** Plays on a machine whose frame costs `pixels` seconds at full resolution, and `fixed` at any. */
function play(governor, seconds, { pixels, fixed = 0, hertz = 60, limit = 0 }) {
  const seen = { changes: 0, blurredSeconds: 0, frame: 0 };
  for (let clock = 0; clock < seconds; clock += seen.frame) {
    seen.frame = Math.max(limit, Math.ceil((fixed + pixels * governor.scale ** 2) * hertz) / hertz);
    if (governor.scale < 1) seen.blurredSeconds += seen.frame;
    seen.changes += Number(governor.observe(seen.frame, limit));
  }
  return seen;
}

const FAST = { pixels: 0.005 };

test('a fast machine keeps full resolution through a stall, and climbs a level after half a minute', () => {
  const governor = new QualityGovernor('medium');
  governor.observe(2);
  expect(play(governor, 10, FAST).changes).toBe(0);
  expect(governor.nextLevel()).toBe('medium');
  play(governor, 25, FAST);
  expect(governor.nextLevel()).toBe('high');
});

test('no time on a menu promotes, and a phone stops at its highest level', () => {
  const governor = new QualityGovernor('low', 'medium');
  expect(play(governor, 300, { ...FAST, limit: 1 / 30 }).changes).toBe(0);
  expect(governor.nextLevel()).toBe('low');
  for (let screen = 0; screen < 3; screen++) {
    play(governor, 60, FAST);
    expect(governor.nextLevel()).toBe('medium');
  }
});

test('a slow machine drops resolution at once, then a level, and never goes back up to it', () => {
  const governor = new QualityGovernor('high');
  play(governor, 10, { pixels: 0.08 });
  expect(governor.scale).toBe(0.6);
  expect([governor.nextLevel(), governor.scale]).toEqual(['medium', 1]);
  play(governor, 60, FAST);
  expect(governor.nextLevel()).toBe('medium');
});

test('a machine on the edge settles, at the highest resolution that it can hold', () => {
  const governor = new QualityGovernor('medium');
  play(governor, 300, { pixels: 0.018 });
  expect(play(governor, 300, { pixels: 0.018 }).changes).toBeLessThanOrEqual(2);
  expect(governor.scale).toBe(0.9);
});

test('a cap of 30 Hz costs about a second of sharpness, once, and no level', () => {
  const governor = new QualityGovernor('medium');
  expect(play(governor, 600, { ...FAST, hertz: 30 }).blurredSeconds).toBeLessThan(1.2);
  expect([governor.scale, governor.nextLevel()]).toEqual([1, 'medium']);
});

test('once the cap is lifted, a slow GPU is again mended', () => {
  const governor = new QualityGovernor('medium');
  play(governor, 30, { ...FAST, hertz: 30 });
  play(governor, 5, FAST);
  expect(play(governor, 5, { pixels: 0.03 }).frame).toBe(1 / 60);
});

test('a GPU that only the deepest cut helps is not taken for a cap', () => {
  const governor = new QualityGovernor('medium');
  expect(play(governor, 5, { pixels: 0.02, fixed: 0.008 }).frame).toBe(1 / 60);
});

test('a slow processor keeps its resolution, and drops a level', () => {
  const governor = new QualityGovernor('high');
  play(governor, 20, { pixels: 0.001, fixed: 0.06 });
  expect([governor.scale, governor.nextLevel()]).toEqual([1, 'medium']);
});

test('full resolution is back within half a minute of a heavy spell', () => {
  const governor = new QualityGovernor('medium');
  play(governor, 20, { pixels: 0.08 });
  play(governor, 30, FAST);
  expect(governor.scale).toBe(1);
});

test.each([30, 59.94, 60, 75, 90, 120, 144])('the frame limit gives 30 frames a second at %s Hz', (hertz) => {
  const limiter = new FrameLimiter();
  const refreshes = Array.from({ length: Math.round(hertz * 10) }, (_, at) => (at * 1000) / hertz + (at % 3));
  expect(Math.abs(refreshes.filter((time) => limiter.due(time, 30)).length - 300)).toBeLessThanOrEqual(1);
  expect(refreshes.every((time) => limiter.due(10_000 + time, 0))).toBe(true);
});
