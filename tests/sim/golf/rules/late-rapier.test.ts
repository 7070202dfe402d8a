import { expect, test } from 'vitest';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { LateRapier } from '#sim/golf/rules/late-rapier.ts';
import { latestRules } from '#sim/match/game.ts';
import { rapier } from '../green.ts';
import { BUSY } from './match.ts';

test('a round is ticked and aimed before Rapier has loaded, and then plays the same', () => {
  const late = new LateRapier();
  const hashes = [late.rapier, rapier].map((module) => {
    const round = GOLF.start(module, { holes: [BUSY] }, {}, latestRules(GOLF));
    const send = (command) => round.step([{ ...command, tick: round.tick, player: 0 }]);
    for (let tick = 0; tick < 200; tick++) round.step([]);
    send({ type: 'begin-power' });
    expect(round.state.hole.movers[0].phase).toBe(201);
    late.supply(rapier);
    send(strikeCommand(3, 4));
    while (round.state.phase === 'rolling') round.step([]);
    round.dispose();
    return round.hash();
  });
  expect(hashes[0]).toBe(hashes[1]);
});
