import { expect, test } from 'vitest';
import { verifyReplay } from '#sim/api/replay.ts';
import { writeReplay } from '#sim/replay/format.ts';
import { ACE, SHORT, start } from './match.ts';

test('picking up scores the stroke limit, passes the turn, and replays', async () => {
  const { match, state, log, ask, send, putt } = start({ holes: [SHORT], players: 2, limit: 3 });
  expect(ask('pick-up', 1)).toBe('not-your-turn');
  expect(send('pick-up')).toBe('aim');
  expect([state.player, state.hole.balls[0].status]).toEqual([1, 'retired']);
  putt(ACE);
  expect(state.cards).toEqual([[5], [1]]);
  expect(log.filter((type) => type === 'limit')).toHaveLength(1);
  expect(ask('pick-up')).toBe('wrong-moment');
  send('next-hole');
  expect((await verifyReplay(writeReplay(match.replay()))).ok).toBe(true);
});

test.each([
  [1, 7],
  [8, 9],
])('with no limit, picking up after %i strokes on a par 2 scores %i', (strokes, score) => {
  const { state, send, putt } = start({ holes: [SHORT], limit: 0 });
  for (let stroke = 0; stroke < strokes; stroke++) putt(0.1);
  send('pick-up');
  expect(state.cards).toEqual([[score]]);
});

test('undo takes back a pick-up alone, which is not a stroke to watch again', () => {
  const { round, state, send, putt } = start({ holes: [SHORT], practice: true });
  putt(0.5);
  send('pick-up');
  expect(round.beforeStroke.hole.balls[0].strokes).toBe(0);
  expect(send('undo')).toBe('aim');
  expect([round.ball.strokes, round.ball.status, state.cards]).toEqual([1, 'resting', [[]]]);
});
