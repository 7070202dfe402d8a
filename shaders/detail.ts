import { Fn } from 'three/tsl';
import type { Node, NodeBuilder } from 'three/webgpu';

/** What the stage tells every shader as it is built. A change of quality builds them all again. */
export interface DetailContext {
  readonly plainShading?: boolean;
}

/** Chooses between two ways to work out a value as the shader is built: `plain` on low quality, and otherwise `full`. */
export function byDetail<Value extends Node>(full: () => Value, plain: () => Value): Value {
  return Fn((builder: NodeBuilder) =>
    (builder.context as DetailContext).plainShading ? plain() : full(),
  )() as unknown as Value;
}
