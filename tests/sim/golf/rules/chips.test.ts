import { expect, test } from 'vitest';
import { verifyParsed } from '#sim/api/verify.ts';
import { lane, tile } from '#sim/golf/course/lay.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import { readSharedItem } from '#sim/replay/shared-item.ts';
import { floors, Green } from '../green.ts';
import { sweepChips } from '../sweep.ts';
import { hole, start } from './match.ts';

const G = 9.81;
const LONG = hole(...floors(8), 'cup');
const north = (...steps) => new Green(lane([0, 0, 0], 'north', 'tee', ...steps));
const speedFor = (metres, loft) => Math.sqrt((metres * G) / Math.sin((loft * Math.PI) / 90));

function play({ match, state, send }, ...stroke) {
  send(strikeCommand(...stroke));
  while (state.phase === 'rolling') match.step();
}

test('a plain putt has the same command and hash, whether or not the round allows chips', () => {
  expect(strikeCommand(2, 5, { loft: 0, spin: 1 })).toStrictEqual({
    type: 'strike',
    speed: 2000,
    heading: 500,
  });
  const [off, on] = [start({ holes: [LONG] }), start({ holes: [LONG], chips: true })];
  play(off, 3, 20);
  play(on, 3, 20, { loft: 0, spin: 1 });
  expect(on.round.hash()).toBe(off.round.hash());
});

test.each([{ loft: 30 }, { spin: 0 }])('a round without the rule refuses %o', (shape) => {
  const { ask, round } = start({ holes: [LONG] });
  expect(ask(strikeCommand(2, 0, shape))).toBe('not-allowed');
  expect(round.ball.strokes).toBe(0);
});

test('a link carries the rule and each stroke, and verifies only with them', async () => {
  const game = start({ holes: [LONG], chips: true });
  for (const shape of [{ loft: 45, spin: -2 }, {}, { spin: 0 }, { loft: 12.5 }]) play(game, 1.8, 3, shape);
  const replay = game.match.replay();
  const { claim } = readSharedItem(`https://example.com/${challengeAddress(replay)}`);
  expect(claim.commands).toEqual(replay.commands);
  expect(await verifyParsed(claim)).toEqual({ ok: true, score: 4 });
  expect((await verifyParsed({ ...claim, setup: { holes: [LONG] } })).ok).toBe(false);
});

test('a skid lasts as long as friction says, and longer with less grip', () => {
  for (const friction of [0.4, 0.1]) {
    const green = new Green(LONG.tiles, { tuning: { friction } });
    const { ticks } = green.shot(3, 0, {
      spin: 0,
      until: (ball) => ball.spin.x * 0.02135 <= ball.velocity.z + 1e-9,
    });
    expect(Math.abs(ticks / 120 - (2 * 3) / (7 * friction * G))).toBeLessThan(1 / 120);
  }
});

test('backspin stops a chip near where it lands, and topspin runs on', () => {
  const green = north(...floors(12));
  const [back, skid, roll, top] = [-2, 0, 1, 2].map(
    (spin) => -green.shot(speedFor(1, 45), 0, { loft: 45, spin }).z,
  );
  // The landing's friction takes 0.89 of its 2.21 m/s, and the rest skids away in 0.19 m.
  expect(back).toBeCloseTo(1.19, 2);
  expect([back < skid, skid < roll, roll < top]).toEqual([true, true, true]);
});

test('a chip clears water that a putt falls into', () => {
  const green = north(['floor', { surface: 'water' }], ...floors(4));
  expect(green.shot(speedFor(1.7, 45)).outcome).toBe('out');
  expect(green.shot(speedFor(1.7, 45), 0, { loft: 45, spin: -2 }).log).toEqual(['strike', 'land', 'rest']);
});

test('a chip over the rail costs a stroke, and the ball comes back', () => {
  const { outcome, ball, x, z } = north('floor').shot(4, 90, { loft: 45 });
  expect([outcome, ball.strokes, x, z]).toEqual(['out', 2, 0, 0]);
});

test.each([
  [1, 45],
  [2, 60],
  [4, 45],
  [4, 60],
])('a chip of %d m at %d° that comes down in the cup stays there', (metres, loft) => {
  const green = north(...floors(metres - 1), 'cup', 'floor');
  expect(green.shot(speedFor(metres - 0.01, loft), 0, { loft }).outcome).toBe('holed');
});

test('a chip comes back from the underside of a bridge', () => {
  const bridge = [-1, 0, 1].map((x) => tile('floor', [x, 2, -1]));
  const green = new Green([...lane([0, 0, 0], 'north', 'tee', ...floors(6)), ...bridge]);
  const { peak, outcome, y } = green.shot(5, 0, { loft: 35 });
  expect([outcome, peak < 0.45, y < 0.03]).toEqual(['rest', true, true]);
});

test('the longest chip under the least gravity still ends within half a minute', () => {
  const green = new Green(LONG.tiles, { tuning: { gravity: 1 } });
  const { outcome, ticks } = green.shot(15, 0, { loft: 60, spin: 2 });
  expect([outcome, ticks <= 30 * 120]).toEqual(['out', true]);
});

test.each(['windmill', 'tunnel'])('chips at a %s break no rule of the ball', (kind) => {
  expect(sweepChips(kind, 0, 12)).toEqual([]);
});
