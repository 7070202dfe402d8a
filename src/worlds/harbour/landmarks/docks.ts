import { GOLD, IRON, MASONRY, STEEL, WHITE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { drawHouse } from '#golf/view/scenery/buildings.ts';
import {
  AXIS_X,
  AXIS_Z,
  cutout,
  DAY_PANE,
  drawCasement,
  drawGabled,
  drawSmoke,
  drawSpokedWheel,
  drawTruss,
  LIT_PANE,
  limb,
  rocking,
  turned,
} from '#golf/view/scenery/fittings.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { archOutline, BOTH_SIDES, shingledRoof } from '#golf/view/tiles/trim.ts';
import type { HoleDressing } from '#golf/view/world.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import { ROPE } from '#worlds/harbour/cargo.ts';

const BRICK = { colour: 0xb9573c, channels: MASONRY };

function drawContainer(model: GolfModelBuilder, at: Triple, colour: number): void {
  model.within({ at }, () => {
    model.paint.box([1.1, 0.48, 0.5], { at: [0, 0.24, 0], colour });
    spread(6, (share) => model.paint.cuboid([0.07, 0.4, 0.54], { at: [share - 0.42, 0.24, 0], colour }));
  });
}

const GANTRY_CRANE: SceneryProp = {
  radius: 2,
  height: 3.4,
  draw(model, { palette }) {
    const { paint } = model;
    for (const side of BOTH_SIDES) {
      drawTruss(model, { at: [side * 1.6, 0.2, 0] }, 0.34, 2.6, GOLD);
      paint.box([0.55, 0.24, 1.2], { at: [side * 1.6, 0.12, 0], colour: palette.dark });
    }
    drawTruss(model, { at: [-2.2, 2.98, 0], turn: AXIS_X }, 0.36, 4.6, GOLD);
    paint.box([0.55, 0.5, 0.5], { at: [-1.15, 2.5, 0.1], colour: WHITE });
    model.glass.cuboid([0.57, 0.2, 0.52], { at: [-1.14, 2.55, 0.1], ...DAY_PANE });
    drawContainer(model, [-0.65, 0, 0.2], palette.second);
    drawContainer(model, [0.55, 0, 0.2], 0x2fa56a);
    drawContainer(model, [-0.5, 0.48, 0.15], 0xff9626);
    model.moving(
      { at: [0.4, 2.75, 0] },
      (joint, { seconds }) => joint.translateX(0.35 * Math.sin(seconds * 0.4)),
      () => {
        paint.box([0.6, 0.14, 0.44], { colour: palette.dark });
        paint.mirrored(() => paint.rod([0.15, 0, 0], [0.45, -0.85, 0], 0.015, { colour: IRON }, 3));
        drawContainer(model, [0, -1.33, 0], palette.accent);
      },
    );
    model.patch([0, 0, 0], 1.9, 0.45);
  },
};

const GREAT_ANCHOR: SceneryProp = {
  radius: 1.2,
  height: 3.3,
  draw(model, { palette }) {
    const { paint } = model;
    const iron = { colour: 0x35507c };
    model.stone.cylinder(1.1, 0.2, { colour: palette.stone, channels: MASONRY }, 10);
    model.stone.cylinder(0.8, 0.4, { colour: palette.stone }, 10);
    model.within({ at: [0, 0.45, 0], turn: [0, 0, -0.16] }, () => {
      turned(paint, [0, -0.15, 0.17, 0.1, 0.11, 2.3, 0, 2.35], iron, 8);
      paint.torus(0.24, 0.065, { at: [0, 2.53, 0], turn: AXIS_Z, colour: GOLD }, 12);
      paint.mirrored(() => {
        limb(paint, [0, 0.08, 0, 0.55, 0.22, 0, 0.92, 0.62, 0, 1.02, 0.95, 0], [0.16, 0.08], iron);
        cutout(paint, [0, 0.5, -0.27, -0.08, 0, 0, 0.27, -0.08], 0.14, {
          at: [1, 0.82, 0],
          turn: [0, 0, -0.2],
          ...iron,
        });
        model.wood.box([0.7, 0.18, 0.26], { at: [0.35, 2, 0], colour: palette.wood });
        paint.sphere(0.13, { at: [0.74, 2, 0], colour: GOLD }, 8);
      });
      limb(
        paint,
        spread(11, (share, i) => [
          (0.2 + 0.1 * share) * Math.sin(i * 1.4),
          2.35 - 2.6 * share,
          (0.2 + 0.1 * share) * Math.cos(i * 1.4),
        ]).flat(),
        [0.05, 0.05],
        { colour: ROPE },
        5,
      );
    });
  },
};

const LOCK_GATES: SceneryProp = {
  radius: 2.1,
  height: 3.9,
  draw(model, { palette }) {
    const { stone, wood, paint } = model;
    paint.mirrored(() => {
      stone.box([1.15, 1.5, 1.7], { at: [1.4, 0.65, -0.1], colour: palette.stone, channels: MASONRY });
      model.within({ at: [0.85, 0, 0.35], turn: [0, 0.25, 0] }, () => {
        wood.cuboid([0.88, 1.35, 0.1], { at: [-0.44, 0.62, 0], colour: 0x54402e });
        for (const y of [0.3, 0.7, 1.1])
          wood.cuboid([0.88, 0.1, 0.18], { at: [-0.44, y, 0], colour: palette.darkWood });
        paint.box([1.5, 0.14, 0.14], { at: [-0.1, 1.5, 0], colour: palette.dark });
        paint.box([0.35, 0.16, 0.16], { at: [0.75, 1.5, 0], colour: WHITE });
      });
      limb(
        paint,
        [0.3, 0.85, 0.5, 0.3, 0.65, 0.85, 0.3, 0, 1.05],
        [0.06, 0.13],
        { colour: 0xdff8ff, channels: { glow: 0.3 } },
        5,
      );
    });
    model.within({ at: [1.4, 1.4, -0.3] }, () =>
      drawHouse(model, palette, { walls: GOLD, roof: palette.dark, storeys: 1 }),
    );
    model.within({ at: [-1.4, 1.4, -0.3] }, () => {
      stone.cuboid([0.7, 1.1, 0.7], { at: [0, 0.55, 0], ...BRICK });
      paint.box([0.82, 0.75, 0.82], { at: [0, 1.45, 0], colour: palette.dark });
      paint.centredCylinder(0.32, 0.86, {
        at: [0, 1.45, 0],
        turn: AXIS_Z,
        colour: WHITE,
        channels: { glow: 0.5 },
        sides: 14,
      });
      cutout(paint, [-0.03, 0.03, 0, 0.27, 0.03, 0.02, 0.16, -0.14, -0.03, -0.03], 0.89, {
        at: [0, 1.45, 0],
        colour: IRON,
      });
      shingledRoof(model, 0.62, 0.65, [0, 1.82, 0], 0x4fb8a0);
    });
    model.ripple([0, 0, 0.6], 0.5, 1.1);
  },
};

const WAREHOUSE: SceneryProp = {
  radius: 1.6,
  height: 4,
  draw(model, context) {
    const { paint, stone, wood } = model;
    const { palette } = context;
    const steps = spread(4, (_, i) => [
      1.15 - 0.3 * i,
      2.75 + 0.3 * i,
      0.85 - 0.3 * i + Number(i === 3) * 0.05,
      2.75 + 0.3 * i,
    ]).flat();
    drawGabled(
      model,
      { size: [2, 2.4, 1.5], rise: 0.95, walls: BRICK.colour, roof: palette.roof },
      { at: [0, 0, -0.25] },
    );
    paint.mirrored(() => {
      cutout(stone, [0, 0, 1.15, 0, ...steps, 0, 3.65], 0.2, { at: [0, 0, 0.58], ...BRICK });
      spread(4, (_, i) =>
        paint.cuboid([0.38, 0.06, 0.28], { at: [1 - 0.3 * i, 2.78 + 0.3 * i, 0.58], colour: WHITE }),
      );
      for (const y of [0.6, 1.4, 2.2])
        drawCasement(model, [0.72, y, 0.68], [0.3, 0.42], y > 2 ? LIT_PANE : DAY_PANE);
    });
    for (const y of [0.05, 1.05, 1.95]) {
      paint.add(extrudedGeometry(archOutline(0.64, 0.76), 0.04), { at: [0, y - 0.03, 0.68], colour: WHITE });
      paint.add(extrudedGeometry(archOutline(0.52, 0.68), 0.07), { at: [0, y, 0.68], colour: 0x1f6a52 });
    }
    wood.box([0.14, 0.14, 1], { at: [0, 3.15, 1], colour: palette.darkWood });
    model.moving({ at: [0, 3.1, 1.35] }, rocking('Z', 0.08, 1.2), () => {
      paint.rod([0, 0, 0], [0, -0.9, 0], 0.018, { colour: ROPE }, 4);
      wood.box([0.5, 0.45, 0.5], { at: [0, -1.12, 0], turn: [0, 0.5, 0], colour: palette.wood }, 0.03);
    });
    model.patch([0, 0, 0], 2, 0.5);
  },
};

const LOCOMOTIVE: SceneryProp = {
  radius: 1.9,
  height: 2.3,
  draw(model, { palette }) {
    const { paint } = model;
    const livery = { colour: 0x1f8a52 };
    spread(10, (share) =>
      model.wood.cuboid([0.16, 0.06, 1.1], { at: [3.7 * share - 1.66, 0.03, 0], colour: 0x54402e }),
    );
    paint.box([2.8, 0.14, 0.86], { at: [0, 0.68, 0], colour: palette.accent });
    paint.centredCylinder(0.42, 1.6, { at: [0.3, 1.17, 0], turn: AXIS_X, sides: 12, ...livery });
    turned(paint, [0.44, 0, 0.44, 0.3, 0.3, 0.4, 0, 0.44], {
      at: [0.95, 1.17, 0],
      turn: AXIS_X,
      colour: IRON,
    });
    for (const x of [-0.2, 0.35, 0.92])
      paint.torus(0.42, 0.025, { at: [x, 1.17, 0], turn: AXIS_X, colour: GOLD }, 12);
    turned(
      paint,
      [0.13, 0, 0.12, 0.3, 0.27, 0.6, 0.2, 0.72, 0, 0.7],
      { at: [1.05, 1.52, 0], colour: IRON },
      10,
    );
    turned(paint, [0.2, 0, 0.17, 0.25, 0, 0.36], { at: [0.25, 1.52, 0], colour: GOLD }, 10);
    model.glass.sphere(0.11, { at: [1.42, 1.2, 0], ...LIT_PANE }, 8);
    drawSmoke(model, [1.05, 2.3, 0], 0.28);
    paint.box([0.9, 1.2, 0.9], { at: [-0.9, 1.33, 0], ...livery }, 0.04);
    paint.roundedBox([1.2, 0.14, 1.1], 0.06, { at: [-0.9, 1.98, 0], colour: IRON });
    cutout(paint, [0, 0.12, 0.5, 0.12, 0, 0.7], 0.8, { at: [1.35, 0, 0], colour: palette.accent });
    for (const side of BOTH_SIDES) {
      paint.cuboid([3.7, 0.06, 0.06], { at: [0, 0.09, side * 0.46], colour: 0x8f96a3 });
      drawCasement(model, [-0.9, 1.55, side * 0.45], [0.45, 0.38], LIT_PANE);
      for (const x of [-0.9, -0.1, 0.7])
        drawSpokedWheel(model, [x, 0.48, side * 0.48], 0.34, palette.accent, 6);
      paint.cuboid([1.7, 0.06, 0.03], { at: [-0.1, 0.36, side * 0.54], colour: STEEL });
    }
    model.patch([0, 0, 0], 1.7, 0.45);
  },
};

export const CONTAINER_YARD: HoleDressing = {
  framing: { turn: 3, rise: -9, tilt: 4, zoom: 1.4 },
  weather: { hour: 16.4, clouds: 0.15 },
  landmarks: [{ prop: GANTRY_CRANE, at: [3.6, -7.1], scale: 1.15, turn: 8 }],
};

export const ANCHOR_MONUMENT: HoleDressing = {
  framing: { turn: -9, rise: -8, tilt: 4, zoom: 1.35 },
  weather: { hour: 16.6, clouds: 0.5 },
  landmarks: [{ prop: GREAT_ANCHOR, at: [-2.5, -6.7], scale: 1.1 }],
};

export const KEEPERS_LOCK: HoleDressing = {
  framing: { turn: 4, rise: -10, tilt: 3, zoom: 1.3 },
  weather: { hour: 17.2, clouds: 0.55 },
  landmarks: [{ prop: LOCK_GATES, at: [2.9, -7.7], scale: 1.1, afloat: true }],
};

export const BRICK_WAREHOUSE: HoleDressing = {
  framing: { turn: 5, rise: -4, tilt: 4, zoom: 1.8 },
  weather: { hour: 17.3, sunHeading: 190, clouds: 0.3 },
  landmarks: [{ prop: WAREHOUSE, at: [-5.6, -4.2], scale: 1, turn: 15 }],
};

export const SHUNTER: HoleDressing = {
  framing: { turn: 5, rise: -7, tilt: 2, zoom: 1.2 },
  weather: { hour: 17.55, clouds: 0.4 },
  landmarks: [{ prop: LOCOMOTIVE, at: [0.9, -6.8], scale: 1.15, turn: -20 }],
};
