import * as v from 'valibot';
import { expect, test } from 'vitest';
import { GolfHudModel } from '#golf/play/hud/model.ts';
import { golfersOf, PARTY } from '#golf/play/progress/party.ts';
import { planIn, roundAddress } from '#golf/play/round/address.ts';
import { holeOutcome, winnerText } from '#golf/play/standings.ts';
import { summariseRound } from '#golf/share/summary.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { SURPRISES, surpriseOn } from '#sim/golf/party-surprise.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { Match } from '#sim/match/match.ts';
import { readReplay, writeReplay } from '#sim/replay/format.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { CONTROLS, courseOf, goOn, ONE_METRE, planOf, rapier, savedGame, straight } from './harness.ts';

const HOLES = [straight(1), straight(1)];

function party(plan) {
  const saved = savedGame(HOLES, { players: 2, ...plan });
  const { scores } = new GolfHudModel(saved.game.flow, golfersOf(PARTY.initial, 2), CONTROLS);
  return { ...saved, scores };
}

function planAt(address) {
  const [path, query] = address.split('?');
  const route = { parts: path.split('/').slice(2), query: new URLSearchParams(query) };
  return planIn(route, courseOf(HOLES), PARTY.initial);
}

test('a carried skin goes to the next hole’s winner, and a reload and the replay keep the format', () => {
  const { game, scores, reload } = party({ format: 'skins' });
  goOn(game.putt(ONE_METRE)).putt(ONE_METRE);
  expect(holeOutcome(scores.value)).toBe('No outright winner: 1 skin is left over');
  goOn(game).flow.pickUp();
  goOn(goOn(game).putt(ONE_METRE));
  expect([holeOutcome(scores.value), winnerText(scores.value)]).toEqual([
    'Player 2 takes 2 skins',
    'Player 2 wins!',
  ]);
  const reloaded = reload();
  expect([reloaded.plan.format, reloaded.keeper.cards]).toEqual(['skins', game.local.keeper.cards]);
  expect(summariseRound(readReplay(writeReplay(game.local.match.replay()))).notes).toContain('Skins');
});

test('fastest in times each player’s own turns, and not the cheer for the player before', () => {
  const { game, scores } = party({ format: 'fastest' });
  game.run(5.5).putt(ONE_METRE);
  game.until(({ striker }) => striker.stage === 'aim');
  game.putt(ONE_METRE);
  const [slow, quick] = scores.value.cards.map(([{ ticks }]) => ticks / TICKS_PER_SECOND);
  expect(slow - quick).toBeCloseTo(3, 0);
  expect(holeOutcome(scores.value)).toBe('Player 2 was fastest in');
});

test('surprises change each hole’s physics, outlast a reload, play back the same and set no records', () => {
  const { game, reload, records } = party({ players: 1, surpriseSeed: 7 });
  const met = [];
  while (!game.local.over) {
    const surprise = surpriseOn(game.round.setup.holes[game.round.state.holeIndex]);
    expect(game.round.tuning).toMatchObject(SURPRISES[surprise]);
    met.push(surprise);
    game.putt(0.2).flow.pickUp();
    goOn(game);
  }
  expect(new Set(met).size).toBe(2);
  expect([reload().round.hash(), records().rounds]).toEqual([game.round.hash(), {}]);
  const replay = readReplay(writeReplay(game.local.match.replay()));
  const playback = Match.playback(GOLF, rapier, readRecordedMatch(GOLF, replay));
  playback.seek(replay.result.ticks);
  expect([playback.sim.hash(), summariseRound(replay).notes]).toEqual([
    replay.result.hash,
    ['Surprise physics'],
  ]);
});

test('a round with chips and spin sets no records', () => {
  const { game, records } = party({ players: 1, chips: true });
  game.putt(ONE_METRE);
  expect([game.round.ball.status, game.round.setup.chips, records().holes]).toEqual(['holed', true, {}]);
});

test('an address carries the party rules, but only those that its mode has', () => {
  const rules = { players: 2, format: 'match', chips: true, surprises: true };
  expect(planAt(roundAddress(planOf(rules)))).toMatchObject({
    format: 'match',
    chips: true,
    surpriseSeed: expect.any(Number),
  });
  expect(roundAddress(planOf({ ...rules, mode: 'dash', players: 1 }))).toBe(
    '#/golf/test/1?mode=dash&chips=1',
  );
  expect(() => planAt('#/golf/test/1?format=poker')).toThrow(/no format .poker.* skins/);
  expect(() => planAt('#/golf/test/1?surprises=maybe')).toThrow(/surprises.* must be 0 or 1/);
});

test('a party that was saved before there were formats plays stroke play', () => {
  const saved = { golfers: PARTY.initial.golfers, playing: 3, collisions: true, limit: false };
  expect(v.parse(PARTY.schema, saved)).toEqual({
    ...saved,
    format: 'strokes',
    chips: false,
    surprises: false,
  });
});
