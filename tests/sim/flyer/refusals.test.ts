import { expect, test } from 'vitest';
import { tuneCommand } from '#sim/core/tuning.ts';
import { FLYER_GAMES, stickCommand } from '#sim/flyer/index.ts';
import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { rapier } from './stage.ts';

const game = FLYER_GAMES.classic;

function pair(rules) {
  const queue = new CommandQueue([0, 1, 2]);
  const match = new Match(game, rapier, { setup: { seed: 'pair', players: 2 }, rules }, [queue]);
  /** Plays one tick with the command, and gives the reason if it is refused. */
  const send = (command, player) => {
    queue.push(command, player);
    return match.step()[0]?.reason;
  };
  return { match, send };
}

test.each([
  ['no-such-player', stickCommand(1, 1), 2],
  ['no-such-player', tuneCommand('startSpeed', 50), 2],
  ['not-the-host', tuneCommand('startSpeed', 50), 1],
  ['not-allowed', tuneCommand('firepower', 2), 0],
])('%s: %o from player %i changes nothing and is not recorded', (reason, command, player) => {
  const { match, send } = pair();
  const untouched = pair().match;
  untouched.step();
  expect(send(command, player)).toBe(reason);
  expect([match.replay(), match.tuned]).toEqual([untouched.replay(), false]);
});

test('a plane that is down takes no stick, while the other still does', () => {
  const { match, send } = pair();
  send(stickCommand(0, -1), 0);
  while (match.sim.planes[0].phase.name !== 'over') match.step();
  expect([0, 1].map((player) => send(stickCommand(0, -1), player))).toEqual(['finished', undefined]);
  while (!match.ended) match.step();
  const late = { ...tuneCommand('startSpeed', 50), tick: match.tick, player: 0 };
  expect(match.sim.step([late])).toEqual([{ command: late, reason: 'finished' }]);
});

test('under version 1 the second player may still tune, and that replay verifies only as version 1', () => {
  const { match, send } = pair(1);
  expect([send(tuneCommand('startSpeed', 50), 1), match.sim.tuning.startSpeed]).toEqual([undefined, 50]);
  expect([1, 2].map((rules) => verifyAgainst([game], rapier, { ...match.replay(), rules }).ok)).toEqual([
    true,
    false,
  ]);
});
