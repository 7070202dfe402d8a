// Stand-ins for the games' materials. The lab swaps them in as each mesh is drawn, so no view has to know of it.
import { exp2, select, vec4 } from 'three/tsl';
import { type Camera, type Material, NodeMaterial, type Scene, type WebGPURenderer } from 'three/webgpu';
import { clipPosition } from '#shaders/eye.ts';
import type { FloatNode, SurfaceFacts, Vec4Node } from '#shaders/types.ts';

/** Which surfaces a material draws. Marks, particles and the sky have none. */
export function factsOf(material: Material): SurfaceFacts | undefined {
  return material.userData.surfaces;
}

/** Draws the scene with any number of materials in place of each mesh's own. */
export function drawSwapped(
  renderer: WebGPURenderer,
  scene: Scene,
  camera: Camera,
  swap: (own: NodeMaterial) => readonly Material[],
): void {
  renderer.setRenderObjectFunction((object, within, seenBy, geometry, own, ...rest) => {
    for (const material of swap(own as NodeMaterial))
      renderer.renderObject(object, within, seenBy, geometry, material, ...rest);
  });
  renderer.render(scene, camera);
  renderer.setRenderObjectFunction(null);
}

/** The same material anew. three.js's `clone` would drop the nodes that a subclass adds, and copy the facts as JSON. */
export function copyOfMaterial<Kind extends NodeMaterial>(source: Kind): Kind {
  const settings = Object.entries(source).filter(([key]) => !/^(_|is[A-Z]|uuid$|version$)/.test(key));
  return Object.assign(new (source.constructor as new () => Kind)(), Object.fromEntries(settings));
}

/** An unlit material that covers the same pixels as the source. */
export function flatVariant(source: NodeMaterial, fragmentNode: Vec4Node): NodeMaterial {
  const { positionNode, side, depthTest, depthWrite, depthFunc } = source;
  const { polygonOffset, polygonOffsetFactor, polygonOffsetUnits } = source;
  return Object.assign(new NodeMaterial(), {
    ...{ positionNode, side, depthTest, depthWrite, depthFunc },
    ...{ polygonOffset, polygonOffsetFactor, polygonOffsetUnits },
    vertexNode: source.vertexNode ?? (factsOf(source) ? clipPosition : null),
    fragmentNode,
    fog: false,
    forceSinglePass: true,
  });
}

/** A vertex's place on the screen if its surface's bit is set in `mask`, and otherwise a place out of sight. */
export function maskedPosition({ number }: SurfaceFacts, mask: FloatNode): Vec4Node {
  if (!number) return clipPosition;
  const bit = mask.add(0.5).div(exp2(number)).floor().mod(2);
  return select(bit.greaterThan(0.5), clipPosition.toVar(), vec4(2, 2, 2, 1));
}

/** Keeps something for each material, and disposes of it with that material. */
export class MaterialCache<Kept extends { dispose(): void }> {
  readonly #kept = new WeakMap<Material, Kept>();
  readonly #make: (source: NodeMaterial) => Kept;

  constructor(make: (source: NodeMaterial) => Kept) {
    this.#make = make;
  }

  of(source: NodeMaterial): Kept {
    const known = this.#kept.get(source);
    if (known) return known;
    const made = this.#make(source);
    const drop = (): void => {
      source.removeEventListener('dispose', drop);
      this.#kept.delete(source);
      made.dispose();
    };
    source.addEventListener('dispose', drop);
    this.#kept.set(source, made);
    return made;
  }
}
