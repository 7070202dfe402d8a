import { type ColorRepresentation, MathUtils, type Matrix4, Quaternion, Vector3 } from 'three/webgpu';
import { type CoursePalette, LAMPLIGHT } from '#golf/view/course/palette.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { ModelData } from '#golf/view/model/model-data.ts';
import type { CoverPlant, PlantCopy } from '#golf/view/scenery/ground-cover.ts';
import { PropContext, type SceneryProp } from '#golf/view/scenery/props.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import {
  matrixOf,
  type Pair,
  type Placement,
  TransformStack,
  type Triple,
} from '#platform/model/transform.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { BakedLight } from './baked-light.ts';
import type { SetHole } from './setting.ts';
import type { Terrain } from './terrain.ts';

/**
 * What a part does when it comes between the camera and the ball. A `prop` shrinks away, a `wall` sinks to the
 * ball's height, and a `roof` lifts off, as it also does while the ball is under it. The camera dodges what is `fixed`.
 */
export type PartKind = 'prop' | 'wall' | 'roof' | 'fixed';

export interface PlacePart {
  readonly kind: PartKind | 'land' | 'hole';
  readonly model: ModelData;
  /** Set if the model is not in the place's frame, to lead there. It scales all axes alike. */
  readonly copy?: Matrix4;
  /** Whether it stands on sloping land, where a level patch of shade would not lie flat. */
  readonly sloping?: boolean;
  /** For a hole's stand-in, the hole's index. */
  readonly hole?: number;
}

interface PutOptions {
  /** Without one, it stands on the land. */
  readonly y?: number;
  /** Degrees clockwise. */
  readonly heading?: number;
  readonly scale?: number;
  readonly kind?: PartKind;
}

interface PlaceScatter {
  /** At full detail. Fewer are placed if there is no room. */
  readonly count: number;
  readonly scale: Pair;
  /** The chance, from 0 to 1, that one grows at a point of the place. */
  where?(x: number, z: number): number;
  /** The least and the most metres from the nearest hole's floor, which is known up to 12. */
  readonly clearance?: Pair;
  /** The steepest land that it stands on, as a rise for each metre. */
  readonly slope?: number;
  /** Metres by which it spreads beyond the land's fine part. */
  readonly beyond?: number;
}

/** A prop is modelled this many times, and then copied. */
const VARIANTS = 4;
const TRIES_FOR_EACH = 30;

/**
 * What a place draws itself with. Draw everything once, as it looks from close by: simpler levels of detail, culling
 * and the shade under arches and trees are worked out from that. Coordinates are in the present frame, which is the
 * place's own outside `atHole` and `within`.
 */
export class PlaceBuilder extends PropContext {
  readonly terrain: Terrain;
  readonly parts: PlacePart[] = [];
  readonly lights: BakedLight[] = [];
  readonly cover = new Map<CoverPlant, PlantCopy[]>();
  readonly #holes: readonly SetHole[];
  readonly #frame = new TransformStack();
  readonly #variants = new Map<SceneryProp, ModelData[]>();

  constructor(terrain: Terrain, holes: readonly SetHole[], palette: CoursePalette, detail: number) {
    super(palette, detail, { counter: 1 });
    this.terrain = terrain;
    this.#holes = holes;
  }

  /** Builds in the frame of a hole, counted from 1. */
  atHole(number: number, build: (hole: CompiledHole) => void): void {
    const outer = this.#frame.matrix;
    const { hole, frame } = this.#holes[number - 1]!;
    this.#frame.matrix = frame.clone();
    build(hole);
    this.#frame.matrix = outer;
  }

  /** The placement may turn only about y. */
  within(placement: Placement, build: () => void): void {
    this.#frame.within(placement, build);
  }

