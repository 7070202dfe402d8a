import { Vector3 } from 'three/webgpu';
import { expect, test, vi } from 'vitest';
import { BACKDROP_HOLE } from '#golf/view/backdrop/hole.ts';
import recording from '#golf/view/backdrop/recording.json';
import { BallInterpolator } from '#golf/view/balls/interpolator.ts';
import { PLAYER_LOOKS, PLAYER_PATTERNS, UNLOCKABLE_PATTERNS } from '#golf/view/balls/looks.ts';
import { skinColour } from '#golf/view/balls/skins.ts';
import { GolfView } from '#golf/view/golf-view.ts';
import { channelAt } from '#platform/model/mesh-buffers.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { costOf, headlessServices, holeOf, meshesOf, verticesOf } from './stage.ts';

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
  expect(calls).toBeLessThanOrEqual(45 - 3);
  expect(triangles).toBeLessThanOrEqual(112_500);
  const tunables = view.tunableSets.map(({ id }) => id);
  expect(tunables).toEqual(expect.arrayContaining(['meadow-felt', 'golf-ball', 'golf-water']));
  expect(tunables).not.toContain('golf-sand');
  view.dispose();
  expect(scene.children).toHaveLength(before);
});

function framed(services, view, place, target) {
  services.stage.camera.position.set(...place);
  services.stage.camera.lookAt(...target);
  view.followCamera(0.1);
}

test('the next hole is built over many frames, unseen, and then shown with the same materials', async () => {
  const services = headlessServices();
  const { scene, atmosphere } = services.stage;
  const [view, next] = [new GolfView(services), holeOf({ at: [0, 0, 0], tile: 'slider', surface: 'sand' })];
  const contents = () => scene.getObjectsByProperty('isMesh', true);
  await view.show(hole, 'meadow');
  const [before, { hour }] = [contents(), atmosphere.weather];
  view.prepare(next, 'aurora');
  await vi.dynamicImportSettled();
  // Each look at the clock takes a millisecond, so that the count of frames is the same on any machine.
  let [now, frames] = [0, 0];
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now++);
  for (; !view.isPrepared(next) && frames < 1000; frames++) await view.followCamera(0.1);
  clock.mockRestore();
  expect(frames).toBeGreaterThan(10);
  expect([view.isPrepared(next), view.isPrepared(hole)]).toEqual([true, false]);
  expect([contents().map(({ id }) => id), atmosphere.weather.hour]).toEqual([
    before.map(({ id }) => id),
    hour,
  ]);

  const { triangles } = costOf(scene);
  for (let frame = 0; frame < 3; frame++) view.followCamera(0);
  expect([contents().length, costOf(scene).triangles]).toEqual([before.length + 1, triangles]);

  await view.show(next, 'aurora');
  expect(
    contents().filter(({ geometry }) => geometry.drawRange.count === 0 && geometry.instanceCount),
  ).toEqual([]);
  const kept = contents().filter((mesh) => before.includes(mesh));
  const drawnAs = ({ material, geometry, receiveShadow }) =>
    `${material.uuid} ${Object.keys(geometry.attributes)} ${receiveShadow}`;
  expect(kept.map(drawnAs)).toEqual(expect.arrayContaining(contents().map(drawnAs)));
  expect(atmosphere.weather.hour).not.toBe(hour);
  expect(view.tunableSets.map(({ id }) => id)).toContain('golf-sand');
  view.dispose();
});

test('scenery out of view is dropped, none in view is, and most is lit by vertex', async () => {
  const services = headlessServices();
  const { scene, camera } = services.stage;
  const view = new GolfView(services);
  await view.show(hole, 'meadow');
  const size = ({ geometry }) => geometry.attributes.position.count;
  const { geometry } = meshesOf(scene).reduce((a, b) => (size(b) > size(a) ? b : a));
  const scenery = meshesOf(scene).filter((mesh) => size(mesh) === size({ geometry }));
  const drawnBy = (meshes) => new Set(meshes.flatMap((mesh) => [...verticesOf(mesh)]));
  const point = new Vector3();
  const inView = (vertex) => {
    const { x, y, z } = point.fromBufferAttribute(geometry.attributes.position, vertex).project(camera);
    return channelAt(geometry, 'joint', vertex) === 0 && Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) < 1;
  };
  const all = [...drawnBy(scenery)];
  let lead = 0;
  for (const turn of [0, 0.02, 0.1, 2, 4]) {
    framed(services, view, [0, 1, 0], [Math.sin(turn), 0.8, -Math.cos(turn)]);
    const drawn = drawnBy(scenery);
    lead += drawnBy(scenery.filter(({ name }) => name === 'distant')).size - drawn.size / 2;
    expect(drawn.size).toBeLessThan(all.length / 2);
    expect(all.filter((vertex) => !drawn.has(vertex) && inView(vertex))).toEqual([]);
  }
  expect(lead).toBeGreaterThan(0);
  view.dispose();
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
