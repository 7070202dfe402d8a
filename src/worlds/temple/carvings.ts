// Rocks and carved stone. Each carving stands on the origin and faces south.
import { Matrix4, Object3D, Vector3 } from 'three/webgpu';
import { GOLD, LAMPLIGHT, METAL } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { drawBlock, drawColumn } from '#golf/view/place/masonry.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { clump, shaded } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { faceted, lumpGeometry, spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { plan } from '#sim/golf/course/outlines.ts';
import { JADE, LIMESTONE, MOSS, PALE_SANDSTONE, RECESS, RED_OCHRE, SANDSTONE, WEATHERED } from './colours.ts';
import { drawVine } from './flora.ts';

const CRAGS = spread(3, (_, seed) => faceted(lumpGeometry(seed * 2.3 + 0.7, 1, 0.13)));
const GILT = { colour: GOLD, channels: { ...METAL, glow: 0.15 } };
/** In points of a piece's path. */
const RIB_SPACING = 5;
const FACING: Triple = [Math.PI / 2, 0, 0];

/** A rock about its middle, with moss on top. */
export function drawCrag(model: GolfModelBuilder, at: Triple, radii: Triple): void {
  model.stone.add(CRAGS[Math.floor(Math.abs(at[0] * 7 + at[2] * 13)) % 3]!, {
    at,
    scale: radii,
    colour: ({ y }, normal) => (normal.y > 0.62 ? shaded(MOSS, y - 0.3) : shaded(LIMESTONE, 0.55 + 0.45 * y)),
  });
}

export const CRAG: SceneryProp = {
  radius: 0.5,
  height: 0.6,
  draw(model, context) {
    drawCrag(model, [context.between(-0.1, 0.1), 0.15, 0], [0.45, context.between(0.35, 0.5), 0.4]);
  },
};

export const STONE_HEAD: SceneryProp = {
  radius: 0.42,
  height: 1,
  draw(model, context) {
    const [skin, helmet] = [{ colour: WEATHERED }, { colour: 0x83876a }];
    const { stone } = model;
    stone.roundedBox([0.62, 0.86, 0.6], 0.16, { at: [0, 0.37, 0], ...skin });
    stone.lathe(
      plan([0.3, 0.6, 0.385, 0.61, 0.385, 0.73, 0.35, 0.75, 0.3, 0.9, 0.16, 0.98, 0, 1]),
      12,
      helmet,
    );
    model.around(9, () => stone.box([0.09, 0.08, 0.04], { at: [0, 0.67, 0.385], colour: JADE }));
    stone.ellipsoid([0.06, 0.13, 0.07], { at: [0, 0.42, 0.3], sides: 8, ...skin });
    stone.ellipsoid([0.11, 0.055, 0.08], { at: [0, 0.34, 0.31], sides: 8, ...skin });
    const pout = context.between(0.028, 0.045);
    for (const side of BOTH_SIDES) {
      stone.ellipsoid([0.15, 0.036, 0.07], { at: [0, 0.19 + side * pout, 0.29], sides: 8, ...skin });
      stone.ellipsoid([0.085, 0.04, 0.025], {
        at: [side * 0.145, 0.48, 0.293],
        sides: 8,
        colour: PALE_SANDSTONE,
      });
      stone.sphere(0.028, { at: [side * 0.14, 0.48, 0.303], colour: RECESS }, 6);
      stone.box([0.2, 0.045, 0.08], {
        at: [side * 0.145, 0.535, 0.29],
        turn: [0, 0, -side * 0.12],
        ...helmet,
      });
      stone.box([0.08, 0.36, 0.16], { at: [side * 0.335, 0.44, 0.04], ...helmet });
      model.paint.torus(0.055, 0.022, { at: [side * 0.37, 0.22, 0.08], turn: FACING, ...GILT }, 8);
    }
    stone.cuboid([0.24, 0.04, 0.04], { at: [0, 0.19, 0.3], colour: RECESS });
    clump(model, [context.pick([-0.17, 0.17]), 0.87, -0.03], 0.2, MOSS, 0, 0.55);
  },
};

/** A slab with two columns of glyphs. */
export const STELA: SceneryProp = {
  radius: 0.22,
  height: 0.9,
  draw(model, context) {
    model.stone.box([0.44, 0.2, 0.28], { colour: WEATHERED });
    model.stone.roundedBox([0.32, 0.84, 0.14], 0.04, { at: [0, 0.48, 0], colour: SANDSTONE });
    spread(8, (_, glyph) => {
      const colour = context.pick([PALE_SANDSTONE, PALE_SANDSTONE, RED_OCHRE, JADE]);
      const at = [glyph % 2 ? 0.065 : -0.065, 0.2 + 0.115 * (glyph >> 1), 0] as const;
      model.stone.cuboid([0.095, context.between(0.05, 0.095), 0.165], { at, colour });
    });
    model.paint.centredCylinder(0.075, 0.17, { at: [0, 0.73, 0], turn: FACING, ...GILT });
  },
};

