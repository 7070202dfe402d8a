import { renderGroup, uniform } from 'three/tsl';
import type { NodeMaterial } from 'three/webgpu';
import type { Finish } from '#platform/tunables/finish.ts';
import type { Surroundings } from '#shaders/finish/lighting.ts';
import type { SurfaceFacts } from '#shaders/types.ts';
import { FinishMaterial } from './finish-material.ts';
import type { SurfaceLook } from './look.ts';
import { copyOfMaterial, factsOf, maskedPosition } from './variants.ts';

interface Part {
  readonly material: FinishMaterial;
  /** What its shader was built for. */
  readonly features: string;
  readonly surroundings: Surroundings;
}

/**
 * The materials that stand in for one of the games' own. That may draw several surfaces of one mesh, so the mesh is
 * drawn once for each restyled surface and once for the rest, and each drawing leaves out the others' triangles.
 */
export class RestyledParts {
  /** Together they draw all that the source does. */
  all: NodeMaterial[] = [];
  /** The same without those that are see-through. */
  opaque: NodeMaterial[] = [];
  needsBackdrop = false;
  readonly #source: NodeMaterial;
  readonly #facts: SurfaceFacts;
  readonly #parts = new Map<number, Part>();
  readonly #restMask = uniform(0).setGroup(renderGroup);
  #rest: NodeMaterial | undefined;

  constructor(source: NodeMaterial) {
    this.#source = source;
    this.#facts = factsOf(source)!;
  }

  update(lookOf: (finish: Finish) => SurfaceLook, surroundings: Surroundings): void {
    [this.all, this.opaque, this.needsBackdrop] = [[], [], false];
    this.#restMask.value = 0;
    for (const [number, finish] of this.#facts.finishes.entries()) {
      const look = lookOf(finish as Finish);
      const material = this.#partFor(number, look, surroundings);
      if (!material) {
        this.#restMask.value += 2 ** number;
        continue;
      }
      const seeThrough = look.features.includes('transmission');
      this.all.push(material);
      if (!seeThrough) this.opaque.push(material);
      this.needsBackdrop ||= seeThrough || look.features.includes('mirrors');
    }
    if (this.#restMask.value === 0) return;
    const rest = this.all.length === 0 ? this.#source : this.#maskedSource();
    this.all.push(rest);
    this.opaque.push(rest);
  }

  dispose(): void {
    for (const { material } of this.#parts.values()) material.dispose();
    this.#rest?.dispose();
  }

  #partFor(number: number, look: SurfaceLook, surroundings: Surroundings): FinishMaterial | undefined {
    const features = look.features.join();
    const part = this.#parts.get(number);
    if (part?.features === features && part.surroundings === surroundings) return part.material;
    part?.material.dispose();
    this.#parts.delete(number);
    if (!features) return undefined;
    const material = new FinishMaterial(this.#source, number, look, surroundings);
    this.#parts.set(number, { material, features, surroundings });
    return material;
  }

  #maskedSource(): NodeMaterial {
    this.#rest ??= Object.assign(copyOfMaterial(this.#source), {
      vertexNode: maskedPosition(this.#facts, this.#restMask),
    });
    return this.#rest;
  }
}
