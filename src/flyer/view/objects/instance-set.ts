import { type BufferGeometry, type Camera, Group, type Material } from 'three/webgpu';
import { type DetailLevel, InstancedModel } from '#platform/model/instanced-model.ts';

/** Metres outside the view within which a copy is kept, which allows for a wingbeat. */
const CULL_MARGIN = 1;

/** Instanced models that are listed together in each frame, between `begin` and `commit`. */
export class InstanceSet {
  readonly group = new Group();
  readonly #material: Material;
  readonly #models: InstancedModel[] = [];

  constructor(material: Material) {
    this.#material = material;
  }

  create(name: string, shape: BufferGeometry | DetailLevel[], capacity: number): InstancedModel {
    const material = this.#material;
    const levels = Array.isArray(shape) ? shape : [{ geometry: shape }];
    const model = new InstancedModel({ name, levels, material, capacity, cullMargin: CULL_MARGIN });
    this.#models.push(model);
    this.group.add(model.group);
    return model;
  }

  begin(cameras: readonly Camera[]): void {
    for (const model of this.#models) model.cull(cameras);
  }

  commit(): void {
    for (const model of this.#models) model.commit();
  }
}
