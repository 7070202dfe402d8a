// Golf's models are made of several materials. This gathers a `MeshBuilder` for each under one transform stack.
import { type BufferGeometry, type ColorRepresentation, Matrix4, Vector3 } from 'three/webgpu';
import { SHADE, SHALLOWS } from '#golf/view/course/palette.ts';
import { completed } from '#platform/model/build-steps.ts';
import type { MeshCapacity } from '#platform/model/mesh-buffers.ts';
import { MeshBuilder, type MeshPart } from '#platform/model/mesh-builder.ts';
import { circlePoints } from '#platform/model/primitives.ts';
import { matrixOf, type Placement, TransformStack, type Triple } from '#platform/model/transform.ts';
import { clustersOf } from './clusters.ts';
import type { ModelData, ModelPart } from './model-data.ts';
import { type JointAnimation, type MovingPart, movingPart, nested } from './rig.ts';
import { type ChannelOf, LAYOUTS, MODEL_SURFACES, type ModelSurface } from './surfaces.ts';

/** A floor's shadow is cast by the slab under it. */
const SHADOW_CASTERS: readonly ModelSurface[] = ['wood', 'paint', 'stone', 'glass', 'foliage', 'cloth'];

/** Lays the UVs, and so the grain, along each part's longest side. */
class WoodBuilder extends MeshBuilder<ChannelOf<'wood'>> {
  #parts = 0;

  override add(geometry: BufferGeometry, part: MeshPart<ChannelOf<'wood'>> = {}): this {
    if (part.uv) return super.add(geometry, part);
    if (!geometry.boundingBox) geometry.computeBoundingBox();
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

/** Each surface is a builder of its own: `model.wood.box(...)`. */
export class GolfModelBuilder {
  readonly #transform = new TransformStack();
  readonly #capacity = this.capacity();
  readonly felt = this.#builder('felt');
  readonly rough = this.#builder('rough');
  readonly sand = this.#builder('sand');
  readonly ice = this.#builder('ice');
  readonly water = this.#builder('water');
  readonly wood: MeshBuilder<ChannelOf<'wood'>> = new WoodBuilder(LAYOUTS.wood, {
    transform: this.#transform,
    capacity: this.#capacity,
  });
  readonly paint = this.#builder('paint');
  readonly stone = this.#builder('stone');
  readonly glass = this.#builder('glass');
  readonly land = this.#builder('land');
  readonly foliage = this.#builder('foliage');
  readonly cloth = this.#builder('cloth');
  readonly foam = this.#builder('foam');
  readonly decal = this.#builder('decal');
  readonly joints: MovingPart[] = [];

  /** Parts made by `build` are placed relative to `placement`. */
  within(placement: Placement | Matrix4, build: () => void): void {
    this.#transform.within(placement, build);
  }

  /** Builds `count` times, in even steps about y. */
  around(count: number, build: (index: number) => void): void {
    for (let index = 0; index < count; index++)
      this.within({ turn: [0, (2 * Math.PI * index) / count, 0] }, () => build(index));
  }

  /** Parts made by `build` ride on a joint of the rig that rests at `placement`. It may itself ride on another. */
  moving(placement: Placement, animate: JointAnimation, build: () => void, seldom = false): void {
    const { matrix, channels } = this.#transform;
    if (channels.joint)
      [this.joints[channels.joint - 1], animate] = nested(this.joints[channels.joint - 1]!, animate);
    const joint = this.joints.push(movingPart(matrixOf(placement).premultiply(matrix), animate, seldom));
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

  build(castsShadows: boolean): ModelData {
    return completed(this.buildSteps(castsShadows));
  }

  *buildSteps(castsShadows: boolean): Generator<void, ModelData, void> {
    const parts: ModelPart[] = [];
    for (const surface of MODEL_SURFACES) {
      if (this[surface].empty) continue;
      const geometry = this[surface].build();
      const castsShadow = castsShadows && SHADOW_CASTERS.includes(surface);
      parts.push({ surface, geometry, castsShadow, clusters: clustersOf(geometry) });
      yield;
    }
    return { parts, joints: this.joints };
  }

  /** Without one, its buffers grow as they need. */
  protected capacity(): MeshCapacity | undefined {
    return undefined;
  }

  #builder<Name extends ModelSurface>(name: Name): MeshBuilder<ChannelOf<Name>> {
    const options = { transform: this.#transform, capacity: this.#capacity };
    return new MeshBuilder<ChannelOf<Name>>(LAYOUTS[name], options);
  }
}

/** Keeps only the joints of what is drawn with it, for one more copy of a model that has been built already. */
export class JointCollector extends GolfModelBuilder {
  override moving(placement: Placement, animate: JointAnimation): void {
    super.moving(placement, animate, () => {});
  }

  protected override capacity(): MeshCapacity {
    return { vertices: 0, indices: 0 };
  }
}
