import { expect, test } from 'vitest';
import { playFlightPath } from '#flyer/share/path-flight.ts';
import { playFlightCommands } from '#flyer/share/replay-view.ts';
import { FLYER_GAMES } from '#sim/flyer/index.ts';
import { readReplay } from '#sim/replay/format.ts';
import { readSharedItem } from '#sim/replay/shared-item.ts';
import { SORTIE } from '#sim/sortie/game.ts';
import { rapier, released } from '../../sim/replay/plays.ts';

const FLIGHT = readReplay(released('flight.replay.json'));

test.each([
  ['flight.replay.json', FLYER_GAMES.classic, 1],
  ['two-planes.link', FLYER_GAMES.classic, 1],
  ['open-chest.link', SORTIE, 1001],
])(
  'the first release’s %s plays to its hash under its own rules, also after a rewind',
  (name, game, rules) => {
    const replay = readSharedItem(released(name)).claim;
    const match = playFlightCommands(game, rapier, replay);
    match.seek(200);
    match.seek(10);
    while (!match.ended) match.advance(0.25);
    expect([match.rules, match.sim.hash()]).toEqual([rules, replay.result.hash]);
  },
);

test.each([{ rules: 0 }, { mode: 'race' }, { commands: [{ tick: 0, player: 0, type: 'dance' }] }])(
  'a replay with %j is not simulated',
  (change) =>
    expect(playFlightCommands(FLYER_GAMES.classic, rapier, { ...FLIGHT, ...change })).toBeUndefined(),
);

test('a replay of unknown rules follows its path, forwards and back', () => {
  const match = playFlightPath(rapier, { ...FLIGHT, rules: 0 });
  for (const [tick, x, y, z] of [FLIGHT.path.at(-1), FLIGHT.path[20]]) {
    match.seek(tick);
    expect(match.sim.planes[0].pose).toMatchObject({
      offset: expect.closeTo(x),
      height: expect.closeTo(y),
      distance: expect.closeTo(-z),
    });
  }
  while (!match.ended) match.step();
  expect(match.tick).toBe(FLIGHT.result.ticks);
});

test('a link of unknown rules has no path, and so nothing to play', () => {
  expect(playFlightPath(rapier, { ...FLIGHT, rules: 0, path: undefined }).ended).toBe(true);
});
