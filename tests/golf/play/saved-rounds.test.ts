import { expect, test } from 'vitest';
import { golfersOf, PARTY } from '#golf/play/progress/party.ts';
import {
  discardRound,
  isUnfinished,
  pinGolfers,
  SAVED_ROUNDS,
  withSavedRound,
} from '#golf/play/round/saved-rounds.ts';
import { released } from '../../sim/replay/plays.ts';
import { goOn, ONE_METRE, savedGame, savesOn, straight, TWO_METRES } from './harness.ts';

const HOLES = [straight(1), straight(2)];

function nameParty(saves, ...names) {
  saves.update(PARTY, (party) => ({
    ...party,
    golfers: party.golfers.map((golfer, player) => ({ ...golfer, name: names[player] ?? '' })),
  }));
}

const namesIn = (round) => golfersOf(round, round.plan.players).map(({ name }) => name);
const strikesIn = ({ commands }) => commands.filter(([, { type }]) => type === 'strike').length;

/** One round with a stroke played, open in two tabs. */
function twoTabs() {
  const first = savedGame(HOLES);
  first.game.putt(0.4);
  const second = savedGame(HOLES, { stored: first.stored, local: first.reload(), id: first.rounds()[0].id });
  return [first, second];
}

test('a saved round keeps its players when the party changes', () => {
  const stored = new Map();
  nameParty(savesOn(stored), 'Ann', 'Ben', 'Cy');
  const { game, saves, rounds } = savedGame(HOLES, { stored, players: 3 });
  game.putt(0.4);
  nameParty(saves, 'Ben', 'Cy');
  pinGolfers(saves);
  expect(namesIn(rounds()[0])).toEqual(['Ann', 'Ben', 'Cy']);
});

test('a round that the first release saved takes the party once, and keeps it', () => {
  const { stored } = JSON.parse(released('party-round.json'));
  const saves = savesOn(new Map([['birdie.golf-rounds', JSON.stringify(stored)]]));
  for (const names of [['Ann', 'Ben', 'Cy'], ['Ben']]) {
    nameParty(saves, ...names);
    pinGolfers(saves);
  }
  const [round] = saves.read(SAVED_ROUNDS).value;
  expect([namesIn(round), round.commands]).toEqual([['Ann', 'Ben', 'Cy'], stored.data[0].commands]);
});

test('a dash, practice and looks at single holes push out no round in progress', () => {
  const { game, stored, rounds } = savedGame(HOLES);
  goOn(game.putt(ONE_METRE)).putt(0.4);
  for (const mode of ['dash', 'practice']) savedGame(HOLES, { stored, mode }).game.strike(0.4);
  const [practice, dash, evening] = rounds();
  expect(rounds().filter(isUnfinished)).toEqual([dash, evening]);
  const fill = (like) =>
    Array.from({ length: 30 }, (_, id) => ({ ...like, id })).reduce(withSavedRound, rounds());
  expect(fill(practice).slice(-2)).toEqual([dash, evening]);
  expect(fill(dash).slice(-2)).toEqual([{ ...dash, id: 11 }, evening]);
});

test('an older tab, however long it idled, leaves the newer round alone, and knows where it went on', () => {
  const [older, newer] = twoTabs();
  goOn(newer.game.putt(1.3));
  newer.autosave.update();
  const stored = newer.rounds();
  older.game.run(30);
  older.autosave.save();
  expect([older.rounds(), strikesIn(stored[0])]).toEqual([stored, 2]);
  expect([older.autosave.newerAddress, newer.autosave.newerAddress]).toEqual([newer.game.address, undefined]);
  older.autosave.discard();
  expect(older.rounds()).toEqual(stored);
});

test('a tab that only looked at a round does not get in the way of the one that plays it', () => {
  const [playing, looking] = twoTabs();
  looking.game.run(30);
  looking.autosave.save();
  playing.game.putt(0.4);
  expect([playing.rounds().map(strikesIn), playing.notices]).toEqual([[2], []]);
});

test('a round that is played on in both tabs is kept twice, and the better record stands', () => {
  const [older, newer] = twoTabs();
  goOn(goOn(newer.game.putt(1.5)).putt(TWO_METRES));
  const [finished] = newer.rounds();
  goOn(goOn(older.game.putt(0.3).putt(1.5)).putt(TWO_METRES));
  const [fork, kept] = older.rounds();
  expect([kept, strikesIn(kept), strikesIn(fork), older.notices.length]).toEqual([finished, 3, 4, 1]);
  expect(older.game.address).toContain(`round=${fork.id}`);
  expect(older.records().rounds['test/round'].strokes).toBe(3);
});

test('leaving a tab does not bring back a round that was discarded in another', () => {
  const [first, second] = twoTabs();
  discardRound(second.saves, second.rounds()[0].id);
  first.game.run(1);
  first.autosave.save();
  expect(first.rounds()).toEqual([]);
});
