import { float, mix, vec3 } from 'three/tsl';
import type { NodeMaterial } from 'three/webgpu';
import { LitMaterial } from '#shaders/lit-material.ts';
import type { FloatNode, Vec3Node } from '#shaders/types.ts';
import { factsOf } from './variants.ts';

/** What a material says of a pixel before it is lit. Directions are in the world's axes. */
export interface Shading {
  readonly colour: Vec3Node;
  readonly smoothNormal: Vec3Node;
  /** Added to the smooth normal. */
  readonly bump: Vec3Node;
  readonly roughness: FloatNode;
  readonly metalness: FloatNode;
  readonly emissive?: Vec3Node;
}

/** For a material that has surfaces. */
export function shadingOf(material: NodeMaterial): Shading {
  if ('shading' in material) return material.shading as Shading;
  if (material instanceof LitMaterial) {
    return {
      colour: material.colorNode as Vec3Node,
      smoothNormal: material.smoothNormalNode,
      bump: material.bumpNode,
      roughness: material.roughnessNode,
      metalness: material.metalnessNode,
      emissive: material.emissiveNode,
    };
  }
  // It is lit by vertex, and has only its finishes' dials to say how smooth it is.
  const { byVertex, finishes, number } = factsOf(material)!;
  const dial = (name: 'roughness' | 'metalness'): FloatNode =>
    finishes
      .reduce<FloatNode>((lower, finish, at) => mix(lower, finish[name], number!.step(at - 0.5)), float(0))
      .toVarying();
  return {
    colour: byVertex!.colour.toVarying(),
    smoothNormal: byVertex!.normal.toVarying(),
    bump: vec3(0),
    roughness: dial('roughness'),
    metalness: dial('metalness'),
  };
}
