// Short names for the types of three.js's shader nodes (TSL).
import type { Node } from 'three/webgpu';

export type FloatNode = Node<'float'>;
export type Vec2Node = Node<'vec2'>;
export type Vec3Node = Node<'vec3'>;
export type Vec4Node = Node<'vec4'>;

/** What the material lab must know of a material, which keeps it in `userData.surfaces`. No usual shader reads it. */
export interface SurfaceFacts {
  /** One for each surface that it draws. */
  readonly finishes: readonly FinishNodes[];
  /** Which of them a vertex belongs to, if there are several. */
  readonly number?: FloatNode;
  /** Where a vertex lies in a frame that moves with its model, if not at its own position. */
  readonly patternAt?: Vec3Node;
  /** Light from neither the sun nor the sky, as a share of the surface's colour. */
  readonly fill?: Vec3Node;
  /** For a material that is lit by vertex, and so has no such nodes of its own. */
  readonly byVertex?: { readonly colour: Vec3Node; readonly normal: Vec3Node };
}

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
