// The jungle's plants.
import { Vector3 } from 'three/webgpu';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { CoverPlant } from '#golf/view/scenery/ground-cover.ts';
import { type ColourRamp, clump, shaded } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import type { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import { plan } from '#sim/golf/course/outlines.ts';
import { CANOPIES, FRONDS, MOSS } from './colours.ts';

interface Leaf {
  readonly length: number;
  readonly width: number;
  /** Its slope at the stalk, and the share of its length by which its tip then falls. */
  readonly lift: number;
  readonly droop: number;
  readonly joints: number;
  readonly colours?: ColourRamp;
}

/** Faces that shared their points would be simplified away. */
const LEAF_THICKNESS = 0.002;
const GREY_BARK = 0x9a8a6c;
const BUTTRESS = plan([0, -0.15, 0.5, -0.15, 0.42, 0.04, 0.2, 0.2, 0.08, 0.7, 0, 0.7]);

/** An arching leaf, folded along its rib, that points north from the origin. */
function addLeaf(
  mesh: MeshBuilder<'sway'>,
  { length, width, lift, droop, joints, colours = FRONDS }: Leaf,
): void {
  for (const face of BOTH_SIDES) {
    const rows = spread(joints + 1, (_, row) => {
      const along = row / joints;
      const half = (width / 2) * Math.sin(Math.PI * (0.06 + 0.94 * along));
      return [-face, 0, face].map((side) => ({
        at: new Vector3(
          side * half,
          length * along * (lift - droop * along) - 0.45 * half * Math.abs(side) + face * LEAF_THICKNESS,
          -length * along,
        ),
        normal: new Vector3(0.5 * side, 1, 0).normalize(),
        colour: shaded(colours, 0.25 + 0.55 * along + (side === 0 ? 0.2 : 0) + 0.12 * (face - 1)).getHex(),
        channels: { sway: 0.035 * length * along },
      }));
    });
    mesh.loft(rows);
  }
}

/** Leaves all round a point, every second one steeper and shorter. */
function addRosette(mesh: MeshBuilder<'sway'>, at: Triple, count: number, leaf: Leaf): void {
  spread(count, (share, i) =>
    mesh.within(
      { at, turn: [0.5 * (i % 2), 2 * Math.PI * share + 0.2 * (i % 3), 0], scale: 1 - 0.15 * (i % 2) },
      () => addLeaf(mesh, leaf),
    ),
  );
}

/** A creeper that hangs from a point. */
export function drawVine(model: GolfModelBuilder, [x, y, z]: Triple, drop: number): void {
  model.foliage.rod([x, y, z], [x, y - drop, z], 0.008, { colour: MOSS[0] }, 3);
  spread(Math.ceil(drop / 0.16), (share, i) =>
    model.within({ at: [x, y - drop * (1 - share), z], turn: [0, i * 2.4, 0] }, () =>
      addLeaf(model.foliage, { length: 0.09, width: 0.09, lift: 0, droop: 0.9, joints: 2 }),
    ),
  );
}

export const PALM: SceneryProp = {
  radius: 0.6,
  height: 2.2,
  draw(model, context) {
    const [lean, tall] = [context.between(0.2, 0.55), context.between(1.6, 2)];
    const spine = (share: number): Triple => [lean * share * share, tall * share - 0.1, 0];
    spread(5, (share, i) =>
      model.wood.rod(spine(share), spine(share + 0.21), 0.06 - 0.025 * share, {
        colour: i % 2 ? 0xa88758 : 0x92724a,
      }),
    );
    addRosette(model.foliage, spine(1), 10, { length: 0.85, width: 0.24, lift: 0.5, droop: 0.85, joints: 4 });
    model.within({ at: spine(0.97) }, () =>
      model.around(3, () => model.wood.sphere(0.045, { at: [0.06, 0, 0], colour: 0x5f4a26 }, 5)),
    );
  },
};

/** A forest giant, with buttress roots and a flat crown. */
export const KAPOK: SceneryProp = {
  radius: 0.95,
  height: 2.9,
  draw(model, context) {
    const leaves = context.pick(CANOPIES);
    model.wood.lathe(plan([0.17, -0.2, 0.11, 0.6, 0.085, 2.2]), 6, { colour: GREY_BARK });
    model.around(4, () => model.wood.add(extrudedGeometry(BUTTRESS, 0.05), { colour: GREY_BARK }));
    clump(model, [0, 2.55, 0], 0.68, leaves, 1, 0.55);
    spread(4, (share) => {
      const [angle, y] = [2 * Math.PI * share + context.between(0, 0.8), context.between(1.9, 2.35)];
      const at = [0.62 * Math.cos(angle), y, 0.62 * Math.sin(angle)] as const;
      model.wood.rod([0, y - 0.6, 0], at, 0.04, { colour: GREY_BARK }, 4);
      clump(model, at, context.between(0.42, 0.55), leaves, 1, 0.55);
    });
  },
};

/** The crowns of a few trees, for slopes that are only seen from afar. */
export const THICKET: SceneryProp = {
  radius: 0.9,
  height: 1.1,
  draw(model, context) {
    clump(model, [0, 0.5, 0], 0.7, context.pick(CANOPIES), 1, 0.8);
    for (const side of BOTH_SIDES)
      clump(model, [0.65 * side, 0.2, context.between(-0.5, 0.5)], 0.55, context.pick(CANOPIES), 0, 0.85);
  },
};

export const BANANA: SceneryProp = {
  radius: 0.4,
  height: 0.95,
  draw(model) {
    model.foliage.lathe(plan([0.05, -0.05, 0.025, 0.45]), 5, { colour: 0x86a445 });
    const colours = [0x2b8040, 0xa6d957] as const;
    addRosette(model.foliage, [0, 0.4, 0], 7, {
      length: 0.5,
      width: 0.26,
      lift: 1.3,
      droop: 1,
      joints: 4,
      colours,
    });
  },
};

export const BAMBOO: SceneryProp = {
  radius: 0.35,
  height: 1.7,
  draw(model, context) {
    spread(6, (share, i) =>
      model.within({ turn: [context.between(0.03, 0.16), 2 * Math.PI * share, 0] }, () => {
        const tall = context.between(1.1, 1.7);
        model.foliage.rod([0, -0.05, 0.1], [0, tall, 0.1], 0.017, { colour: i % 2 ? 0xb4c455 : 0x7fae45 }, 4);
        for (const up of [0.7, 1])
          addRosette(model.foliage, [0, up * tall, 0.1], 3, {
            length: 0.28,
            width: 0.07,
            lift: 0.4,
            droop: 0.6,
            joints: 2,
          });
      }),
    );
  },
};

export const FERN: CoverPlant = {
  radius: 0.2,
  height: 0.16,
  drawCopy: (mesh, detailed) =>
    addRosette(mesh, [0, 0, 0], detailed ? 7 : 4, {
      length: 0.22,
      width: detailed ? 0.075 : 0.11,
      lift: 1.1,
      droop: 0.85,
      joints: detailed ? 3 : 2,
    }),
};

export const BROMELIAD: CoverPlant = {
  radius: 0.12,
  height: 0.2,
  tints: [0xff4a3a, 0xffb020, 0xff5fa8],
  drawCopy(mesh, detailed) {
    addRosette(mesh, [0, 0, 0], detailed ? 6 : 3, {
      length: 0.13,
      width: 0.04,
      lift: 1.2,
      droop: 0.6,
      joints: 2,
    });
    const bracts = detailed
      ? [0, 0.03, 0.04, 0.11, 0.008, 0.1, 0.03, 0.16, 0.006, 0.15, 0, 0.21]
      : [0, 0.03, 0.04, 0.12, 0, 0.2];
    mesh.lathe(plan(bracts), detailed ? 5 : 3, { channels: { tint: 1, sway: 0.004 } });
  },
};

/** It floats at the origin's height. */
export const WATER_LILY: SceneryProp = {
  radius: 0.4,
  height: 0.08,
  draw(model, context) {
    const pad = plan([0.2, 0, 0.21, 0.03, 0.19, 0.012, 0, 0.012]);
    model.foliage.lathe(pad, 10, { colour: 0x6cb846 });
    model.foliage.lathe(pad, 8, { at: [0.3, 0, context.between(0.1, 0.25)], scale: 0.6, colour: 0x4fa244 });
    const petals = {
      length: 0.07,
      width: 0.045,
      lift: 0.7,
      droop: 0,
      joints: 2,
      colours: [0xff7fb4, 0xffeaf2] as const,
    };
    addRosette(model.foliage, [-0.12, 0.02, 0.24], 8, petals);
  },
};
