import { expect, test } from 'vitest';
import { tuneCommand } from '#sim/core/tuning.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { COIN_DASH, GOLF } from '#sim/golf/rules/game.ts';
import { Match } from '#sim/match/match.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { rapier } from '../green.ts';
import { ACE, BUSY, SHORT, start } from './match.ts';

test('there is no keyframe while a ball moves', () => {
  const { match, round, state, send } = start({ holes: [BUSY] });
  for (send(strikeCommand(3, 8)); state.phase === 'rolling'; match.step())
    expect(round.keyframe()).toBeUndefined();
  expect(round.keyframe()().hash()).toBe(round.hash());
});

test.each([
  ['practice', GOLF, { practice: true }],
  ['a party whose balls collide', GOLF, { players: 2, collisions: true }],
  ['a dash', COIN_DASH, {}],
])('in %s a seek gives the state that was played, and replays one turn at most', (_, game, options) => {
  const { match, state, send, putt } = start({ holes: [SHORT, BUSY], limit: 2, ...options }, { game });
  const hashes = new Map();
  let [turnStart, longestTurn] = [0, 0];
  match.listen({
    ticked() {
      if (match.tick % 97 === 0) hashes.set(match.tick, match.sim.hash());
      longestTurn = Math.max(longestTurn, match.tick - turnStart);
      if (match.sim.events.some(({ type }) => type === 'turn')) turnStart = match.tick;
    },
  });
  while (state.phase !== 'holed') putt(ACE);
  for (const command of ['next-hole', tuneCommand('gravity', 7)]) send(command);
  for (const speed of [3, 1]) putt(speed, 8);
  for (const command of ['undo', 'undo']) send(command);
  putt(4, 3);

  const playback = Match.playback(game, rapier, readRecordedMatch(game, match.replay()));
  playback.seek(match.tick);
  expect(match.tick).toBeGreaterThan(2 * longestTurn);
  for (const [tick, hash] of [...[...hashes].reverse(), ...hashes]) {
    let steps = 0;
    playback.seek(tick, () => ++steps > longestTurn);
    expect([playback.tick, playback.sim.hash()]).toEqual([tick, hash]);
  }
});
