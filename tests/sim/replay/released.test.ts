// Replays that the first release recorded. They must verify, with the same hashes, under every later release.
// `sortie.replay.json` is not among them: it is older than the released rules, and tests only the file format.
import { expect, test } from 'vitest';
import { verifyParsed } from '#sim/api/verify.ts';
import { FLYER_GAMES } from '#sim/flyer/game.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { latestRules } from '#sim/match/game.ts';
import { readSharedItem } from '#sim/replay/shared-item.ts';
import { SORTIE } from '#sim/sortie/game.ts';
import { released } from './plays.ts';

const verify = (name, changes = {}) => verifyParsed({ ...readSharedItem(released(name)).claim, ...changes });

test.each([
  ['round.replay.json', 3],
  ['flight.replay.json', 600],
  // Three players send every kind of command at random, in and out of turn.
  ['out-of-turn.link', 6],
  // A coin dash was then recorded as a plain round, whose score is its strokes.
  ['dash.link', 10],
  // The second player changes the tuning too.
  ['two-planes.link', 500],
  // The plane flies on for four seconds while a chest is open.
  ['open-chest.link', 24_875],
])('%s verifies', async (name, score) => {
  expect(await verify(name)).toEqual({ ok: true, score });
});

test.each([
  ['out-of-turn.link', GOLF],
  ['two-planes.link', FLYER_GAMES.classic],
  ['open-chest.link', SORTIE],
])('%s depends on its version: under the latest rules it gives another result', async (name, game) => {
  expect(await verify(name, { rules: latestRules(game) })).toMatchObject({
    ok: false,
    reason: expect.not.stringContaining('rules changed'),
  });
});
