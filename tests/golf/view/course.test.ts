import { Box3, Vector3 } from 'three/webgpu';
import { expect, test } from 'vitest';
import { buildCourse } from '#golf/view/course/course-model.ts';
import { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { routeBetween } from '#golf/view/course/wires.ts';
import { DRAW_ORDER, GolfModel } from '#golf/view/model/model.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { GolfResources } from '#golf/view/model/resources.ts';
import { TILE_MODELS } from '#golf/view/tiles/table.ts';
import { completed } from '#platform/model/build-steps.ts';
import { fromFrame, placedCorners } from '#sim/golf/course/geometry/solids.ts';
import { createPose } from '#sim/golf/course/pose.ts';
import { TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { moverPose, startOfHole } from '#sim/golf/rules/state.ts';
import { MEADOW_WORLD } from '#worlds/meadow/world.ts';
import { headlessServices, holeOf, meshesOf, posedPoints } from './stage.ts';

const resources = new GolfResources(headlessServices());

function momentOf(state, ball = new Vector3(99, 0, 0)) {
  return { seconds: 1, step: 9, state, alpha: 1, ball, camera: new Vector3(0, 1, 2), triggered: new Map() };
}

function modelOf(hole, foundation) {
  const source = { hole, palette: MEADOW_WORLD.palette, floor: new FloorFinder(hole) };
  const models = [];
  completed(buildCourse(resources, source, (model) => models.push(model), foundation));
  const each = (method) => (frame) => models.map((model) => model[method](frame));
  const meshes = models.flatMap(({ group }) => meshesOf(group));
  return { meshes, animate: each('animate'), dispose: each('dispose') };
}

function pointsOf({ meshes }, surfaces) {
  return meshes.flatMap((mesh) =>
    Array.from(posedPoints(mesh, resources.rig, surfaces), (point) => point.clone()),
  );
}

test.each(TILE_NAMES)('a %s is drawn where it is hit, and gives its joints back', (tile) => {
  const hole = holeOf({ at: [3, 2, -4], tile, facing: 'east' });
  const state = startOfHole(hole);
  hole.movers.forEach(({ ticks }, i) => {
    state.movers[i].phase = Math.round(ticks * 0.37);
  });
  const model = modelOf(hole);
  model.animate(momentOf(state));
  const points = pointsOf(model);
  expect(points.every((point) => Number.isFinite(point.lengthSq()))).toBe(true);
  const moving = hole.movers.flatMap((mover, i) => {
    const pose = moverPose(createPose(), mover, state.movers[i]);
    return mover.solids.flatMap(placedCorners).map((corner) => fromFrame(corner, pose));
  });
  const floor = hole.tiles[0].position.y;
  for (const corner of [...hole.solids.flatMap(placedCorners), ...moving]) {
    if (corner.y < floor - 0.001 || corner.y > floor + 0.1) continue;
    expect(points.some((point) => point.distanceTo(corner) < 0.03)).toBe(true);
  }
  const parts = [hole.solids, hole.movers, hole.fields, hole.sensors].flat();
  if (parts.length > 0) expect(TILE_MODELS).toHaveProperty([tile]);
  model.dispose();
  expect(resources.rig.count).toBe(0);
});

test('two hundred movers take no more draw calls than fifty, and twenty no more than one', () => {
  const meshes = [1, 20, 50, 200].map((count) => {
    const tiles = Array.from({ length: count }, (_, z) => ({ at: [0, 0, -z], tile: 'slider' }));
    const model = modelOf(holeOf(...tiles));
    const [{ length }, far] = [model.meshes, new Box3()];
    model.animate(momentOf(startOfHole(holeOf(...tiles))));
    expect(far.setFromPoints(pointsOf(model, ['glass'])).min.z).toBeCloseTo(1 - count, 0);
    model.dispose();
    return length;
  });
  expect([meshes[1], meshes[3]]).toEqual([meshes[0], meshes[2]]);
});

test('the flag lifts as the ball comes near', () => {
  const hole = holeOf({ at: [0, 0, 0], tile: 'cup' });
  const model = modelOf(hole);
  const [far, near] = [3, 0.4].map((z) => {
    model.animate(momentOf(startOfHole(hole), new Vector3(0, 0, z)));
    return new Box3().setFromPoints(pointsOf(model, ['cloth'])).min.y;
  });
  model.dispose();
  expect(near - far).toBeGreaterThan(0.2);
});

test('no support stands on a lane that passes below', () => {
  const lower = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((z) => ({ at: [x, 0, z], tile: 'floor' })));
  const upper = [-2, -1, 0, 1, 2].map((x) => ({ at: [x, 3, 0], tile: 'floor' }));
  const foundation = { ground: -0.14, sea: -0.7, isLand: () => true };
  const model = modelOf(holeOf(...lower, ...upper), foundation);
  const between = pointsOf(model).filter(({ y }) => y > 0.12 && y < 0.65);
  model.dispose();
  expect(between.length).toBeGreaterThan(0);
  expect(between.filter(({ x, z }) => Math.max(Math.abs(x), Math.abs(z)) < 1.44)).toEqual([]);
});

test('the floor found is the highest below the point', () => {
  const floor = new FloorFinder(holeOf({ at: [0, 0, 0], tile: 'ramp' }, { at: [0, 4, 0], tile: 'floor' }));
  expect(floor.heightAt(0.2, 0)).toBeCloseTo(1);
  expect(floor.heightAt(0.2, 0, 0.9)).toBeCloseTo(0.125);
  expect(floor.normal.z).toBeGreaterThan(0.2);
  expect(floor.heightAt(0.7, 0)).toBeUndefined();
});

test('a wire keeps to the lane around a bend', () => {
  const bend = ['0,0', '0,-1', '1,-1', '2,-1', '2,0'];
  expect(routeBetween(new Set(bend), [0, 0], [2, 0]).map(String)).toEqual(bend);
});

test('a heavy hole models its equal tiles once, and still draws every point that the ball can meet', () => {
  const spirals = Array.from({ length: 30 }, (_, i) => ({
    at: [3 * (i % 6), 0, -4 * Math.floor(i / 6)],
    tile: 'spiral',
  }));
  // This floor opens one spiral's rail, so that one differs from the rest.
  const hole = holeOf(...spirals, { at: [0, 0, 1], tile: 'floor' });
  const [one, all] = [modelOf(holeOf(spirals[0])), modelOf(hole)];
  const stored = ({ meshes }) =>
    [...new Set(meshes.map(({ geometry }) => geometry.attributes.position))].reduce(
      (sum, { count }) => sum + count,
      0,
    );
  expect(stored(all)).toBeLessThan(3 * stored(one));

  const keyOf = ({ x, y, z }) =>
    Math.round(x * 100.1) + 1e4 * Math.round(z * 100.1) + 1e8 * Math.round(y * 100.1);
  const drawn = new Set(pointsOf(all, ['felt', 'wood']).map(keyOf));
  const { positions } = hole.floors.green;
  const met = [
    ...Array.from({ length: positions.length / 3 }, (_, i) => new Vector3().fromArray(positions, 3 * i)),
    ...hole.rails.flatMap(({ points }) => points.map(({ inner }) => ({ ...inner, y: inner.y - 0.02 }))),
  ];
  const near = (point) =>
    [-2e-4, 2e-4].some((x) =>
      [-2e-4, 2e-4].some((z) => drawn.has(keyOf({ x: point.x + x, y: point.y, z: point.z + z }))),
    );
  expect(met.filter((point) => !near(point))).toEqual([]);
  const acrossTheLane = pointsOf(all, ['wood']).filter(
    ({ x, y, z }) => y > 0 && y < 0.2 && Math.abs(x) < 0.4 && Math.abs(z - 0.5) < 0.1,
  );
  expect(acrossTheLane).toEqual([]);
  for (const model of [one, all]) model.dispose();
});

test('each copy of a shared mover follows its own state', () => {
  const hole = holeOf(...Array.from({ length: 30 }, (_, z) => ({ at: [0, 0, -2 * z], tile: 'slider' })));
  const [model, state] = [modelOf(hole), startOfHole(hole)];
  const posed = () => {
    model.animate(momentOf(state));
    return pointsOf(model);
  };
  const before = posed();
  state.movers[17].phase += Math.round(hole.movers[17].ticks * 0.3);
  const moved = posed().filter((point, i) => !point.equals(before[i]));
  model.dispose();
  expect(new Set(moved.map(({ z }) => Math.round(z)))).toEqual(new Set([-34]));
});

test('a model that culls back faces draws only the side of a box that is in sight, from one side after another', () => {
  const builder = new GolfModelBuilder();
  builder.paint.cuboid([2, 2, 2]);
  const model = new GolfModel(resources, [builder.build(true)], DRAW_ORDER.course, { cullsBackFaces: true });
  const { camera } = resources.stage;
  for (const side of [1, -1]) {
    camera.position.set(5 * side, 0, 0);
    camera.lookAt(0, 0, 0);
    model.cull(resources.viewpoints());
    const drawn = meshesOf(model.group).flatMap((mesh) =>
      Array.from(posedPoints(mesh, resources.rig), ({ x }) => x),
    );
    expect(new Set(drawn)).toEqual(new Set([side]));
  }
  model.dispose();
});