  /** A point of the present frame, in the place's. */
  placed(at: Triple): Vector3 {
    return new Vector3(...at).applyMatrix4(this.#frame.matrix);
  }

  /** The land's height, with the holes cut in. */
  groundAt(x: number, z: number): number {
    const at = this.placed([x, 0, z]);
    return (this.terrain.groundAt(at.x, at.z) - at.y) / this.#frame.matrix.elements[5];
  }

  /** Metres to the nearest floor of any hole, seen from above, up to 12. */
  clearance(x: number, z: number): number {
    const at = this.placed([x, 0, z]);
    return this.terrain.clearance(at.x, at.z);
  }

  /**
   * Draws one thing, which gets out of the camera's way as a whole. So make a part of each roof, and of each few
   * metres of wall. It may have joints, from `model.moving`. Parts do not nest.
   */
  part(kind: PartKind, draw: (model: GolfModelBuilder) => void): void {
    const model = new GolfModelBuilder();
    model.within(this.#frame.matrix, () => draw(model));
    this.parts.push({ kind, model: model.build(true) });
  }

  /** A copy of a prop. Keep one object for each kind of prop, as its copies share their modelling. */
  put(prop: SceneryProp | CoverPlant, x: number, z: number, options: PutOptions = {}): void {
    const { y = this.groundAt(x, z), heading = 0, scale = 1, kind = 'prop' } = options;
    const matrix = matrixOf({ at: [x, y, z], turn: [0, -MathUtils.degToRad(heading), 0], scale });
    matrix.premultiply(this.#frame.matrix);
    if ('draw' in prop) {
      const at = this.placed([x, y, z]);
      const sloping = y < this.groundAt(x, z) + 0.02 && this.terrain.slopeAt(at.x, at.z) > 0.04;
      this.parts.push({ kind, model: this.#variantOf(prop), copy: matrix, sloping });
      this.keepClear(x, z, 0.6 * prop.radius * scale);
    } else {
      const copies = this.cover.get(prop) ?? [];
      copies.push({ ...poseOf(matrix), tint: prop.tints && this.pick(prop.tints) });
      this.cover.set(prop, copies);
    }
  }

  /** Nothing is scattered within this circle. Walls, roofs, water and props keep their own ground clear. */
  keepClear(x: number, z: number, radius: number): void {
    const at = this.placed([x, 0, z]);
    this.terrain.occupy(at.x, at.z, radius);
  }

  /** Fills the gaps of the whole place, so it comes last. Each kind of `CoverPlant` costs two draw calls. */
  *scatter(prop: SceneryProp | CoverPlant, options: PlaceScatter): BuildSteps {
    const {
      count,
      scale,
      where,
      clearance: [least, most] = [0, Infinity],
      slope = 0.7,
      beyond = 0,
    } = options;
    const { terrain } = this;
    const { min, max } = terrain.land;
    terrain.occupyUnder(this.parts);
    let left = Math.ceil(count * ('draw' in prop ? Math.sqrt(this.detail) : this.detail));
    for (let tries = count * TRIES_FOR_EACH; tries > 0 && left > 0; tries--) {
      const x = this.between(min[0] - beyond, max[0] + beyond);
      const z = this.between(min[1] - beyond, max[1] + beyond);
      const size = this.between(...scale);
      const clearance = terrain.clearance(x, z);
      if (clearance < Math.max(least, prop.radius * size + 0.1) || clearance > most) continue;
      if (!terrain.isFree(x, z, 0.5 * prop.radius * size) || terrain.slopeAt(x, z) > slope) continue;
      if (where && where(x, z) <= this.between(0, 1)) continue;
      // On a slope it is sunk, so that its lower side does not hang in the air.
      const y = terrain.groundAt(x, z) - 0.25 * terrain.slopeAt(x, z) * prop.radius * size;
      this.put(prop, x, z, { y, heading: this.between(0, 360), scale: size });
      left--;
    }
    yield;
  }

  /** Bakes warm light into the vertices near a point. Draw the lamp itself in paint or glass that has `glow`. */
  lamp(at: Triple, reach: number, strength = 1, colour: ColorRepresentation = LAMPLIGHT): void {
    this.lights.push({ at: this.placed(at), reach, strength, colour });
  }

  /** Bakes darkness into the vertices near a point, as deep in a cave. `strength` runs from 0 to 1. */
  shade(at: Triple, reach: number, strength = 0.6): void {
    this.lights.push({ at: this.placed(at), reach, strength });
  }

  #variantOf(prop: SceneryProp): ModelData {
    const variants = this.#variants.get(prop) ?? [];
    if (variants.length === VARIANTS) return this.pick(variants);
    const model = new GolfModelBuilder();
    prop.draw(model, this);
    this.#variants.set(prop, [...variants, model.build(prop.height > 0.17)]);
    return this.#variants.get(prop)!.at(-1)!;
  }
}

function poseOf(matrix: Matrix4): PlantCopy {
  const [position, rotation, size] = [new Vector3(), new Quaternion(), new Vector3()];
  matrix.decompose(position, rotation, size);
  return { position, rotation, scale: size.x };
}
