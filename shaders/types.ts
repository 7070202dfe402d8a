// Short names for the types of three.js's shader nodes (TSL).
import type { Node } from 'three/webgpu';

export type Float = Node<'float'>;
export type Vec2 = Node<'vec2'>;
export type Vec3 = Node<'vec3'>;
export type Vec4 = Node<'vec4'>;

/** What the tuning panel can change in any material. */
export interface FinishNodes {
  readonly colour: Vec3;
  readonly roughness: Float;
  readonly metalness: Float;
  /** Scales the material's bumps; 1 is as designed. */
  readonly normal: Float;
  /** How much of its own colour the material gives off. */
  readonly emission: Float;
}
