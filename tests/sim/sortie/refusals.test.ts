import { expect, test } from 'vitest';
import { tuneCommand } from '#sim/core/tuning.ts';
import { SKILLS, stickCommand } from '#sim/flyer/index.ts';
import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { SORTIE } from '#sim/sortie/game.ts';
import { STARTING_LOADOUT } from '#sim/sortie/loadout.ts';
import { openChest } from '#sim/sortie/loot/upgrades.ts';
import { botSortie, Fighter } from '#sim/sortie/pilot/fighter.ts';
import { rapier } from './range.ts';

const setup = { seed: 'birdie', loadout: STARTING_LOADOUT };
const FIRE = { type: 'trigger', held: 1 };
const choose = (option) => ({ type: 'choose', option });

function start(more) {
  const queue = new CommandQueue([0, 1]);
  const match = new Match(SORTIE, rapier, { setup, ...more }, [queue]);
  /** Plays one tick with the command, and gives the reason if it is refused. */
  const send = (command, player = 0) => {
    queue.push(command, player);
    return match.step()[0]?.reason;
  };
  return { match, sortie: match.sim, send };
}

test.each([
  ['no-such-player', stickCommand(1, 1), 1],
  ['no-such-player', FIRE, 1],
  ['no-such-player', tuneCommand('firepower', 2), 1],
  ['wrong-moment', choose(0), 0],
])('%s: %o from player %i changes nothing and is not recorded', (reason, command, player) => {
  const { match, send } = start();
  const untouched = start().match;
  untouched.step();
  expect(send(command, player)).toBe(reason);
  expect(match.replay()).toEqual(untouched.replay());
});

test('an open chest holds the fight while the ticks go on, and takes nothing but one of its offers', () => {
  const { match, sortie, send } = start();
  openChest(sortie);
  const hash = sortie.hash();
  expect([send(stickCommand(1, 0)), send(FIRE), send(choose(3)), send(choose(0), 1)]).toEqual([
    'wrong-moment',
    'wrong-moment',
    'not-allowed',
    'no-such-player',
  ]);
  expect([match.tick, sortie.flight.tick, sortie.hash()]).toEqual([4, 0, hash]);
  expect([send(choose(1)), send(choose(1)), send(FIRE)]).toEqual([undefined, 'wrong-moment', undefined]);
  expect([match.tick, sortie.flight.tick, sortie.battle.upgrades.length]).toEqual([7, 3, 1]);
});

test('under version 1001 the fight goes on past an open chest, and anyone tunes', () => {
  const { sortie, send } = start({ rules: 1001 });
  openChest(sortie);
  expect([send(FIRE), send(tuneCommand('firepower', 2), 1)]).toEqual([undefined, undefined]);
  expect([sortie.flight.tick, sortie.battle.firing, sortie.tuning.firepower]).toEqual([2, true, 2]);
});

test('a sortie that lingers over a chest is the same fight as one that does not, and verifies', () => {
  const options = { setup: { ...setup, goal: 1400 }, tuning: { firepower: 5 } };
  const { match, sortie } = start(options);
  const fighter = new Fighter(sortie, SKILLS.ace);
  let waited = 0;
  match.addSource({
    players: [0],
    poll: (send) => (sortie.held && waited < 400 ? waited++ : fighter.poll(send)),
  });
  const prompt = botSortie(rapier, options, SKILLS.ace);
  for (const each of [match, prompt]) while (!each.ended) each.step();
  expect([match.tick - prompt.tick, sortie.hash()]).toEqual([400, prompt.sim.hash()]);
  expect(verifyAgainst([SORTIE], rapier, match.replay())).toEqual({ ok: true, score: sortie.score });
  expect(verifyAgainst([SORTIE], rapier, { ...match.replay(), rules: 1001 }).ok).toBe(false);
}, 60_000);

test('a sortie with nobody at the controls is not held for ever by a chest', () => {
  const match = botSortie(rapier, { setup }, null);
  openChest(match.sim);
  match.step();
  expect(match.sim.flight.tick).toBe(1);
});
