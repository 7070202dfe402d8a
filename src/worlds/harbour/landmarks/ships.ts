// The harbour's landmarks that are ships. Each lies along x, with its bow toward +x.
import { Vector3 } from 'three/webgpu';
import { GOLD, IRON, WHITE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { bobbing, drawHull } from '#golf/view/scenery/buildings.ts';
import {
  AXIS_Z,
  DAY_PANE,
  drawBunting,
  drawSmoke,
  drawSpokedWheel,
  LIT_PANE,
  limb,
  revolving,
  turned,
} from '#golf/view/scenery/fittings.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { BOTH_SIDES, pennant } from '#golf/view/tiles/trim.ts';
import type { HoleDressing } from '#golf/view/world.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import { HUT_COLOURS } from '#worlds/harbour/cargo.ts';

interface ShipHull {
  readonly length: number;
  readonly beam: number;
  readonly height: number;
  /** From the waterline up. */
  readonly strakes: readonly number[];
}

/** A point of the side that faces +z: `along` runs from -1 at the stern to 1 at the bow, and `up` from 0 to 1. */
function onHull({ length, beam, height }: ShipHull, along: number, up: number): Vector3 {
  const fullness = Math.sqrt(1 - Math.abs(along) ** (along > 0 ? 2 : 6));
  const sheer = 1 + 0.3 * along * along * (along > 0 ? 1 : 0.5);
  return new Vector3(
    (along * length * (0.88 + 0.12 * up)) / 2,
    height * up * sheer - 0.08,
    (beam / 2) * fullness * (0.6 + 0.4 * Math.sqrt(up)),
  );
}

const STATIONS = [-1, -0.96, -0.85, -0.6, -0.3, 0, 0.3, 0.55, 0.75, 0.9, 1];

/** `planked` is how many of its strakes have been laid. A finished hull has a deck. */
function drawShipHull(model: GolfModelBuilder, hull: ShipHull, planked = hull.strakes.length): void {
  const { strakes } = hull;
  const row = (up: number, colour: number, out = 1): { at: Vector3; colour: number }[] =>
    STATIONS.map((along) => ({ at: onHull(hull, along, up).multiply({ x: 1, y: 1, z: out }), colour }));
  for (const side of BOTH_SIDES) {
    model.within({ scale: [1, 1, side] }, () => {
      for (const [i, colour] of strakes.slice(0, planked).entries())
        model.paint.loft([row(i / strakes.length, colour), row((i + 1) / strakes.length, colour)]);
      const top = planked / strakes.length;
      model.paint.loft([row(top, 0xd2ab7a), row(top, 0xd2ab7a, 0)]);
    });
  }
}

function drawPortholes(
  model: GolfModelBuilder,
  count: number,
  [x, y, z]: Triple,
  spacing: number,
  size: number,
): void {
  spread(count, (_, i) =>
    model.glass.cuboid([size, size, 2 * z], { at: [x + (i - (count - 1) / 2) * spacing, y, 0], ...DAY_PANE }),
  );
}

function drawFunnel(
  model: GolfModelBuilder,
  at: Triple,
  radius: number,
  height: number,
  colour: number,
): void {
  model.within({ at, turn: [0, 0, 0.08] }, () => {
    model.paint.cylinder(radius, height, { colour }, 10);
    model.paint.cylinder(radius * 1.06, height * 0.22, { at: [0, height * 0.8, 0], colour: IRON }, 10);
  });
}

/** A ship that rides at her moorings. */
function shipProp(radius: number, height: number, draw: SceneryProp['draw']): SceneryProp {
  return {
    radius,
    height,
    draw(model, context) {
      model.moving({}, bobbing(radius, 0.3), () => draw(model, context));
      model.within({ scale: [1, 1, 0.36] }, () => model.ripple([0, 0, 0], radius * 0.7, 0.9));
    },
  };
}

const SHIP_IN_FRAME: SceneryProp = {
  radius: 1.9,
  height: 2.9,
  draw(model, { palette }) {
    const { wood } = model;
    const hull = { length: 3.6, beam: 1.4, height: 1.5, strakes: [0xc9402f, 0xc98f56, 0xb27a48, 0, 0, 0, 0] };
    const timber = { colour: 0xf0cf98 };
    for (const x of [-1.1, 0, 1.1])
      wood.box([0.25, 0.45, 1.3], { at: [x, 0.22, 0], colour: palette.darkWood });
    model.within({ at: [0, 0.5, 0], turn: [0, 0, 0.05] }, () => {
      drawShipHull(model, hull, 3);
      for (const side of BOTH_SIDES) {
        model.within({ scale: [1, 1, side] }, () => {
          for (const along of STATIONS)
            limb(
              wood,
              [0.3, 0.7, 1.08].flatMap((up) => onHull(hull, along, up).toArray()),
              [0.05, 0.04],
              timber,
              4,
            );
          limb(
            wood,
            STATIONS.flatMap((along) => onHull(hull, along, 0.98).toArray()),
            [0.04, 0.04],
            { colour: palette.darkWood },
            4,
          );
          for (const x of [-0.8, 0.6])
            wood.rod([x, -0.55, 1.1], [x, 0.5, 0.55], 0.04, { colour: palette.darkWood }, 4);
        });
      }
      wood.rod([0, 0.5, 0], [0, 2.5, 0], 0.05, timber);
      for (const x of [-1.8, 1.8]) drawBunting(model, [0, 2.5, 0], [x, 1.9, 0], HUT_COLOURS);
    });
    model.patch([0, 0, 0], 1.8, 0.5);
  },
};

const TUG = shipProp(1.6, 2.3, (model, { palette }) => {
  const { paint } = model;
  drawShipHull(model, {
    length: 3.1,
    beam: 1.4,
    height: 0.7,
    strakes: [IRON, 0xd93a2b, 0xd93a2b, 0xd93a2b, GOLD],
  });
  paint.roundedBox([1.5, 0.5, 0.85], 0.1, { at: [0, 0.85, 0], colour: WHITE });
  paint.roundedBox([0.75, 0.6, 0.75], 0.1, { at: [0.4, 1.35, 0], colour: WHITE });
  paint.box([0.95, 0.08, 0.9], { at: [0.42, 1.68, 0], colour: palette.dark });
  model.glass.cuboid([0.77, 0.22, 0.5], { at: [0.4, 1.42, 0], ...DAY_PANE });
  drawPortholes(model, 2, [0.4, 1.42, 0.385], 0.28, 0.22);
  drawPortholes(model, 4, [0, 0.88, 0.435], 0.32, 0.13);
  drawFunnel(model, [-0.35, 1.05, 0], 0.25, 1, GOLD);
  drawSmoke(model, [-0.42, 2.1, 0]);
  paint.rod([0.5, 1.7, 0], [0.5, 2.35, 0], 0.025, { colour: WHITE });
  for (const x of [-0.9, -0.3, 0.3])
    paint.torus(0.13, 0.06, { at: [x, 0.36, 0.7], turn: AXIS_Z, colour: 0x26262e }, 8);
});

const LINER = shipProp(3.4, 3.1, (model, { palette }) => {
  const { paint } = model;
  drawShipHull(model, {
    length: 6.8,
    beam: 1.5,
    height: 1.25,
    strakes: [0xd93a2b, palette.dark, palette.dark, palette.dark, WHITE],
  });
  spread(13, (share) => model.glass.sphere(0.055, { at: [4.2 * share - 2.3, 0.75, 0.69], ...LIT_PANE }, 5));
  [4.4, 3.7].forEach((length, deck) => {
    const y = 1.36 + 0.4 * deck;
    paint.box([length, 0.4, 1.1 - 0.2 * deck], { at: [-0.3, y, 0], colour: WHITE });
    paint.cuboid([length + 0.25, 0.04, 1.3 - 0.2 * deck], { at: [-0.3, y + 0.2, 0], colour: palette.light });
    drawPortholes(model, 13 - 2 * deck, [-0.3, y, 0.56 - 0.1 * deck], 0.31, 0.15);
  });
  for (const x of [-1.4, -0.35, 0.7]) {
    drawFunnel(model, [x, 1.95, 0], 0.29, 0.95, palette.accent);
    model.within({ at: [x, 1.66, 0.62], turn: [0, Math.PI / 2, 0], scale: 0.6 }, () =>
      drawHull(model, palette, 0xff9626),
    );
  }
  drawSmoke(model, [0.62, 2.95, 0], 0.25);
  for (const x of [-2.8, 2.4]) paint.rod([x, 1.2, 0], [x - 0.12, 2.9, 0], 0.03, { colour: GOLD });
});

const PADDLE_STEAMER = shipProp(2.2, 2.9, (model, { palette }) => {
  const { paint } = model;
  drawShipHull(model, { length: 4.4, beam: 1.5, height: 0.5, strakes: [0x2a8f6a, WHITE, 0x2a8f6a] });
  [3, 2.3].forEach((length, deck) => {
    const y = 0.7 + 0.55 * deck;
    paint.cuboid([length, 0.55, 0.9], { at: [-0.1, y, 0], colour: 0xffe9b8 });
    paint.box([length + 0.45, 0.07, 1.35], { at: [-0.1, y + 0.28, 0], colour: 0x2a8f6a });
    drawPortholes(model, 8 - 2 * deck, [-0.1, y + 0.04, 0.46], 0.36, 0.22);
    spread(8, (_, i) =>
      paint.rod(
        [0, -0.28, 0],
        [0, 0.28, 0],
        0.02,
        { at: [(length + 0.3) * (i / 7 - 0.5) - 0.1, y, 0.62], colour: WHITE },
        4,
      ),
    );
  });
  for (const x of [0.2, 0.75]) drawFunnel(model, [x, 1.55, 0], 0.12, 1.25, palette.dark);
  drawSmoke(model, [0.65, 2.85, 0]);
  drawBunting(model, [0.1, 2.5, 0], [-1.7, 1.1, 0], HUT_COLOURS);
  paint.torus(
    0.86,
    0.1,
    { at: [-0.3, 0.55, 0.85], turn: AXIS_Z, scale: [1, 2.2, 1], colour: WHITE },
    10,
    Math.PI,
  );
  model.moving({ at: [-0.3, 0.55, 0.9] }, revolving('Z', -0.8), () => {
    drawSpokedWheel(model, [0, 0, 0.12], 0.66, palette.accent, 10);
    paint.around('z', 10, () => paint.cuboid([0.28, 0.04, 0.3], { at: [0.6, 0, 0], colour: palette.accent }));
  });
});

const GALLEON = shipProp(2.3, 4.2, (model, { palette }) => {
  const { paint, wood } = model;
  const [oak, spar] = [0x7a4a2c, { colour: palette.darkWood }];
  drawShipHull(model, {
    length: 3.9,
    beam: 1.4,
    height: 1.05,
    strakes: [0x4a2e20, oak, GOLD, 0xa5302a, 0xa5302a, GOLD],
  });
  wood.box([0.95, 0.6, 1.1], { at: [-1.4, 1.3, 0], turn: [0, 0, -0.1], colour: oak });
  paint.box([1.08, 0.08, 1.2], { at: [-1.38, 1.62, 0], turn: [0, 0, -0.1], colour: GOLD });
  for (const x of [-1.6, -1.2]) model.glass.cuboid([0.2, 0.22, 1.12], { at: [x, 1.33, 0], ...LIT_PANE });
  wood.rod([1.6, 1.1, 0], [2.6, 1.7, 0], 0.04, spar);
  for (const x of [-1, -0.5, 0, 0.5]) {
    paint.cuboid([0.25, 0.25, 1.33], { at: [x, 0.62, 0], colour: 0x1c1a24 });
    turned(
      paint,
      [0.08, 0, 0.06, 0.3, 0.085, 0.33, 0.04, 0.33],
      { at: [x, 0.62, 0.62], turn: AXIS_Z, colour: 0x8f96a3 },
      7,
    );
  }
  for (const [x, scale] of [
    [-1.15, 0.8],
    [-0.05, 1],
    [1.05, 0.85],
  ] as const) {
    model.within({ at: [x, 0.95, 0], turn: [0, 0.6, 0], scale }, () => {
      wood.rod([0, 0, 0], [0, 3.2, 0], 0.045, spar);
      for (const [top, width, drop] of [
        [1.85, 0.72, 1.05],
        [2.8, 0.52, 0.8],
      ] as const) {
        wood.rod([-width - 0.08, top, 0.05], [width + 0.08, top, 0.05], 0.03, spar, 4);
        for (const face of BOTH_SIDES) {
          paint.loft(
            [1, 0.7, 0.35, 0].map((down) =>
              [-1, -0.5, 0, 0.5, 1].map((across) => ({
                at: new Vector3(
                  face * across * width * (0.9 + 0.15 * down),
                  top - down * drop,
                  0.06 + 0.3 * Math.sin(down * 2.4) * (1 - 0.5 * across * across),
                ),
                colour: across === 0 ? 0xf2a08a : 0xfff4dc,
                channels: { glow: 0.2 },
              })),
            ),
          );
        }
      }
      model.within({ at: [0, 3.1, 0], turn: [0, -0.6, 0] }, () => pennant(model, 0.55, 0.2, 0x1c1a24));
    });
  }
});

export const SHIPYARD: HoleDressing = {
  framing: { rise: -4, tilt: 4, zoom: 1.25 },
  weather: { hour: 15.6, clouds: 0.3 },
  landmarks: [{ prop: SHIP_IN_FRAME, at: [-0.8, -8.1], scale: 1.2, turn: -25 }],
};

export const RED_TUG: HoleDressing = {
  framing: { turn: 4, rise: -6, tilt: 3, zoom: 1.45 },
  weather: { hour: 15.9, clouds: 0.6 },
  landmarks: [{ prop: TUG, at: [6.8, -5.8], scale: 1.45, turn: -20, afloat: true }],
};

export const OCEAN_LINER: HoleDressing = {
  framing: { turn: -7, rise: -9, tilt: 3, zoom: 1.3 },
  weather: { hour: 16.3, clouds: 0.4 },
  landmarks: [{ prop: LINER, at: [-2, -9.4], scale: 1.35, turn: -12, afloat: true }],
};

export const STEAM_FERRY: HoleDressing = {
  framing: { turn: -5, rise: -6, tilt: 4, zoom: 1.5 },
  weather: { hour: 16.7, clouds: 0.7 },
  landmarks: [{ prop: PADDLE_STEAMER, at: [0.3, -8], scale: 1.4, turn: 10, afloat: true }],
};

export const MAN_OF_WAR: HoleDressing = {
  framing: { rise: -9, tilt: 4, zoom: 1.55 },
  weather: { hour: 17, clouds: 0.9 },
  landmarks: [{ prop: GALLEON, at: [-5.6, -7.4], scale: 1.15, turn: -8, afloat: true }],
};
