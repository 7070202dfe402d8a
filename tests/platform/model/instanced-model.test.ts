import { BoxGeometry, PerspectiveCamera, Quaternion, Vector3 } from 'three/webgpu';
import { expect, test } from 'vitest';
import { InstancedModel } from '#platform/model/instanced-model.ts';

function create(options = {}) {
  const levels = [10, 50].map((maxDistance) => ({ geometry: new BoxGeometry(), maxDistance }));
  return new InstancedModel({ name: 'box', levels, capacity: 3, ...options });
}

/** For each level, the z of the copies drawn. A copy is [z, scale]. */
function draw(model, cameras, copies) {
  model.cull(cameras);
  for (const [z, scale] of copies)
    model.add({ position: new Vector3(0, 0, z), rotation: new Quaternion() }, scale);
  model.commit();
  return model.meshes.map(({ visible, geometry: { instanceCount, attributes } }) =>
    Array.from({ length: visible ? instanceCount : 0 }, (_, i) => attributes.copyPosition.getZ(i)),
  );
}

const camera = new PerspectiveCamera();

test('a copy takes its level by distance, and is dropped when it is too far or out of view', () => {
  expect(draw(create(), [camera], [[-5], [-20], [-60], [5]])).toEqual([[-5], [-20]]);
});

test('a copy is kept if its size or the margin reaches into view', () => {
  expect(draw(create(), [camera], [[2], [3, 8]])).toEqual([[3], []]);
  expect(draw(create({ cullMargin: 3 }), [camera], [[2], [9]])).toEqual([[2], []]);
});

test('with two cameras, the nearest that sees a copy decides', () => {
  const ahead = new PerspectiveCamera().translateZ(-30);
  expect(draw(create(), [camera, ahead], [[-35], [-25], [-70]])).toEqual([[-35], [-25, -70]]);
});

test('copies are judged where their group puts them', () => {
  const model = create();
  model.group.position.z = -100;
  expect(draw(model, [camera], [[95], [-5]])).toEqual([[95], []]);
});

test('with no camera nothing is culled, a full level drops the newcomer, and each frame starts afresh', () => {
  const model = create();
  expect(draw(model, [], [[1], [2], [-99], [4]])).toEqual([[1, 2, -99], []]);
  expect(draw(model, [], [])).toEqual([[], []]);
});
