import { Vector3 } from 'three/webgpu';
import { expect, test } from 'vitest';
import { BACKDROP_HOLE } from '#golf/view/backdrop/hole.ts';
import recording from '#golf/view/backdrop/recording.json';
import { BallInterpolator } from '#golf/view/balls/interpolator.ts';
import { PLAYER_LOOKS, PLAYER_PATTERNS, UNLOCKABLE_PATTERNS } from '#golf/view/balls/looks.ts';
import { skinColour } from '#golf/view/balls/skins.ts';
import { GolfView } from '#golf/view/golf-view.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { costOf, headlessServices } from './stage.ts';

const hole = compileHole(BACKDROP_HOLE);

test('a hole for eight keeps within the low budget, offers only tunables in use, and leaves nothing behind', async () => {
  const services = headlessServices();
  const { scene } = services.stage;
  const before = scene.children.length;
  const view = new GolfView(services);
  await view.show(hole, 'meadow');
  view.setPlayers(PLAYER_LOOKS);
  view.pose(startOfHole(hole, 8), 0, 1, 0.1);
  view.followCamera(0.1);
  const { calls, triangles } = costOf(scene);
  expect(calls).toBeLessThanOrEqual(60 - 3);
  expect(triangles).toBeLessThanOrEqual(150_000);
  const tunables = view.tunableSets.map(({ id }) => id);
  expect(tunables).toEqual(expect.arrayContaining(['meadow-felt', 'golf-ball', 'golf-water']));
  expect(tunables).not.toContain('golf-sand');
  view.dispose();
  expect(scene.children).toHaveLength(before);
});

test('a ball is drawn between its ticks, but never part of the way through a portal', () => {
  const [interpolator, ball] = [new BallInterpolator(), startOfHole(hole).balls[0]];
  const drawnAfter = (x) => {
    ball.position.x = x;
    interpolator.ticked(ball);
    interpolator.pose(ball, 0.25);
    return interpolator.position.x;
  };
  expect([0, 0.08, 5].map(drawnAfter)).toEqual([0, 0.02, 5]);
});

test('every pattern differs from every other, even in one colour', () => {
  const points = Array.from({ length: 300 }, (_, i) =>
    new Vector3().setFromSphericalCoords(1, Math.acos(1 - (i + 0.5) / 150), i * 2.4),
  );
  const skins = [...PLAYER_PATTERNS, ...UNLOCKABLE_PATTERNS].map((pattern) =>
    points.map((point) => skinColour({ ...PLAYER_LOOKS[1], pattern }, point)),
  );
  for (const [i, skin] of skins.entries()) {
    for (const other of skins.slice(0, i))
      expect(skin.filter((colour, n) => colour !== other[n]).length).toBeGreaterThan(45);
  }
});

test('the stroke behind the title is still a true ace', async () => {
  const sim = new HoleSim(await loadRapier(), hole);
  const { outcome, ticks } = playStroke(sim, startOfHole(hole), recording);
  sim.dispose();
  expect([outcome, ticks], 'run npx tsx scripts/record-backdrop.ts').toEqual(['holed', recording.holed]);
});
