import { expect, test } from 'vitest';
import { builtInCourse } from '#content/courses.ts';
import { tuneCommand } from '#sim/core/tuning.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { verifyReplay } from '#sim/index.ts';
import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { writeReplay } from '#sim/replay/format.ts';

const queue = new CommandQueue();
const start = { setup: { holes: builtInCourse('meadow').holes.slice(0, 1) }, tuning: { bounce: 0.6 } };
const match = new Match(GOLF, await loadRapier(), start, [queue]);
for (const command of [strikeCommand(1, 30), tuneCommand('greenSpeed', 1.5), strikeCommand(0.8, 200)]) {
  queue.push(command);
  for (let tick = 0; tick < 400; tick++) match.step();
}
const GOOD = writeReplay(match.replay());
match.sim.dispose();

function altered(change) {
  const replay = JSON.parse(GOOD);
  change(replay);
  return verifyReplay(JSON.stringify(replay));
}

test('a round with tuning changed before and during it verifies', async () => {
  expect(await verifyReplay(GOOD)).toEqual({ ok: true, score: 2 });
});

test.each([
  ['score', (replay) => replay.result.score--, 'claims a score of 1, but gives 2'],
  ['stroke', (replay) => replay.commands[0].speed++, 'departs from its checksums'],
  ['tuning', (replay) => delete replay.tuning.bounce, 'departs from its checksums'],
  ['path', (replay) => replay.path[3][1]++, 'path'],
  ['ending', (replay) => Object.assign(replay.result, { finished: true }), 'does not end'],
  ['version of the rules', (replay) => Object.assign(replay, { rules: 999 }), 'the rules changed'],
])('a changed %s is refused', async (_, change, words) => {
  expect(await altered(change)).toMatchObject({ ok: false, reason: expect.stringContaining(words) });
});

test.each([
  [(replay) => replay.version++, /version: version 2 is newer/],
  [(replay) => Object.assign(replay, { format: 'birdie-course' }), /format: expected "birdie-replay"/],
  [(replay) => Object.assign(replay.commands[0], { speed: 1.5 }), /command 1, speed/],
  [(replay) => replay.commands.reverse(), /command 2, tick/],
  [(replay) => Object.assign(replay.result, { ticks: 1e12 }), /result, ticks/],
  [(replay) => Object.assign(replay.setup.holes[0].tiles[1], { tile: 'flor' }), /hole 1, tile 2.*"floor"/],
])('a malformed replay is told where its fault is: %#', async (change, words) => {
  await expect(altered(change)).rejects.toThrow(words);
});