export const RUINED_COLUMN: SceneryProp = {
  radius: 0.3,
  height: 1,
  draw(model, context) {
    const tall = context.between(0.55, 1);
    drawColumn(model, [0, -0.03, 0], 0.1, tall, SANDSTONE);
    clump(model, [0.02, tall, 0], 0.15, MOSS, 0, 0.5);
    drawVine(model, [0.13, tall, 0.08], 0.6 * tall);
    model.stone.centredCylinder(0.1, 0.22, { at: [0.26, 0.06, 0.14], turn: [1.5, 1, 0], colour: WEATHERED });
  },
};

export const JAGUAR_STATUE: SceneryProp = {
  radius: 0.3,
  height: 0.78,
  draw(model) {
    const { stone } = model;
    const coat = { colour: 0xdba94e };
    drawBlock(model, [0.36, 0.36, 0.52], [0, -0.2, 0], WEATHERED);
    stone.ellipsoid([0.12, 0.24, 0.13], { at: [0, 0.37, -0.03], turn: [0.45, 0, 0], sides: 8, ...coat });
    stone.roundedBox([0.22, 0.18, 0.2], 0.06, { at: [0, 0.63, 0.1], ...coat });
    stone.box([0.13, 0.08, 0.09], { at: [0, 0.595, 0.21], colour: PALE_SANDSTONE });
    stone.cuboid([0.045, 0.025, 0.02], { at: [0, 0.63, 0.25], colour: RECESS });
    stone.torus(0.1, 0.025, { at: [0, 0.52, 0.06], turn: [0.4, 0, 0], colour: JADE }, 8);
    for (const side of BOTH_SIDES) {
      stone.box([0.07, 0.3, 0.08], { at: [side * 0.075, 0.31, 0.15], ...coat });
      stone.ellipsoid([0.06, 0.1, 0.14], { at: [side * 0.11, 0.24, -0.07], sides: 6, ...coat });
      stone.sphere(0.04, { at: [side * 0.085, 0.73, 0.07], ...coat }, 5);
      model.paint.sphere(0.02, { at: [side * 0.055, 0.665, 0.195], colour: JADE, channels: { glow: 1 } }, 5);
    }
  },
};

export const BRAZIER: SceneryProp = {
  radius: 0.16,
  height: 0.55,
  draw(model, context) {
    const phase = context.between(0, 6);
    const bowl = plan([0.13, -0.1, 0.13, 0.05, 0.06, 0.1, 0.06, 0.24, 0.15, 0.32, 0.15, 0.37, 0, 0.34]);
    model.stone.lathe(bowl, 8, { colour: RED_OCHRE });
    model.moving(
      { at: [0, 0.34, 0] },
      (joint, { seconds }) => {
        joint.rotateY(2 * seconds).scale.y *= 1 + 0.18 * Math.sin(seconds * 9 + phase);
      },
      () =>
        model.around(3, (i) =>
          model.paint.lathe(plan([0.03, 0, 0.055, 0.05, 0, 0.15 + 0.04 * i]), 5, {
            at: [0.035, 0, 0],
            colour: i ? 0xff8a2b : LAMPLIGHT,
            channels: { glow: 2.5 },
          }),
        ),
    );
  },
};

/** A golden face with rays, about its own middle. */
export function drawSun(model: GolfModelBuilder, at: Triple, radius: number): void {
  model.within({ at, turn: FACING, scale: radius }, () => {
    model.paint.lathe(plan([0, -0.06, 0.62, -0.06, 0.62, 0.08, 0.5, 0.13, 0, 0.16]), 16, GILT);
    model.stone.torus(0.62, 0.07, { colour: JADE }, 16);
    model.around(12, (i) =>
      model.paint.cone(0.13, i % 2 ? 0.3 : 0.45, { at: [0, 0, 0.64], turn: FACING, sides: 4, ...GILT }),
    );
    for (const side of BOTH_SIDES)
      model.stone.box([0.18, 0.06, 0.09], { at: [side * 0.2, 0.14, -0.12], colour: RECESS });
    model.paint.box([0.11, 0.14, 0.24], { at: [0, 0.16, 0.02], ...GILT });
    model.stone.box([0.3, 0.06, 0.07], { at: [0, 0.14, 0.27], colour: RECESS });
  });
}

