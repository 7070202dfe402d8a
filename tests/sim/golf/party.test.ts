import { expect, test } from 'vitest';
import { compileHole } from '#sim/golf/course/compile.ts';
import { lane } from '#sim/golf/course/lay.ts';
import { partyStandings, skinsAtStake } from '#sim/golf/party.ts';
import { SURPRISES, surpriseOn, withSurprises } from '#sim/golf/party-surprise.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { loadRapier } from '#sim/physics/rapier.ts';

/** Each player's strokes. A negative number was picked up, and null was missed. */
function cardsOf(...rows) {
  return rows.map((row) =>
    row.map((strokes) => strokes && { strokes: Math.abs(strokes), ticks: 0, holed: strokes > 0 }),
  );
}

/** What each hole gave each player, in the players' order. */
function awards(format, cards) {
  return partyStandings(format, Array(cards[0].length).fill(3), cards)
    .sort((a, b) => a.player - b.player)
    .map(({ holes }) => holes);
}

test('in stroke play the lowest total leads, equals share a place, and a missed hole counts as picked up', () => {
  const standings = partyStandings('strokes', [3, 3], cardsOf([null, 1], [4, 3], [2, 5]));
  expect(standings.map(({ player, place, total }) => [player, place, total])).toEqual([
    [1, 1, 7],
    [2, 1, 7],
    [0, 3, 9],
  ]);
});

test('a hole that is not over for everyone counts for nobody', () => {
  expect(partyStandings('skins', [3], cardsOf([2, 1], [3])).map(({ total }) => total)).toEqual([1, 0]);
});

test('in match play all who share the lowest score win the hole, unless everyone does', () => {
  expect(awards('match', cardsOf([2, 2, 3, -8, 2], [3, 2, 3, -8, 2], [9, 4, 3, -8, null]))).toEqual([
    [1, 1, 0, 0, 0],
    [0, 1, 0, 0, 0],
    [0, 0, 0, 0, 0],
  ]);
});

test('tied skins carry over to the next outright winner, who must have holed out', () => {
  const cards = cardsOf([2, -8, 3, 2, 4], [2, -8, 2, 3, 4], [5, null, 4, 3, 4]);
  expect(awards('skins', cards)).toEqual([
    [0, 0, 0, 1, 0],
    [0, 0, 3, 0, 0],
    [0, 0, 0, 0, 0],
  ]);
  expect([0, 1, 2, 3, 4, 5].map((hole) => skinsAtStake(cards, hole))).toEqual([1, 2, 3, 1, 1, 2]);
  expect(partyStandings('skins', [3, 3, 3, 3], cards)[0]).toMatchObject({ player: 1, place: 1, total: 3 });
});

test('fastest in ignores strokes, and gives nothing for picking up quickly', () => {
  const cards = [
    [{ strokes: 1, ticks: 900, holed: true }],
    [{ strokes: 6, ticks: 500, holed: true }],
    [{ strokes: 2, ticks: 900, holed: true }],
    [{ strokes: 8, ticks: 1, holed: false }],
    [null],
  ];
  expect(awards('fastest', cards)).toEqual([[2], [4], [2], [0], [0]]);
});

test('surprises follow their seed, all come up before any repeats, and none comes twice running', () => {
  const hole = { name: 'Test', par: 2, tiles: lane([0, 0, 0], 'north', 'tee', 'cup'), tuning: { mass: 80 } };
  const dealt = (seed) => withSurprises(Array(18).fill(hole), seed);
  const names = Object.keys(SURPRISES);
  for (let seed = 0; seed < 40; seed++) {
    const surprises = dealt(seed).map(surpriseOn);
    expect(surprises.slice(0, names.length).sort()).toEqual(names.toSorted());
    expect(surprises.filter((name, at) => name === surprises[at - 1])).toEqual([]);
  }
  expect(dealt(1)).toEqual(dealt(1));
  expect(dealt(1)).not.toEqual(dealt(2));
  expect([dealt(1)[0].tuning.mass, surpriseOn(hole)]).toEqual([80, undefined]);
});

test('each surprise does to a putt what its description says', async () => {
  const rapier = await loadRapier();
  const tiles = lane([0, 0, 0], 'north', 'tee', ...Array(9).fill('floor'), 'cup');
  /** How far north the ball stops, as a share of where it would with no surprise. */
  const reach = (name, stroke) => {
    const [changed, plain] = [SURPRISES[name], {}].map((tuning) => {
      const hole = compileHole({ name: 'Test', par: 2, tiles, tuning });
      const sim = new HoleSim(rapier, hole);
      const { ball } = playStroke(sim, startOfHole(hole), stroke);
      sim.dispose();
      return hole.tee.z - ball.position.z;
    });
    return changed / plain;
  };
  const roll = (name) => reach(name, { speed: 1, heading: 0 });
  const rebound = (name) => reach(name, { speed: 2.5, heading: 180 });
  expect(Math.min(roll('moon'), roll('ice'))).toBeGreaterThan(1.8);
  expect(Math.min(rebound('pinball'), rebound('rubber'))).toBeGreaterThan(1.3);
  expect(Math.max(roll('shag'), rebound('beanbag'))).toBeLessThan(0.7);
});
