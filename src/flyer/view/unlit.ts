import { reference } from 'three/tsl';
import { type BufferGeometry, DoubleSide, Mesh, NodeMaterial } from 'three/webgpu';
import { MARK_NAMES, type MarkName, markColour, markVertex } from '#shaders/flyer/marks.ts';
import type { FloatNode, Vec4Node } from '#shaders/types.ts';

export type UnlitMesh = Mesh<BufferGeometry, NodeMaterial>;

/** A transparent material that ignores light and fog, for marks and glows. */
function unlitMaterial(fragmentNode: Vec4Node): NodeMaterial {
  return Object.assign(new NodeMaterial(), {
    fragmentNode,
    transparent: true,
    depthWrite: false,
    fog: false,
    side: DoubleSide,
    forceSinglePass: true,
  });
}

/** A mesh with such a material of its own. */
export function unlitMesh(name: string, geometry: BufferGeometry, fragmentNode: Vec4Node): UnlitMesh {
  return Object.assign(new Mesh(geometry, unlitMaterial(fragmentNode)), { name });
}

/** Reads a property of whichever mesh is being drawn. */
function ofMesh(property: keyof MarkMesh): FloatNode {
  return reference(property, 'float', null) as unknown as FloatNode;
}

const MARK_COLOUR = markColour(ofMesh('kind'), ofMesh('strength'));
const MARK_VERTEX = markVertex(ofMesh('inFront'));

/** One of the marks about a plane. Its geometry is measured as the mark's function says. */
export class MarkMesh extends Mesh<BufferGeometry, NodeMaterial> {
  readonly kind: number;
  /** From 0, when it cannot be seen, to 1. */
  strength = 1;
  /** At 1 nothing hides it. Without the depth test, a driver would build the shader a second time. */
  inFront = 0;

  constructor(name: MarkName, geometry: BufferGeometry) {
    super(geometry, unlitMaterial(MARK_COLOUR));
    this.material.vertexNode = MARK_VERTEX;
    this.name = name;
    this.kind = MARK_NAMES.indexOf(name);
  }
}
