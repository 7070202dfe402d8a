import { uniform } from 'three/tsl';
import { Matrix4, PerspectiveCamera, Quaternion, Scene, Vector3 } from 'three/webgpu';
import { channelAt } from '#platform/model/mesh-builder.ts';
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

/** Where the vertex shader puts each of a mesh's vertices. */
export function* posedPoints(mesh, rig) {
  const { geometry } = mesh;
  const { position } = geometry.attributes;
  const poses = rig.poses.value.image.data;
  const [point, part, turn] = [new Vector3(), new Vector3(), new Quaternion()];
  const copies = geometry.isInstancedBufferGeometry && copiesOf(mesh);
  for (let i = 0; i < position.count; i++) {
    if (copies) {
      for (const copy of copies) yield point.fromBufferAttribute(position, i).applyMatrix4(copy);
      continue;
    }
    const at = 12 * channelAt(geometry, 'joint', i);
    point.fromBufferAttribute(position, i).multiply(part.fromArray(poses, at + 8));
    yield point.applyQuaternion(turn.fromArray(poses, at + 4)).add(part.fromArray(poses, at));
  }
}

/** The draw calls and triangles of one pass over the scene and one over what casts shadows. */
export function costOf(scene) {
  const cost = { calls: 0, triangles: 0 };
  scene.traverseVisible(({ isMesh, castShadow, geometry }) => {
    if (!isMesh) return;
    const passes = castShadow ? 2 : 1;
    cost.calls += passes;
    cost.triangles += (passes * (geometry.instanceCount ?? 1) * geometry.index.count) / 3;
  });
  return cost;
}
