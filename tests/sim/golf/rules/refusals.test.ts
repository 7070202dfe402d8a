import { expect, test } from 'vitest';
import { tuneCommand } from '#sim/core/tuning.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { GOLF_GAMES } from '#sim/golf/rules/game.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { rapier } from '../green.ts';
import { ACE, SHORT, start } from './match.ts';

const STRIKE = strikeCommand(1, 0);
const PAIR = { holes: [SHORT, SHORT], players: 2, practice: true };
const HOST_COMMANDS = ['restart-hole', 'next-hole', 'undo', tuneCommand('gravity', 4)];

const MOMENTS = {
  aim: () => {},
  power: ({ send }) => send('begin-power'),
  rolling: ({ send }) => send(STRIKE),
  holed: ({ putt }) => [ACE, ACE].map((speed) => putt(speed)),
};

function startAt(moment, setup = PAIR, rules = undefined) {
  const played = start(setup, { rules });
  MOMENTS[moment](played);
  return played;
}

test.each([
  ['aim', STRIKE, 1, 'not-your-turn'],
  ['aim', 'begin-power', 1, 'not-your-turn'],
  ['power', 'cancel', 1, 'not-your-turn'],
  ['aim', STRIKE, 2, 'no-such-player'],
  ['aim', 'restart-hole', 2, 'no-such-player'],
  ['aim', 'cancel', 0, 'wrong-moment'],
  ['aim', 'undo', 0, 'wrong-moment'],
  ['aim', 'next-hole', 0, 'wrong-moment'],
  ['power', 'begin-power', 0, 'wrong-moment'],
  ['rolling', STRIKE, 0, 'wrong-moment'],
  ['holed', STRIKE, 1, 'wrong-moment'],
  ['rolling', 'undo', 0, 'not-allowed', { holes: [SHORT] }],
  ...HOST_COMMANDS.map((command) => ['holed', command, 1, 'not-the-host']),
])(
  'at %s, %j from player %d is refused as %s, and changes nothing',
  (moment, command, player, reason, setup) => {
    const [asked, untouched] = [startAt(moment, setup), startAt(moment, setup)];
    untouched.match.step();
    expect(asked.ask(command, player)).toBe(reason);
    expect(asked.match.replay()).toEqual(untouched.match.replay());
  },
);

test('a finished round refuses a restart, even in the step that finishes it', () => {
  const { round } = startAt('holed', { ...PAIR, holes: [SHORT] });
  const refusals = round.step(
    ['next-hole', 'restart-hole'].map((type) => ({ type, player: 0, tick: round.tick })),
  );
  expect(refusals).toMatchObject([{ command: { type: 'restart-hole' }, reason: 'finished' }]);
});

test.each(HOST_COMMANDS)(
  'version 1 obeys %j from anyone, and its replay verifies only as version 1',
  (command) => {
    const hosted = startAt('holed');
    expect(hosted.ask(command, 0)).toBeUndefined();
    for (const player of [1, 7]) {
      const { ask, match } = startAt('holed', PAIR, 1);
      expect([ask(command, player), match.sim.hash()]).toEqual([undefined, hosted.round.hash()]);
      const verifies = (rules) => verifyAgainst(GOLF_GAMES, rapier, { ...match.replay(), rules }).ok;
      expect([match.replay().rules, verifies(1), verifies(2)]).toEqual([1, true, false]);
    }
  },
);
