import {
  BoxGeometry,
  BufferAttribute,
  BufferGeometry,
  type Group,
  type Material,
  type Mesh,
} from 'three/webgpu';
import { GOLF_MATERIALS } from '#golf/view/model/materials.ts';
import { type GolfModel, GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import { GOLF_FINISHES } from '#golf/view/tunables.ts';

/** Straight copies of arrays, where three's `mergeGeometries` would take the indices one call at a time. */
function joined(parts: readonly BufferGeometry[]): BufferGeometry {
  const geometry = new BufferGeometry();
  const indices = new Uint32Array(parts.reduce((sum, { index }) => sum + index!.count, 0));
  let [at, vertices] = [0, 0];
  for (const { index, attributes } of parts) {
    const { array } = index!;
    for (let i = 0; i < array.length; i++) indices[at++] = array[i]! + vertices;
    vertices += attributes.position!.count;
  }
  for (const [name, { itemSize }] of Object.entries(parts[0]!.attributes)) {
    const values = new Float32Array(vertices * itemSize);
    at = 0;
    for (const { attributes } of parts) {
      values.set(attributes[name]!.array, at);
      at += attributes[name]!.array.length;
    }
    geometry.setAttribute(name, new BufferAttribute(values, itemSize));
  }
  geometry.userData = parts[0]!.userData;
  return geometry.setIndex(new BufferAttribute(indices, 1));
}

/** Merges any number of models into one draw call for each material. Its meshes last, so an edit builds no shader. */
export class ModelBatch {
  readonly group: Group;
  readonly #model: GolfModel;
  readonly #shown = new Map<Mesh, readonly BufferGeometry[]>();

  /** `material` replaces every solid material, and the rest are left out. */
  constructor(resources: GolfResources, material?: Material) {
    const builder = new GolfModelBuilder(resources);
    for (const name of GOLF_MATERIALS)
      if (!material || name in GOLF_FINISHES) builder[name].add(new BoxGeometry(1e-4, 1e-4, 1e-4));
    this.#model = builder.build(true);
    this.group = this.#model.group;
    if (material)
      for (const mesh of this.group.children)
        Object.assign(mesh, { material, castShadow: false, renderOrder: 4 });
    this.show([]);
  }

  show(models: readonly GolfModel[]): void {
    const meshes = models.flatMap(({ group }) => group.children as Mesh[]);
    for (const mesh of this.group.children as Mesh[]) {
      const parts = meshes.filter(({ name }) => name === mesh.name).map(({ geometry }) => geometry);
      const before = this.#shown.get(mesh) ?? [];
      mesh.visible = parts.length > 0;
      if (!mesh.visible || (parts.length === before.length && parts.every((part, i) => part === before[i])))
        continue;
      mesh.geometry.dispose();
      mesh.geometry = joined(parts);
      this.#shown.set(mesh, parts);
    }
  }

  dispose(): void {
    this.#model.dispose();
  }
}
