import { type ColorRepresentation, Group, Matrix4, Mesh, Vector3 } from 'three/webgpu';
import { disposeTree } from '#platform/render/dispose.ts';
import { matrixOf, type Placement, type Triple } from '#platform/render/model.ts';
import { Bench, type Jig, WoodBench } from './bench.ts';
import type { Kit } from './kit.ts';
import { SUBSTANCES, type Substance } from './materials.ts';
import { FIXED, type Motion } from './rig.ts';
import { circle } from './shapes.ts';

const CASTERS: readonly Substance[] = ['wood', 'paint', 'stone', 'glass', 'foliage', 'cloth'];
export const SHADE = 0x06121a;
export const SHALLOWS = 0x62e0d6;

/** What a workshop made: one mesh for each substance, named after it. */
export interface Work {
  readonly group: Group;
  dispose(): void;
}

/** A bench for each substance, under its name: `shop.wood`. The substance's shader says what its traits mean. */
const Benches = class {
  constructor(jig: Jig) {
    for (const name of SUBSTANCES)
      Object.assign(this, { [name]: new (name === 'wood' ? WoodBench : Bench)(jig) });
  }
} as new (
  jig: Jig,
) => Readonly<Record<Substance, Bench>>;

/** Where all of golf's models are made. However many are made in one, each substance is one draw call. */
export class Workshop extends Benches {
  readonly #kit: Kit;
  readonly #jig: Jig;
  readonly #joints: number[] = [];

  constructor(kit: Kit) {
    const jig = { frame: new Matrix4(), joint: FIXED };
    super(jig);
    this.#kit = kit;
    this.#jig = jig;
  }

  /** Pieces made by `build` are placed relative to `placement`. */
  within(placement: Placement | Matrix4, build: () => void): void {
    const outer = this.#jig.frame;
    this.#jig.frame = outer.clone().multiply(placement instanceof Matrix4 ? placement : matrixOf(placement));
    build();
    this.#jig.frame = outer;
  }

  /** Pieces made by `build` ride on a joint that rests at `placement`. Joints do not nest. */
  moving(placement: Placement, motion: Motion, build: () => void): void {
    const outer = { ...this.#jig };
    const joint = this.#kit.rig.claim(outer.frame.clone().multiply(matrixOf(placement)), motion);
    this.#joints.push(joint);
    Object.assign(this.#jig, { frame: new Matrix4(), joint });
    build();
    Object.assign(this.#jig, outer);
  }

  /** A soft patch on level ground: the shade at the foot of a thing or, given a colour, a pool of light. */
  patch([x, y, z]: Triple, radius: number, opacity: number, colour: ColorRepresentation = SHADE): void {
    const rim = circle(radius, 12);
    const rows = [1, 0].map((out) =>
      [...rim, rim[0]!].map(([east, south]) => ({
        at: new Vector3(x + east * out, y + 0.001, z + south * out),
        colour,
        trait: [1 - out, opacity],
      })),
    );
    this.wash.loft(rows);
  }

  /** Foam about a round thing that stands in water. */
  ripple([x, y, z]: Triple, radius: number, reach: number): void {
    const rim = circle(1, 12);
    const rows = [1, 0].map((out) =>
      [...rim, rim[0]!].map(([east, south]) => ({
        at: new Vector3(east, 0, south).multiplyScalar(radius + reach * out).add({ x, y: y + 0.004, z }),
        colour: SHALLOWS,
        trait: [out],
      })),
    );
    this.foam.loft(rows);
  }

  finish(castsShadows: boolean): Work {
    const group = new Group();
    for (const name of SUBSTANCES) {
      const { model } = this[name];
      if (model.empty) continue;
      const mesh = new Mesh(model.build(), this.#kit.materials[name]);
      const castShadow = castsShadows && CASTERS.includes(name);
      // Joints move the vertices, so a mesh's bounds say nothing. Land goes last, as most else hides it.
      const renderOrder = name === 'land' ? 1 : 0;
      group.add(
        Object.assign(mesh, { name, castShadow, receiveShadow: true, frustumCulled: false, renderOrder }),
      );
    }
    return {
      group,
      dispose: () => {
        disposeTree(group);
        for (const joint of this.#joints.splice(0)) this.#kit.rig.release(joint);
      },
    };
  }
}
