import { expect, test } from 'vitest';
import { verifyReplay } from '#sim/api/replay.ts';
import { placeCommand } from '#sim/golf/rules/commands.ts';
import { nearestInTeeArea, teeAreaOf } from '#sim/golf/rules/tee-area.ts';
import { writeReplay } from '#sim/replay/format.ts';
import { piece, rectangle } from '../green.ts';
import { SHORT, start } from './match.ts';

const LANE = {
  name: 'Lane',
  par: 2,
  limit: 3,
  tiles: [],
  greens: [rectangle(-0.45, -3, 0.45, 0.5, { slope: [0, -0.02] })],
  pieces: [
    piece('tee', [0, 0]),
    piece('tee-area', [0, 0], { width: 1, depth: 0.4, heading: 10 }),
    piece('cup', [0.3, -2]),
  ],
};

test('a ball that is placed in the tee area is played from there, and that replays', async () => {
  const { match, round, state, ask, send, putt } = start({ holes: [LANE] });
  expect(ask(placeCommand(0.3, 0.1))).toBeUndefined();
  expect(round.ball.position).toMatchObject({ x: 0.3, z: 0.1 });
  putt(2.2);
  expect(state.cards).toEqual([[1]]);
  send('next-hole');
  expect(await verifyReplay(writeReplay(match.replay()))).toEqual({ ok: true, score: 1 });
});

test('it cannot be placed outside the area, in a rail, out of turn, after it has left, or on a hole with none', () => {
  const { round, ask, putt } = start({ holes: [LANE], players: 2 });
  const reasons = [ask(placeCommand(0, -0.3)), ask(placeCommand(0.44, 0)), ask(placeCommand(0.1, 0), 1)];
  expect(reasons).toEqual(['not-allowed', 'not-allowed', 'not-your-turn']);
  expect(round.ball.position).toEqual(round.hole.tee);
  const { x, z } = nearestInTeeArea(teeAreaOf(round.hole), 0, -0.6);
  expect(ask(placeCommand(x, z))).toBeUndefined();
  putt(1);
  putt(1);
  expect(ask(placeCommand(0, 0))).toBe('not-allowed');
  expect(start({ holes: [SHORT] }).ask(placeCommand(0, 0))).toBe('not-allowed');
});

test.each([
  [undefined, [3]],
  [9, [3]],
  [0, []],
])(
  'with a round’s limit of %s, three strokes on a hole with a limit of 3 give the card %j',
  (limit, card) => {
    const { state, putt } = start({ holes: [LANE], limit });
    for (let stroke = 0; stroke < 3; stroke++) putt(0.3);
    expect(state.cards).toEqual([card]);
  },
);
