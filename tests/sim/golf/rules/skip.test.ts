import { expect, test } from 'vitest';
import { verifyParsed } from '#sim/api/verify.ts';
import { ACE, SHORT, start } from './match.ts';

test('a skipped player keeps their ball and score, and plays in the next round of turns', async () => {
  const { ask, putt, state, match } = start({ holes: [SHORT], players: 2, collisions: true });
  expect(ask('skip', 1)).toBe('not-your-turn');
  expect(ask('skip')).toBeUndefined();
  expect([state.player, state.hole.balls[0].status]).toEqual([1, 'waiting']);
  putt(1);
  expect([state.player, state.hole.balls[0]]).toMatchObject([0, { status: 'resting', strokes: 0 }]);
  expect(await verifyParsed(match.replay())).toMatchObject({ ok: true });
});

test('nobody is skipped while a ball rolls, or when they are the last on the hole', () => {
  const { ask, match, state } = start({ holes: [SHORT], players: 2 });
  ask({ type: 'strike', speed: ACE * 1000, heading: 0 });
  expect(ask('skip')).toBe('wrong-moment');
  while (state.phase === 'rolling') match.step();
  expect([state.player, ask('skip')]).toEqual([1, 'wrong-moment']);
});
