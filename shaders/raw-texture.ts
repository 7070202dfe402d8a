import { Fn, uv } from 'three/tsl';
import { type Node, type NodeBuilder, type Texture, TextureNode, WebGLCoordinateSystem } from 'three/webgpu';
import type { Vec2Node } from './types.ts';

class RawTextureNode extends TextureNode {
  setupUV(_builder: NodeBuilder, at: Node): Node {
    return at;
  }
}

/**
 * A texture that is read as it lies in memory. On WebGL2, three.js's own `texture` tests a uniform before every
 * read, to learn whether the picture is upside down.
 */
export function rawTexture(map: Texture): TextureNode {
  return new RawTextureNode(map) as TextureNode;
}

/** In a pass over the whole screen: where this pixel lies in a render target that is read with `rawTexture`. */
export const targetUV = Fn((builder: NodeBuilder) =>
  builder.renderer.coordinateSystem === WebGLCoordinateSystem ? uv().flipY() : uv(),
)() as Vec2Node;
