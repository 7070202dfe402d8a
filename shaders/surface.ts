import { transformNormalToView } from 'three/tsl';
import { MeshStandardNodeMaterial } from 'three/webgpu';
import type { FinishNodes, Float, Vec3 } from './types.ts';

/** A point of a model, in the model's own frame, so that a pattern stays on a part that moves. */
export interface Spot {
  readonly position: Vec3;
  readonly normal: Vec3;
  readonly colour: Vec3;
  /** Three numbers to which each material gives its own meaning. */
  readonly trait: Vec3;
}

/** What a material makes of a spot, before the dials of its finish. */
export interface Surface {
  readonly colour: Vec3;
  /** Added to the normal. */
  readonly bump: Vec3;
  /** A multiple of the finish's roughness. */
  readonly roughness?: Float;
  /** The least metalness. */
  readonly metalness?: Float;
  /** How much of its own colour it gives off. */
  readonly glow?: Float;
}

/** `normal` is the smooth normal in the mesh's frame. */
export function surfaceMaterial(
  surface: Surface,
  normal: Vec3,
  finish: FinishNodes,
): MeshStandardNodeMaterial {
  const { bump, roughness, metalness, glow } = surface;
  const colour = surface.colour.mul(finish.colour);
  const material = new MeshStandardNodeMaterial();
  material.colorNode = colour;
  material.normalNode = transformNormalToView(normal.add(bump.mul(finish.normal))).normalize();
  material.roughnessNode = roughness ? finish.roughness.mul(roughness) : finish.roughness;
  material.metalnessNode = metalness ? finish.metalness.max(metalness) : finish.metalness;
  material.emissiveNode = colour.mul(glow ? finish.emission.add(glow) : finish.emission);
  return material;
}
