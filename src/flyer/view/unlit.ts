import { uniform } from 'three/tsl';
import {
  BufferAttribute,
  type BufferGeometry,
  Color,
  CustomBlending,
  Mesh,
  NodeMaterial,
  OneFactor,
} from 'three/webgpu';
import { singleCopyOf } from '#platform/model/instanced-model.ts';
import type { Ribbons } from '#platform/render/ribbons.ts';
import type { Sprites } from '#platform/render/sprites.ts';
import { UNLIT } from '#platform/render/unlit.ts';
import { channelAttribute, readChannels } from '#shaders/channels.ts';
import { MARK_NAMES, type MarkName, type MarkNodes, markColour, markVertex } from '#shaders/flyer/marks.ts';
import type { FloatNode, Vec3Node, Vec4Node } from '#shaders/types.ts';
import { HALO_CHANNELS } from './channels.ts';

export type UnlitMesh = Mesh<BufferGeometry, NodeMaterial>;

/** A mesh with a transparent material of its own, which ignores light and fog. */
export function unlitMesh(name: string, geometry: BufferGeometry, fragmentNode: Vec4Node): UnlitMesh {
  const material = Object.assign(new NodeMaterial(), UNLIT, { fragmentNode });
  return Object.assign(new Mesh(geometry, material), { name });
}

interface MarkLook {
  readonly kind: number;
  /** From 0, when it cannot be seen, to 1. */
  readonly strength: { value: number };
  /** At 1 nothing hides it. Without the depth test, a driver would build the shader a second time. */
  inFront: number;
  tint: Color;
  body: number;
}

/** A uniform that follows whichever material is being drawn, so that all of them can share their nodes. */
function ofMaterial<Value extends number | Color>(first: Value, read: (look: MarkLook) => Value): unknown {
  return uniform(first as number).onObjectUpdate(
    ({ material }) => read((material as MarkMaterial).look) as number,
  );
}

function markNodes(): MarkNodes {
  const { spread, strength: own } = readChannels(HALO_CHANNELS);
  const shown = ofMaterial<number>(0, (look) => look.strength.value) as FloatNode;
  return {
    kind: ofMaterial<number>(0, (look) => look.kind) as FloatNode,
    // A vertex with a negative strength shows as the rest fade: a shaft of sun among lamps.
    strength: own.mul(shown).max(own.mul(shown.sub(1))),
    inFront: ofMaterial<number>(0, (look) => look.inFront) as FloatNode,
    spread,
    fade: own,
    tint: ofMaterial(new Color(), (look) => look.tint) as Vec3Node,
    body: ofMaterial<number>(0, (look) => look.body) as FloatNode,
  };
}

const NODES = markNodes();
const SHADER = { vertexNode: markVertex(NODES), fragmentNode: markColour(NODES) };

/** Its geometry must be copies of one that has the attributes that a `MeshBuilder` of `HALO_CHANNELS` gives. */
export class MarkMaterial extends NodeMaterial {
  readonly look: MarkLook;

  constructor(name: MarkName, strength = { value: 1 }) {
    super();
    Object.assign(this, UNLIT, SHADER, { blending: CustomBlending, blendSrc: OneFactor });
    this.look = { kind: MARK_NAMES.indexOf(name), strength, inFront: 0, tint: new Color(), body: 0 };
  }
}

/** Adds the attributes of a halo's geometry that this one lacks: white, not spread, and at full strength. */
function complete<Geometry extends BufferGeometry>(geometry: Geometry): Geometry {
  const { attributes } = geometry;
  const { count } = attributes.position!;
  attributes.color ??= new BufferAttribute(new Float32Array(3 * count).fill(1), 3);
  attributes[channelAttribute(0)] ??= new BufferAttribute(
    new Float32Array(2 * count).map((_, at) => at % 2),
    2,
  );
  return geometry;
}

/** Draws unbroken ribbons with the marks' shader, which spares a flight the loading of their own. */
export function asMarks<Kind extends Ribbons>(ribbons: Kind): Kind {
  const { mesh } = ribbons;
  const material = new MarkMaterial('ribbon', { value: ribbons.opacity });
  material.look.tint = ribbons.colour;
  Object.assign(mesh, { material, geometry: singleCopyOf(complete(mesh.geometry)) });
  return ribbons;
}

/** The same for sprites or particles. */
export function spritesAsMarks<Kind extends Pick<Sprites, 'mesh'>>(sprites: Kind): Kind {
  sprites.mesh.material = new MarkMaterial('sprite');
  complete(sprites.mesh.geometry);
  return sprites;
}

/** A mark's geometry from a model's. Its UVs become its own x, and its y or, if it lies level, its z. */
function markGeometry(model: BufferGeometry, level: boolean): BufferGeometry {
  const { position, normal, color } = model.attributes;
  const uv = new BufferAttribute(new Float32Array(2 * position!.count), 2);
  for (let vertex = 0; vertex < uv.count; vertex++)
    uv.setXY(vertex, position!.getX(vertex), position!.getComponent(vertex, level ? 2 : 1));
  model.attributes = { position: position!, normal: normal!, color: color!, uv };
  const geometry = singleCopyOf(complete(model));
  geometry.computeBoundingSphere();
  return geometry;
}

/** One of the marks about a plane. It takes over the geometry, which is measured as the mark's function says. */
export class MarkMesh extends Mesh<BufferGeometry, MarkMaterial> {
  constructor(name: MarkName, geometry: BufferGeometry) {
    super(markGeometry(geometry, name === 'planeShadow'), new MarkMaterial(name));
    this.name = name;
  }

  /** Swaps the geometry of a mark that stands upright. It compiles no shader. */
  reshape(geometry: BufferGeometry): void {
    this.geometry.dispose();
    this.geometry = markGeometry(geometry, false);
  }

  get strength(): number {
    return this.material.look.strength.value;
  }

  set strength(share: number) {
    this.material.look.strength.value = share;
  }
}
