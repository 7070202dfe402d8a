// Golf's models are made of several materials. This gathers a `MeshBuilder` for each under one transform stack.
import { type BufferGeometry, type ColorRepresentation, Group, Matrix4, Mesh, Vector3 } from 'three/webgpu';
import { SHADE, SHALLOWS } from '#golf/view/course/palette.ts';
import { MeshBuilder, type MeshPart } from '#platform/model/mesh-builder.ts';
import { circlePoints } from '#platform/model/primitives.ts';
import { matrixOf, type Placement, TransformStack, type Triple } from '#platform/model/transform.ts';
import { disposeTree } from '#platform/render/dispose.ts';
import { type ChannelOf, GOLF_MATERIALS, type GolfMaterial, LAYOUTS } from './materials.ts';
import type { GolfResources } from './resources.ts';
import type { JointAnimation } from './rig.ts';

const SHADOW_CASTERS: readonly GolfMaterial[] = ['wood', 'paint', 'stone', 'glass', 'foliage', 'cloth'];

/** One mesh for each material, named after it. */
export interface GolfModel {
  readonly group: Group;
  dispose(): void;
}

/** Lays the UVs, and so the grain, along each part's longest side. */
class WoodBuilder extends MeshBuilder<ChannelOf<'wood'>> {
  #parts = 0;

  override add(geometry: BufferGeometry, part: MeshPart<ChannelOf<'wood'>> = {}): this {
    if (part.uv) return super.add(geometry, part);
    geometry.computeBoundingBox();
    const size = geometry.boundingBox!.getSize(new Vector3()).toArray();
    const axis = size.indexOf(Math.max(...size));
    // Steps of the golden ratio cut each part from a different place in the plank.
    const shift = (this.#parts++ * 0.618) % 1;
    return super.add(geometry, {
      ...part,
      uv: (point) => {
        const along = point.getComponent(axis);
        return [along + shift * 9, point.x + point.y + point.z - along + shift];
      },
    });
  }
}

/** However many things are made with one of these, each material is one draw call: `model.wood.box(...)`. */
export class GolfModelBuilder {
  readonly #transform = new TransformStack();
  readonly felt = this.#builder('felt');
  readonly rough = this.#builder('rough');
  readonly sand = this.#builder('sand');
  readonly ice = this.#builder('ice');
  readonly water = this.#builder('water');
  readonly wood: MeshBuilder<ChannelOf<'wood'>> = new WoodBuilder(LAYOUTS.wood, {
    transform: this.#transform,
  });
  readonly paint = this.#builder('paint');
  readonly stone = this.#builder('stone');
  readonly glass = this.#builder('glass');
  readonly land = this.#builder('land');
  readonly foliage = this.#builder('foliage');
  readonly cloth = this.#builder('cloth');
  readonly foam = this.#builder('foam');
  readonly decal = this.#builder('decal');
  readonly #resources: GolfResources;
  readonly #joints: number[] = [];

  constructor(resources: GolfResources) {
    this.#resources = resources;
  }

  /** Parts made by `build` are placed relative to `placement`. */
  within(placement: Placement | Matrix4, build: () => void): void {
    this.#transform.within(placement, build);
  }

  /** Builds `count` times, in even steps about y. */
  around(count: number, build: (index: number) => void): void {
    for (let index = 0; index < count; index++)
      this.within({ turn: [0, (2 * Math.PI * index) / count, 0] }, () => build(index));
  }

  /** Parts made by `build` ride on a joint of the rig that rests at `placement`. Joints do not nest. */
  moving(placement: Placement, animate: JointAnimation, build: () => void): void {
    const { matrix, channels } = this.#transform;
    const joint = this.#resources.rig.claim(matrixOf(placement).premultiply(matrix), animate);
    this.#joints.push(joint);
    Object.assign(this.#transform, { matrix: new Matrix4(), channels: { joint } });
    build();
    Object.assign(this.#transform, { matrix, channels });
  }

  /** A soft patch on level ground: the shade at the foot of a thing or, given a colour, a pool of light. */
  patch([x, y, z]: Triple, radius: number, opacity: number, colour: ColorRepresentation = SHADE): void {
    const rim = circlePoints(radius, 12);
    const rows = [1, 0].map((out) =>
      [...rim, rim[0]!].map(([east, south]) => ({
        at: new Vector3(x + east * out, y + 0.001, z + south * out),
        colour,
        channels: { coverage: 1 - out, opacity },
      })),
    );
    this.decal.loft(rows);
  }

  /** Foam about a round thing that stands in water. */
  ripple([x, y, z]: Triple, radius: number, reach: number): void {
    const rim = circlePoints(1, 12);
    const rows = [1, 0].map((offshore) =>
      [...rim, rim[0]!].map(([east, south]) => ({
        at: new Vector3(east, 0, south).multiplyScalar(radius + reach * offshore).add({ x, y: y + 0.004, z }),
        colour: SHALLOWS,
        channels: { offshore },
      })),
    );
    this.foam.loft(rows);
  }

  build(castsShadows: boolean): GolfModel {
    const { materials, rig } = this.#resources;
    const group = new Group();
    for (const name of GOLF_MATERIALS) {
      if (this[name].empty) continue;
      const mesh = new Mesh(this[name].build(), materials[name]);
      mesh.name = name;
      mesh.castShadow = castsShadows && SHADOW_CASTERS.includes(name);
      mesh.receiveShadow = true;
      // Joints move the vertices, so the mesh's bounds are of no use.
      mesh.frustumCulled = false;
      // Land is drawn last, since most other things hide part of it.
      mesh.renderOrder = name === 'land' ? 1 : 0;
      group.add(mesh);
    }
    const joints = this.#joints;
    return {
      group,
      dispose: () => {
        disposeTree(group);
        for (const joint of joints.splice(0)) rig.release(joint);
      },
    };
  }

  #builder<Name extends GolfMaterial>(name: Name): MeshBuilder<ChannelOf<Name>> {
    return new MeshBuilder<ChannelOf<Name>>(LAYOUTS[name], { transform: this.#transform });
  }
}
