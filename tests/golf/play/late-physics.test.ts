import { expect, test, vi } from 'vitest';
import { GuideLine } from '#golf/play/guide-line.ts';
import { prepareNextHole } from '#golf/play/next-hole.ts';
import { LocalRound } from '#golf/play/round/local-round.ts';
import { PhysicsDownload } from '#golf/play/round/physics-download.ts';
import {
  CONTROLS,
  courseOf,
  GolfHarness,
  goOn,
  holeOf,
  ONE_METRE,
  planOf,
  rapier,
  straight,
} from './harness.ts';

const HOLES = [holeOf('floor', 'spinner', 'floor', 'floor', 'cup')];

function aimAndStrike(physics, plan) {
  const game = new GolfHarness([], {
    local: new LocalRound(physics, courseOf(HOLES), planOf(plan)),
    fps: 20,
  });
  return game.run(0.5).mouse(30).hold('Space', 0.01).hold('Space', 0.01, 0.62).run(0.7);
}

test('a stroke made before the physics waits through a failed download, and then plays as it would have', async () => {
  const [late, prompt] = [aimAndStrike(undefined), aimAndStrike(rapier)];
  const load = vi.fn().mockRejectedValueOnce(new TypeError('Failed to fetch')).mockResolvedValue(rapier);
  const download = new PhysicsDownload(late.local, load);
  await vi.waitUntil(() => download.state.value === 'failed');
  expect([late.run(3).local.waiting, late.strikes]).toEqual([true, []]);
  download.retry();
  await vi.waitUntil(() => download.state.value === 'ready');
  for (const game of [late, prompt]) game.until(({ phase }) => phase === 'aim');
  expect(late.strikes).toHaveLength(1);
  expect([late.strikes, late.round.ball.position]).toEqual([prompt.strikes, prompt.round.ball.position]);
});

test('a dash’s clock waits with the stroke', () => {
  const game = aimAndStrike(undefined, { mode: 'dash' });
  const { secondsLeft } = game.local.dash;
  expect(game.run(5).local.dash.secondsLeft).toBe(secondsLeft);
});

test('a restart takes a waiting stroke back, and the guide line waits for the physics', () => {
  const game = aimAndStrike(undefined);
  const guide = new GuideLine(CONTROLS);
  game.flow.rewind('restart-hole');
  expect(guide.follow(game.flow)).toBeUndefined();
  game.local.supply(rapier);
  expect([game.run(1).strikes, guide.follow(game.flow).length > 2]).toEqual([[], true]);
});

test('the hole that is prepared is the very one that is played next, and the last hole prepares none', () => {
  const game = new GolfHarness([straight(1), straight(2)], { fps: 20 });
  const drawn = [];
  const prepare = () => [...prepareNextHole(game.local, (hole) => drawn.push(hole))];
  prepare();
  goOn(game.putt(ONE_METRE));
  prepare();
  expect(drawn).toHaveLength(1);
  expect(drawn[0]).toBe(game.round.hole);
});
