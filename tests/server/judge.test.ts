import { expect, test } from 'vitest';
import { courseIn } from '#golf/share/summary.ts';
import { judgePlay } from '#server/boards/judge.ts';
import { packClaim, unpackClaim } from '#sim/replay/challenge-link.ts';
import { dailyFlight, dailyRound, rapier } from './plays.ts';

const DAY = '2027-03-14';
const round = dailyRound(DAY);
const flight = dailyFlight(DAY, 3);
const judge = (claim, game = claim.game, day = DAY) => judgePlay(rapier, { game, day }, packClaim(claim));
const withSetup = (claim, change) => ({ ...claim, setup: { ...claim.setup, ...change } });
const withResult = (claim, change) => ({ ...claim, result: { ...claim.result, ...change } });
const withFirst = (claim, command) => ({
  ...claim,
  commands: [{ tick: 0, player: 0, ...command }, ...claim.commands],
});

test('a flight gets its simulated score, and a replay that gives the same commands', () => {
  const { score, replay } = judge(flight);
  expect(score).toBeGreaterThan(0);
  expect([score, unpackClaim(replay).commands]).toEqual([flight.result.score, flight.commands]);
});

test('a day before March 2027 takes a classic flight, and no day takes the other mode', () => {
  const day = '2027-02-28';
  const classic = dailyFlight(day, 6);
  expect([classic.mode, flight.mode]).toEqual(['classic', 'journey']);
  expect(judge(classic, 'flyer', day).score).toBeGreaterThan(0);
  expect(judge({ ...classic, mode: 'journey', rules: 3 }, 'flyer', day)).toEqual({ refusal: 'other-setup' });
  expect(judge({ ...flight, mode: 'classic', rules: 2 })).toEqual({ refusal: 'other-setup' });
});

test('a round against an entry’s ghost, and with no stroke limit, is still the day’s', () => {
  const entry = judge(round);
  expect(entry.score).toBe(round.result.score);
  const again = dailyRound(DAY, { course: courseIn(unpackClaim(entry.replay)), plan: { limit: false } });
  expect(judge(again)).toMatchObject({ score: round.result.score, play: entry.play });
});

test('a command that the game refused is not kept, and does not hide a copy', () => {
  const padded = {
    ...flight,
    commands: flight.commands.toSpliced(0, 0, { ...flight.commands[0], player: 3 }),
  };
  expect(judge(padded)).toEqual(judge(flight));
});

const easier = round.setup.holes.with(0, { ...round.setup.holes[0], par: 1 });

test.each([
  ['other-setup', 'a changed hole', withSetup(round, { holes: easier })],
  ['other-setup', 'fewer holes', withSetup(round, { holes: round.setup.holes.slice(1) })],
  ['other-setup', 'a kinder stroke limit', withSetup(round, { limit: 1 })],
  ['other-setup', 'practice', withSetup(round, { practice: true })],
  ['other-setup', 'chips', withSetup(round, { chips: true })],
  ['other-setup', 'two players', withSetup(flight, { players: 2 })],
  ['other-setup', 'another seed', withSetup(flight, { seed: 'daily-2027-03-13' })],
  ['other-setup', 'another plane', withSetup(flight, { plane: 'heron' })],
  ['other-setup', 'a calm flight', { ...flight, mode: 'calm' }],
  ['tuned', 'tuning', { ...round, tuning: { gravity: 5 } }],
  ['tuned', 'tuning in mid-play', withFirst(round, { type: 'tune', key: 'gravity', millionths: 5e6 })],
  ['taken-back', 'a restart', withFirst(round, { type: 'restart-hole' })],
  ['unfinished', 'a round left part-way', withResult(round, { finished: false })],
  ['version', 'older rules', { ...round, rules: 1 }],
  ['version', 'newer rules', { ...flight, rules: 999 }],
  ['too-long', 'two hours of flight', withResult(flight, { ticks: 2 * 3600 * 60 })],
  ['too-long', 'a day of golf', withResult(round, { ticks: 24 * 3600 * 120 })],
  ['not-verified', 'a false score', withResult(flight, { score: 1e6 })],
  ['not-verified', 'a stick past its end', withFirst(flight, { ...flight.commands[0], x: 500 })],
])('%s: %s', (refusal, _, claim) => {
  expect(judge(claim)).toEqual({ refusal });
});

test('a play belongs to its own game and day, and text that is no play is refused', () => {
  expect(judge(flight, 'golf')).toEqual({ refusal: 'other-setup' });
  expect(judge(round, 'golf', '2027-03-15')).toEqual({ refusal: 'other-setup' });
  for (const text of ['', 'hello', packClaim(flight).slice(0, -9)])
    expect(judgePlay(rapier, { game: 'flyer', day: DAY }, text)).toEqual({ refusal: 'not-verified' });
});
