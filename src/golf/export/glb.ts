// Writes a hole as binary glTF. The editor downloads this module, and the command line has it bundled.
import { type Accessor, Document, type Material, type Mesh, type Node, WebIO } from '@gltf-transform/core';
import { Color, Vector3 } from 'three/webgpu';
import { loadArtFor } from '#golf/view/course/art.ts';
import { type FrameState, initialFrameState } from '#golf/view/model/frame-state.ts';
import { Joint, type MovingPart } from '#golf/view/model/rig.ts';
import { GOLF_FINISHES } from '#golf/view/tunables.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CourseWorld, Hole } from '#sim/golf/course/course.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { type Batch, batchesOf, verticesOf } from './batches.ts';
import { type NamedPart, namedParts } from './parts.ts';

/** For decals, which the game does not light. */
const MATT = { colour: 0xffffff, roughness: 1, metalness: 0, emission: 0 };
const JOINT_ORIGIN = new Vector3();
/** A heavy hole lets the page draw after this many parts. */
const PARTS_PER_TURN = 50;

/** What is fixed, and then what rides on each joint. */
type PartMeshes = readonly (Mesh | undefined)[];

function finishOf(surface: Batch['surface'], world: CourseWorld): typeof MATT {
  if (surface === 'decal' || surface === 'foam') return MATT;
  const { table } = surface === 'felt' ? GOLF_WORLDS[world].felt : GOLF_FINISHES[surface];
  const { colour, roughness, metalness, emission } = table;
  return {
    colour: colour.value,
    roughness: roughness.value,
    metalness: metalness.value,
    emission: emission.value,
  };
}

function posed({ rest, animate }: MovingPart, frame: FrameState): Joint {
  const joint = new Joint();
  joint.position.copy(rest.position);
  joint.quaternion.copy(rest.quaternion);
  joint.scale.copy(rest.scale);
  animate(joint, frame);
  return joint;
}

/** Counts up from the second use of a name: `bumper`, `bumper 2`. */
function createNamer(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    return use > 1 ? `${name} ${use}` : name;
  };
}

class HoleDocument {
  readonly document = new Document();
  readonly #buffer = this.document.createBuffer();
  readonly #materials = new Map<string, Material>();
  readonly #meshes = new WeakMap<NamedPart, PartMeshes>();
  readonly #nameNode = createNamer();
  readonly #nameMaterial = createNamer();
  readonly #root: Node;
  readonly #world: CourseWorld;

  constructor(name: string, world: CourseWorld) {
    const { document } = this;
    this.#root = document.createNode(name);
    this.#world = world;
    document.getRoot().setDefaultScene(document.createScene(name).addChild(this.#root));
  }

  /** What moves becomes a child of its part, posed as in `frame`, with its origin on its pivot. */
  add(part: NamedPart, frame: FrameState): void {
    const place = new Vector3().copy(part.origin);
    const joints = part.model.joints.map((moving) => posed(moving, frame));
    const meshes = part.original ? this.#meshes.get(part.original)! : this.#meshesOf(part, place, joints);
    if (!meshes.some(Boolean)) return;
    const node = this.#node(part.name, meshes[0]).setTranslation(place.toArray());
    this.#root.addChild(node);
    for (const [index, { position, quaternion, scale }] of joints.entries()) {
      if (!meshes[index + 1] || scale.x * scale.y * scale.z === 0) continue;
      node.addChild(
        this.#node(`${node.getName()} mover`, meshes[index + 1])
          .setTranslation(position.sub(place).toArray())
          .setRotation(quaternion.normalize().toArray())
          .setScale(scale.toArray()),
      );
    }
  }

  #node(name: string, mesh: Mesh | undefined): Node {
    const node = this.document.createNode(this.#nameNode(name));
    return mesh ? node.setMesh(mesh.setName(mesh.getName() || node.getName())) : node;
  }

  #meshesOf(part: NamedPart, place: Vector3, joints: readonly Joint[]): PartMeshes {
    // Foam is a pattern that only its shader can draw.
    const batches = part.model.parts.filter(({ surface }) => surface !== 'foam').flatMap(batchesOf);
    const on = (number: number): Batch[] => batches.filter(({ joint }) => joint === number);
    const moving = joints.map(({ power }, index) => this.#mesh(on(index + 1), JOINT_ORIGIN, power));
    const meshes = [this.#mesh(on(0), place, 1), ...moving];
    this.#meshes.set(part, meshes);
    return meshes;
  }

  #mesh(batches: readonly Batch[], origin: Vector3, power: number): Mesh | undefined {
    if (batches.length === 0) return undefined;
    const { document } = this;
    const mesh = document.createMesh();
    for (const batch of batches) {
      const { indices, positions, normals, uvs, colour, shades } = verticesOf(batch, origin);
      const primitive = document
        .createPrimitive()
        .setMaterial(this.#material(batch, colour, power))
        .setIndices(this.#accessor('SCALAR', indices))
        .setAttribute('POSITION', this.#accessor('VEC3', positions))
        .setAttribute('NORMAL', this.#accessor('VEC3', normals))
        .setAttribute('TEXCOORD_0', this.#accessor('VEC2', uvs));
      if (shades) primitive.setAttribute('COLOR_0', this.#accessor('VEC4', shades));
      mesh.addPrimitive(primitive);
    }
    return mesh;
  }

  #accessor(type: Parameters<Accessor['setType']>[0], values: Parameters<Accessor['setArray']>[0]): Accessor {
    return this.document.createAccessor('', this.#buffer).setType(type).setArray(values);
  }

  /** A joint's `power` scales its glow, and the opacity of its decals. */
  #material({ surface, metal, glow }: Batch, colour: readonly number[], power: number): Material {
    const finish = finishOf(surface, this.#world);
    const base = new Color(finish.colour).multiply(new Color().fromArray(colour));
    const times = (factor: number): [number, number, number] => [
      Math.min(1, base.r * factor),
      Math.min(1, base.g * factor),
      Math.min(1, base.b * factor),
    ];
    const emission = finish.emission + glow * power;
    const opacity = surface === 'decal' ? Math.min(1, colour[3]! * power) : 1;
    const name = `${surface} ${base.getHexString()}`;
    const key = [name, metal, emission, opacity].join();
    const material =
      this.#materials.get(key) ??
      this.document
        .createMaterial(this.#nameMaterial(name))
        .setBaseColorFactor([...times(1), opacity])
        .setAlphaMode(surface === 'decal' ? 'BLEND' : 'OPAQUE')
        .setRoughnessFactor(finish.roughness)
        .setMetallicFactor(Math.max(finish.metalness, metal))
        .setEmissiveFactor(times(emission));
    this.#materials.set(key, material);
    return material;
  }
}

/** The hole as it stands before the first stroke, without its scenery. It must be one that can be played. */
export async function holeToGlb(hole: Hole, world: CourseWorld = 'meadow'): Promise<Uint8Array<ArrayBuffer>> {
  const compiled = compileHole(hole);
  await loadArtFor(compiled);
  // Flags turn their side to the camera, so they face the tee.
  const frame = initialFrameState(compiled, new Vector3().copy(compiled.tee));
  const written = new HoleDocument(hole.name || 'hole', world);
  let count = 0;
  for (const part of namedParts(compiled, await GOLF_WORLDS[world].load())) {
    written.add(part, frame);
    if (++count % PARTS_PER_TURN === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  return new WebIO().writeBinary(written.document);
}
