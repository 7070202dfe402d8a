import { expect, test } from 'vitest';
import { ReplayPlayer } from '#app/replay/player.ts';
import { BackgroundVerification, explainFailure } from '#app/replay/verification.ts';
import { findDestination } from '#app/routes.ts';
import { FLYER_GAMES } from '#sim/flyer/index.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { Match } from '#sim/match/match.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { rapier, recordFlight, recordRound } from '../sim/replay/plays.ts';

const ROUND = recordRound({ wait: 1200 });
const FLIGHT = recordFlight({ startSpeed: 30 });

function watch(game, replay, leastSpeed = (_match) => 1) {
  const match = Match.playback(game, rapier, readRecordedMatch(game, replay));
  const player = new ReplayPlayer({ match, leastSpeed: () => leastSpeed(match) }, replay.result.ticks);
  const seek = (tick) => {
    player.seek(tick);
    while (player.seeking) player.advance(0);
  };
  return { match, player, seek };
}

test('a round scrubbed to and fro is in the very state that was recorded', () => {
  const { match, seek } = watch(GOLF, ROUND);
  const [first, last] = [ROUND.checksums[0], ROUND.checksums.at(-1)];
  expect(last[0]).toBeGreaterThan(ROUND.commands.find(({ type }) => type === 'next-hole').tick);
  for (const [tick, hash] of [[ROUND.result.ticks, ROUND.result.hash], last, first, last]) {
    seek(tick);
    expect([match.tick, match.sim.hash()]).toEqual([tick, hash]);
  }
  match.dispose();
});

test('a fast-forward ends on its very tick, even in the longest frames', () => {
  const { match, player } = watch(GOLF, ROUND, ({ tick }) => (tick < 600 ? 40 : 1));
  player.toggle();
  player.advance(0.25);
  expect(match.tick).toBe(600 + 15);
  match.dispose();
});

test('a flight plays at its speed, holds in a pause, rewinds, and ends as recorded', () => {
  const { match, player, seek } = watch(FLYER_GAMES.classic, FLIGHT);
  expect([player.advance(0.25), match.tick]).toEqual([0, 0]);
  player.toggle();
  player.changeSpeed(1);
  expect([player.advance(0.25), match.tick]).toEqual([0.5, 30]);
  seek(10);
  expect(match.tick).toBe(10);
  while (player.playing.value) player.advance(0.25);
  expect(match.sim.hash()).toBe(FLIGHT.result.hash);
});

test('verifying takes no more than its share of time, and a malformed command is a reason and no crash', () => {
  const result = { ...ROUND.result, ticks: 1e7 };
  const endless = new BackgroundVerification([GOLF], rapier, {
    ...ROUND,
    commands: [],
    checksums: undefined,
    result,
  });
  endless.work(1);
  expect(endless.result.value).toBeUndefined();
  endless.dispose();
  const commands = [{ tick: 0, player: 0, type: 'fly' }];
  const broken = new BackgroundVerification([GOLF], rapier, { ...ROUND, commands });
  broken.work(1000);
  expect(explainFailure(broken.result.value.failure)).toContain('"commands" › 1');
});

test('an address whose slashes were encoded, or whose first word was broken, still leads to its link', () => {
  for (const hash of ['#%2Fcourse%2F1abc', '#/cou%20rse/1abc', '#%252Fcourse%252F1abc'])
    expect(findDestination(hash).route.parts).toEqual(['1abc']);
});
