import { Box3, Vector3 } from 'three/webgpu';
import { expect, test } from 'vitest';
import { buildCourse } from '#golf/view/course/course-model.ts';
import { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { routeBetween } from '#golf/view/course/wires.ts';
import { GolfResources } from '#golf/view/model/resources.ts';
import { TILE_MODELS } from '#golf/view/tiles/table.ts';
import { fromFrame, placedCorners } from '#sim/golf/course/geometry/solids.ts';
import { createPose } from '#sim/golf/course/pose.ts';
import { TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { moverPose, startOfHole } from '#sim/golf/rules/state.ts';
import { MEADOW_WORLD } from '#worlds/meadow/world.ts';
import { headlessServices, holeOf, posedPoints } from './stage.ts';

const resources = new GolfResources(headlessServices());

function momentOf(state, ball = new Vector3(99, 0, 0)) {
  return { seconds: 1, step: 9, state, alpha: 1, ball, camera: new Vector3(0, 1, 2), triggered: new Map() };
}

function pointsOf({ group }, names) {
  const meshes = group.children.filter(({ name }) => !names || names.includes(name));
  return meshes.flatMap((mesh) => Array.from(posedPoints(mesh, resources.rig), (point) => point.clone()));
}

test.each(TILE_NAMES)('a %s is drawn where it is hit, and gives its joints back', (tile) => {
  const hole = holeOf({ at: [3, 2, -4], tile, facing: 'east' });
  const state = startOfHole(hole);
  hole.movers.forEach(({ ticks }, i) => {
    state.movers[i].phase = Math.round(ticks * 0.37);
  });
  const model = buildCourse(resources, hole, MEADOW_WORLD.palette);
  resources.rig.update(momentOf(state));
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

test('two hundred movers take no more draw calls than one', () => {
  const meshes = [1, 200].map((count) => {
    const tiles = Array.from({ length: count }, (_, z) => ({ at: [0, 0, -z], tile: 'slider' }));
    const model = buildCourse(resources, holeOf(...tiles), MEADOW_WORLD.palette);
    const [{ length }, far] = [model.group.children, new Box3()];
    resources.rig.update(momentOf(startOfHole(holeOf(...tiles))));
    expect(far.setFromPoints(pointsOf(model, ['glass'])).min.z).toBeCloseTo(1 - count, 0);
    model.dispose();
    return length;
  });
  expect(meshes[1]).toBe(meshes[0]);
});

test('the flag lifts as the ball comes near', () => {
  const hole = holeOf({ at: [0, 0, 0], tile: 'cup' });
  const model = buildCourse(resources, hole, MEADOW_WORLD.palette);
  const [far, near] = [3, 0.4].map((z) => {
    resources.rig.update(momentOf(startOfHole(hole), new Vector3(0, 0, z)));
    return new Box3().setFromPoints(pointsOf(model, ['cloth'])).min.y;
  });
  model.dispose();
  expect(near - far).toBeGreaterThan(0.2);
});

test('no support stands on a lane that passes below', () => {
  const lower = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((z) => ({ at: [x, 0, z], tile: 'floor' })));
  const upper = [-2, -1, 0, 1, 2].map((x) => ({ at: [x, 3, 0], tile: 'floor' }));
  const foundation = { ground: -0.14, sea: -0.7, isLand: () => true };
  const model = buildCourse(resources, holeOf(...lower, ...upper), MEADOW_WORLD.palette, foundation);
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
