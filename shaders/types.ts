// Short names for the types of three.js's shader nodes (TSL).
import type { Node } from 'three/webgpu';

export type FloatNode = Node<'float'>;
export type Vec2Node = Node<'vec2'>;
export type Vec3Node = Node<'vec3'>;
export type Vec4Node = Node<'vec4'>;

/** What the tuning panel can change in any material. */
export interface FinishNodes {
  readonly colour: Vec3Node;
  readonly roughness: FloatNode;
  readonly metalness: FloatNode;
  /** Scales the material's bumps; 1 is as designed. */
  readonly normal: FloatNode;
  /** How much of its own colour the material gives off. */
  readonly emission: FloatNode;
}
