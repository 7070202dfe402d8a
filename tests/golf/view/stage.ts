import { uniform } from 'three/tsl';
import { Matrix4, PerspectiveCamera, Quaternion, Scene, Vector3 } from 'three/webgpu';
import { MODEL_SURFACES } from '#golf/view/model/surfaces.ts';
import { channelAt } from '#platform/model/mesh-buffers.ts';
import { Atmosphere } from '#platform/render/atmosphere.ts';
import { QUALITIES } from '#platform/render/quality.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { compileHole } from '#sim/golf/course/compile.ts';

/** All of a stage that the view uses, with no renderer. */
export function headlessServices(level = 'low') {
  const scene = new Scene();
  const stage = {
    scene,
    camera: new PerspectiveCamera(),
    atmosphere: new Atmosphere(scene),
    quality: QUALITIES[level],
    reflections: uniform(1),
    castShadows() {},
    flash() {},
  };
  return { stage, tunables: new TunableRegistry() };
}

export function holeOf(...tiles) {
  return compileHole({ name: 'Test', par: 2, tiles });
}

/** The copies that an instanced mesh now draws. */
export function copiesOf({ geometry, visible }) {
  const { copyPosition, copyRotation, copyScale } = geometry.attributes;
  return Array.from({ length: visible ? geometry.instanceCount : 0 }, (_, i) =>
    new Matrix4().compose(
      new Vector3().fromBufferAttribute(copyPosition, i),
      new Quaternion().fromBufferAttribute(copyRotation, i),
      new Vector3().fromBufferAttribute(copyScale, i),
    ),
  );
}

/** The meshes that the camera itself draws, and not only its mirror or the sun. */
export function meshesOf(root) {
  return root.getObjectsByProperty('isMesh', true).filter(({ layers }) => layers.isEnabled(0));
}

/** The vertices that a mesh now draws. */
export function verticesOf({ geometry: { index, drawRange }, visible }) {
  return new Set(visible ? index.array.subarray(0, drawRange.count) : []);
}

/** Where the vertex shader puts each of a mesh's vertices, or those of some surfaces. */
export function* posedPoints(mesh, rig, surfaces) {
  const { geometry } = mesh;
  const { position, copyPosition } = geometry.attributes;
  const [point, vertices] = [new Vector3(), verticesOf(mesh)];
  for (const [number, copy] of copiesOf(mesh).entries()) {
    for (const i of vertices) {
      if (surfaces && !surfaces.includes(MODEL_SURFACES[channelAt(geometry, 'surface', i)])) continue;
      const joint = channelAt(geometry, 'joint', i);
      const pose = joint > 0 && rig.poseOf(copyPosition.getW(number) + joint - 1);
      point.fromBufferAttribute(position, i);
      yield pose
        ? point.multiply(pose.scale).applyQuaternion(pose.quaternion).add(pose.position)
        : point.applyMatrix4(copy);
    }
  }
}

/** The draw calls and triangles of the camera's pass, and of a pass over all that casts shadows. */
export function costOf(scene) {
  const cost = { calls: 0, triangles: 0 };
  scene.traverseVisible(({ isMesh, castShadow, geometry, layers }) => {
    if (!isMesh) return;
    const passes = Number(layers.isEnabled(0)) + Number(castShadow);
    const indices = Math.min(geometry.index.count, geometry.drawRange.count);
    cost.calls += passes;
    cost.triangles += (passes * (geometry.instanceCount ?? 1) * indices) / 3;
  });
  return cost;
}
