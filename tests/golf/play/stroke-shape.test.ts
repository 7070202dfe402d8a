import { expect, test } from 'vitest';
import { speedOf } from '#golf/play/controls/curves.ts';
import { GuideLine } from '#golf/play/guide-line.ts';
import { createTuning } from '#sim/core/tuning.ts';
import { GOLF_TUNING } from '#sim/golf/tuning.ts';
import { CONTROLS, GolfHarness, straight } from './harness.ts';

function chipping(options) {
  const game = new GolfHarness([straight(8)], { chips: true, ...options });
  game.onPress = (action) => (action === 'loft' || action === 'spin') && game.striker.reshape(action);
  const press = (...controls) => {
    for (const control of controls) game.hold(control, 0.001).frame();
  };
  return { game, press };
}

test.each([
  ['KeyL', 'KeyK', 'ShiftLeft'],
  ['PadDown', 'PadRT', 'PadLT'],
])('%s and %s shape one stroke, and %s steps back', (loft, spin, fine) => {
  const { game, press } = chipping({ players: 2 });
  press(loft, loft);
  game.hold(fine, 0.03).frame();
  press(spin);
  game.putt(2);
  expect(game.strikes).toMatchObject([{ loft: 3000, spin: -2000 }]);
  game.putt(2);
  expect(Object.keys(game.strikes[1])).not.toContain('loft');
});

test('the D-pad lowers a pull’s power, and not its loft', () => {
  const { game, press } = chipping({ style: 'pull' });
  press('PadUp', 'PadDown');
  expect([game.striker.stage, game.striker.shape.loft]).toEqual(['pull', 0]);
});

test('the guide draws a chip’s arc at the power chosen, and a ring where it lands', () => {
  const { game, press } = chipping({ style: 'pull' });
  press('KeyL', 'KeyL', 'KeyL');
  game.striker.pull(0.5);
  const path = new GuideLine(CONTROLS).follow(game.flow);
  const range = speedOf(0.5, CONTROLS) ** 2 / 9.81;
  expect(Math.max(...path.map(({ y }) => y)) - path[0].y).toBeCloseTo(range / 4, 2);
  const ring = path.slice(-20);
  expect(-ring.reduce((sum, { z }) => sum + z, 0) / 20).toBeCloseTo(range, 2);
});

test('a Moon hole sets records and is no tuned round, but a round with chips sets none', () => {
  const { local } = new GolfHarness([{ ...straight(2), tuning: { gravity: 1.62 } }]);
  const dials = createTuning(GOLF_TUNING);
  local.retune(dials);
  local.match.step();
  expect([local.isTunedBy(dials), local.setsRecords, local.round.tuning.gravity]).toEqual([
    false,
    true,
    1.62,
  ]);
  expect(chipping().game.local.setsRecords).toBe(false);
});