/** Its jaws are open wide enough for a lane of 0.3 m, and its throat is at the origin. */
export function drawSerpentHead(model: GolfModelBuilder): void {
  const { stone } = model;
  model.within({ at: [0, 0.3, -0.25], turn: [-0.35, 0, 0] }, () => {
    stone.roundedBox([0.62, 0.26, 0.5], 0.09, { at: [0, 0.1, 0.1], colour: JADE });
    stone.roundedBox([0.5, 0.16, 0.42], 0.06, { at: [0, 0.05, 0.48], colour: JADE });
    stone.cuboid([0.42, 0.02, 0.7], { at: [0, -0.03, 0.3], colour: RED_OCHRE });
    for (const side of BOTH_SIDES) {
      stone.cone(0.04, 0.2, { at: [side * 0.18, -0.02, 0.6], turn: [Math.PI, 0, 0], colour: 0xfff4dc });
      model.paint.sphere(0.075, { at: [side * 0.22, 0.22, 0.28], ...GILT }, 8);
      stone.ellipsoid([0.018, 0.05, 0.02], { at: [side * 0.23, 0.23, 0.345], sides: 6, colour: RECESS });
      stone.sphere(0.025, { at: [side * 0.09, 0.11, 0.66], colour: RECESS }, 5);
    }
  });
  for (const side of BOTH_SIDES)
    stone.roundedBox([0.13, 0.62, 0.55], 0.05, { at: [side * 0.27, 0.06, -0.1], colour: JADE });
  spread(9, (_, feather) =>
    model.within({ at: [0, 0.25, -0.36], turn: [-0.25, 0, (feather - 4) * 0.42] }, () =>
      stone.ellipsoid([0.1, 0.27, 0.03], {
        at: [0, 0.48, 0],
        sides: 6,
        colour: feather % 2 ? RED_OCHRE : GOLD,
      }),
    ),
  );
}

/** Jade ribs about a hole's tubes. The ball shows between them, so they ride on a joint, which never gives way. */
export function serpentBody(place: PlaceBuilder, hole: CompiledHole): void {
  place.part('prop', (model) =>
    model.moving(
      {},
      () => {},
      () => drawRibs(model, hole),
      true,
    ),
  );
}

/** A corbelled gateway, whose way runs along z. `height` is that of its jambs. */
export function drawGateway(model: GolfModelBuilder, span: number, height: number, depth: number): void {
  const outer = span / 2 + 0.36;
  for (const side of BOTH_SIDES) {
    drawBlock(model, [0.36, height + 0.6, depth], [side * (outer - 0.18), -0.6, 0], SANDSTONE);
    model.stone.box([0.42, 0.07, depth + 0.06], {
      at: [side * (outer - 0.18), height - 0.1, 0],
      colour: RED_OCHRE,
    });
    spread(3, (share) => {
      const wide = 0.36 + (share + 0.2) * span * 0.45;
      drawBlock(model, [wide, 0.15, depth], [side * (outer - wide / 2), height + 0.45 * share, 0], SANDSTONE);
    });
    drawVine(model, [side * (outer - 0.25), height + 0.5, depth / 2 + 0.08], 0.9 + 0.25 * side);
  }
  model.stone.box([2 * outer + 0.14, 0.12, depth + 0.14], {
    at: [0, height + 0.51, 0],
    colour: PALE_SANDSTONE,
  });
  spread(5, (_, i) =>
    drawBlock(
      model,
      [0.26 * outer, 0.3 - 0.09 * Math.abs(i - 2), 0.5 * depth],
      [(i - 2) * 0.4 * outer, height + 0.57, 0],
      RED_OCHRE,
    ),
  );
}

function drawRibs(model: GolfModelBuilder, { tiles }: CompiledHole): void {
  for (const { kind, piece, position } of tiles) {
    if (kind !== 'tube') continue;
    const points = piece!.path!.map((point) => new Vector3().copy(point).add(position));
    for (let i = 2 * RIB_SPACING; i < points.length - 2 * RIB_SPACING; i += RIB_SPACING) {
      const frame = new Matrix4()
        .lookAt(points[i]!, points[i + 1]!, Object3D.DEFAULT_UP)
        .setPosition(points[i]!);
      const girth = 0.06 + 0.1 * Math.min(1, 3 * (1 - i / points.length));
      model.within(frame, () => {
        model.stone.torus(
          girth,
          0.3 * girth,
          { turn: FACING, scale: [1, 1.4, 1], colour: i % 4 ? JADE : GOLD },
          8,
        );
        model.stone.cone(0.3 * girth, girth, {
          at: [0, 1.1 * girth, 0],
          turn: [-0.5, 0, 0],
          sides: 4,
          colour: RED_OCHRE,
        });
      });
    }
  }
}
