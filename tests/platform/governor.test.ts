import { expect, test } from 'vitest';
import { QualityGovernor } from '#platform/render/governor.ts';

/** Plays on a machine whose frame time goes with the pixels drawn, and counts the changes of resolution. */
function play(governor, fullFrameSeconds, seconds) {
  let changes = 0;
  for (let clock = 0; clock < seconds; ) {
    const frame = Math.ceil(fullFrameSeconds * governor.scale ** 2 * 60) / 60;
    changes += Number(governor.observe(frame));
    clock += frame;
  }
  return changes;
}

test('a fast machine keeps full resolution through a stall, and climbs a level', () => {
  const governor = new QualityGovernor('medium');
  governor.observe(2);
  expect(play(governor, 0.005, 10)).toBe(0);
  expect(governor.nextLevel()).toBe('high');
});

test('a slow machine drops resolution at once, then a level, and never goes back up to it', () => {
  const governor = new QualityGovernor('high');
  play(governor, 0.08, 10);
  expect(governor.scale).toBe(0.6);
  expect([governor.nextLevel(), governor.scale]).toEqual(['medium', 1]);
  play(governor, 0.005, 60);
  expect(governor.nextLevel()).toBe('medium');
});

test('a machine on the edge settles', () => {
  const governor = new QualityGovernor('medium');
  play(governor, 0.018, 300);
  expect(play(governor, 0.018, 300)).toBeLessThanOrEqual(2);
});
