import { expect, test } from 'vitest';
import { COURSES } from '#content/courses.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { withCoins } from '#sim/golf/rules/dash-coins.ts';
import { COIN_DASH, GOLF } from '#sim/golf/rules/game.ts';
import { verifyReplay } from '#sim/index.ts';
import { writeReplay } from '#sim/replay/format.ts';
import { piece, rectangle } from '../green.ts';
import { hole, start } from './match.ts';

const LONG = hole('floor', 'floor', 'floor', 'floor', 'floor', 'cup');
/** It holes `LONG` through two coins and the clock. */
const ACE = 3.35;

const dash = (holes = [LONG, LONG]) => start({ holes }, { game: COIN_DASH });
const verify = (replay) => verifyReplay(writeReplay(replay));

test('coins and cups score, clocks and cups add time, and the clock waits between holes', () => {
  const { match, round, putt } = dash();
  putt(ACE);
  expect([round.score, round.secondsLeft + (round.tick - 1) / 120]).toEqual([7, expect.closeTo(78)]);
  const { secondsLeft } = round;
  match.advance(5);
  expect(round.secondsLeft).toBe(secondsLeft);
});

test('it ends with the clock, and its replay verifies with its coins and no others', async () => {
  const { match, round, putt, send, ask } = dash();
  putt(ACE);
  send('next-hole');
  match.advance(100);
  const replay = match.replay();
  expect([round.secondsLeft, ask(strikeCommand(1, 0))]).toEqual([0, 'finished']);
  expect(replay).toMatchObject({ mode: 'dash', result: { score: 7, finished: true } });
  expect(await verify(replay)).toEqual({ ok: true, score: 7 });
  expect(await verify({ ...replay, result: { ...replay.result, score: 8 } })).toMatchObject({
    ok: false,
    score: 7,
  });
});

test('a stroke that rolls past the bell may win more time', () => {
  const { match, round, send } = dash();
  match.advance(59.9);
  send(strikeCommand(ACE, 0));
  match.advance(0.2);
  expect([round.secondsLeft, round.finished]).toEqual([0, false]);
  match.advance(10);
  expect([round.score, round.finished, round.secondsLeft > 10]).toEqual([7, false, true]);
});

test('clearing the course ends it too', () => {
  const { round, putt, send } = dash([LONG]);
  putt(ACE);
  expect([send('next-hole'), round.finished, round.score]).toEqual(['finished', true, 7]);
});

test('no stroke can be taken back, and no second player can join', async () => {
  const { putt, ask, match } = start({ holes: [LONG], practice: true }, { game: COIN_DASH });
  putt(1);
  expect([ask('undo'), ask('restart-hole')]).toEqual(['not-allowed', 'not-allowed']);
  await expect(verify({ ...match.replay(), setup: { holes: [LONG], players: 2 } })).rejects.toThrow(
    'setup, players',
  );
});

test('on shapes, coins lie on dry floor at its height, and one is a clock', () => {
  const { coins } = withCoins({
    name: 'Bank',
    par: 2,
    tiles: [],
    greens: [rectangle(-1, -6, 1, 0.5, { slope: [0, -0.05] })],
    patches: [{ ...rectangle(-2, -3.5, 2, -2), surface: 'water' }],
    pieces: [piece('tee', [0, 0]), piece('cup', [0, -5])],
  });
  expect(coins.length).toBeGreaterThan(5);
  expect(coins.filter(({ gives }) => gives === 'time')).toHaveLength(1);
  expect(coins.filter(({ at: [, , z] }) => z > -3.5 && z < -2)).toEqual([]);
  for (const { at } of coins) expect(at[1] * LEVEL_HEIGHT).toBeCloseTo(-0.05 * at[2], 6);
});

test('every built-in course gets valid coins', () => {
  for (const { course } of COURSES) {
    const sample = course.version === 1 ? course.holes : course.holes.slice(-1);
    const { holes } = GOLF.readSetup({ holes: sample.map(withCoins) });
    expect(holes.flatMap(({ coins }) => coins).length).toBeGreaterThan(holes.length);
  }
});
