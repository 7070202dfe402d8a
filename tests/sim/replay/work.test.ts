import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COURSES } from '#content/courses.ts';
import { FLYER_GAMES } from '#sim/flyer/game.ts';
import { GOLF, GOLF_GAMES } from '#sim/golf/rules/game.ts';
import { readSharedItem } from '#sim/replay/shared-item.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { checkWork } from '#sim/replay/work.ts';
import { SORTIE } from '#sim/sortie/game.ts';
import { spirals } from '../golf/sweep.ts';
import { COURSE, rapier, recordRound } from './plays.ts';

const REFUSAL = /would take about \d+ minutes, more than the limit of 5 minutes/;
const repeated = (count, command) => Array.from({ length: count }, () => command);
const play = (game, hours, setup, commands = []) => [
  game,
  { setup, commands, ticks: hours * 3600 * game.ticksPerSecond },
];
const holes = COURSES.flatMap(({ course }) => course.holes).slice(-36);
const CHIP = { type: 'strike', loft: 1000 };
const flight = { seed: 'long' };

test('a day among 2,000 windmills is refused before any of it is simulated', () => {
  const link = readFileSync(new URL('../../fixtures/cases/day-mill2000.link', import.meta.url));
  expect(() => verifyAgainst(GOLF_GAMES, undefined, readSharedItem(link).claim)).toThrow(REFUSAL);
});

test.each([
  [
    'eight players take 12 strokes on each of 36 holes, over a day',
    ...play(GOLF, 24, { holes, players: 8 }, repeated(8 * 12 * 36, { type: 'strike' })),
  ],
  ['the same, all in chips', ...play(GOLF, 24, { holes, players: 8 }, repeated(8 * 12 * 36, CHIP))],
  [
    'a calm flight of a day, steered in every other tick',
    ...play(FLYER_GAMES.calm, 24, flight, repeated(2_600_000, { type: 'stick' })),
  ],
  ['a sortie of twelve hours', ...play(SORTIE, 12, flight)],
])('the longest real play is within the limit: %s', (_, game, recorded) => {
  expect(() => checkWork(game, recorded)).not.toThrow();
});

test.each([
  ['strokes', ...play(GOLF, 24, COURSE, repeated(20_000, { type: 'strike' }))],
  ['chips over a heavy hole', ...play(GOLF, 1, { holes: [{ tiles: spirals(200) }] }, repeated(1000, CHIP))],
  ['two planes', ...play(FLYER_GAMES.calm, 48, { ...flight, players: 2 })],
  ['speed', ...play(FLYER_GAMES.calm, 40, flight, [{ type: 'tune', key: 'startSpeed', millionths: 80e6 }])],
  ['combat', ...play(SORTIE, 48, flight)],
])('other ways to ask for too much are refused: %s', (_, game, recorded) => {
  expect(() => checkWork(game, recorded)).toThrow(REFUSAL);
});

test('work that the estimate missed is counted as it is done', () => {
  const replay = recordRound();
  const dearer = { ...GOLF, work: { ...GOLF.work, ofTick: (sim) => 1e6 * GOLF.work.ofTick(sim) } };
  const shares = [];
  expect(verifyAgainst([GOLF], rapier, replay, (share) => shares.push(share)).ok).toBe(true);
  expect(shares.at(-1)).toBeGreaterThan(0.9);
  expect(() => verifyAgainst([dearer], rapier, replay)).toThrow(REFUSAL);
});
