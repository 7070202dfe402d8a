import { GOLD, IRON, MASONRY, WHITE } from '#golf/view/course/palette.ts';
import {
  AXIS_X,
  AXIS_Z,
  cutout,
  DAY_PANE,
  drawGabled,
  limb,
  rocking,
  turned,
} from '#golf/view/scenery/fittings.ts';
import { hareProp } from '#golf/view/scenery/hare.ts';
import { boulder, type ColourRamp, clump } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { archOutline, BOTH_SIDES, shingledRoof } from '#golf/view/tiles/trim.ts';
import type { HoleDressing } from '#golf/view/world.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import { GRANITE, LEAF_GREENS } from '#worlds/meadow/lake.ts';

const YEW: ColourRamp = [0x1c5c38, 0x4fa04a];
const ROSES = [0xff4d6e, 0xffd0dc, 0xff8fc0];

const GLASSHOUSE: SceneryProp = {
  radius: 1.6,
  height: 2.5,
  draw(model, { palette }) {
    const { glass, paint, stone } = model;
    const [pane, bar, brick] = [
      { colour: 0x8fd8d4 },
      { colour: WHITE },
      { colour: 0xc9704f, channels: MASONRY },
    ];
    stone.cuboid([2.9, 0.3, 1.1], { at: [0, 0.15, 0], ...brick });
    glass.cuboid([2.8, 0.5, 1], { at: [0, 0.55, 0], ...pane });
    glass.centredCylinder(0.5, 2.8, { at: [0, 0.8, 0], turn: AXIS_X, sides: 12, ...pane });
    paint.cuboid([2.86, 0.05, 1.06], { at: [0, 0.8, 0], ...bar });
    spread(9, (_, i) => {
      model.within({ at: [0.35 * i - 1.4, 0.8, 0], turn: [0, Math.PI / 2, 0] }, () =>
        paint.torus(0.5, 0.025, { turn: AXIS_Z, ...bar }, 6, Math.PI),
      );
      for (const side of BOTH_SIDES)
        paint.cuboid([0.045, 0.5, 0.045], { at: [0.35 * i - 1.4, 0.55, side * 0.5], ...bar });
    });
    turned(glass, [0.75, 0, 0.75, 1.4, 0.66, 1.8, 0.4, 2.08, 0, 2.2], pane, 10);
    for (const y of [0.3, 0.8, 1.4]) paint.torus(0.75, 0.03, { at: [0, y, 0], ...bar }, 10);
    model.around(10, () =>
      limb(paint, [0, 0, 0.76, 0, 1.4, 0.76, 0, 1.82, 0.66, 0, 2.2, 0.1], [0.025, 0.025], bar, 3),
    );
    turned(paint, [0.2, 2.15, 0.14, 2.3, 0.03, 2.36, 0.07, 2.44, 0, 2.6], { colour: GOLD }, 8);
    paint.add(extrudedGeometry(archOutline(0.44, 0.8), 0.1), { at: [0, 0, 0.75], colour: palette.dark });
    model.patch([0, 0, 0], 2, 0.45);
  },
};

const ROSE_ARCH: SceneryProp = {
  radius: 0.6,
  height: 1.25,
  draw(model) {
    const { paint } = model;
    paint.mirrored(() =>
      limb(paint, [0.45, 0, 0, 0.45, 0.7, 0, 0.3, 1.05, 0, 0, 1.15, 0], [0.03, 0.03], { colour: WHITE }, 4),
    );
    spread(11, (_, i) => {
      const [x, y] = [0.48 * Math.cos(i * 0.42 - 0.53), 0.58 + 0.58 * Math.sin(i * 0.42 - 0.53)];
      clump(model, [x, y, 0], 0.13, LEAF_GREENS[2]!, 0);
      paint.sphere(0.06, { at: [x + 0.04 * Math.sin(i * 5), y, 0.11], colour: ROSES[i % 3] }, 5);
    });
    spread(5, (share, i) =>
      paint.cuboid([0.07, 0.5 - 0.04 * Math.abs(i - 2), 0.02], {
        at: [0.75 * share - 0.3, 0.25, 0],
        colour: WHITE,
      }),
    );
    paint.cuboid([0.85, 0.05, 0.03], { at: [0, 0.3, 0], colour: WHITE });
  },
};

const CARROTS: SceneryProp = {
  radius: 0.5,
  height: 0.9,
  draw(model) {
    spread(3, (share, i) =>
      model.within({ at: [share - 0.33, 0, 0.12 * (i % 2)], turn: [0, i, 0.25 - 0.7 * share] }, () => {
        turned(model.paint, [0.06, -0.05, 0.13, 0.3, 0.11, 0.4, 0, 0.43], { colour: 0xff7f1f }, 8);
        model.around(4, () =>
          model.foliage.ellipsoid([0.06, 0.24, 0.025], {
            at: [0, 0.62, 0.08],
            turn: [0.35, 0, 0],
            colour: 0x4fae3f,
            sides: 5,
          }),
        );
      }),
    );
    model.patch([0, 0, 0], 0.6, 0.6, 0x5a3a26);
  },
};

const PEACOCK: SceneryProp = {
  radius: 1.4,
  height: 3.1,
  draw(model, { palette }) {
    const { foliage, paint } = model;
    turned(model.stone, [0.6, 0, 0.6, 0.12, 0.3, 0.2, 0.55, 0.5, 0.68, 0.7, 0, 0.7], {
      colour: palette.stone,
    });
    clump(model, [0, 1.15, 0.15], 0.52, YEW, 1, 1.05);
    limb(foliage, [0, 1.3, 0.4, 0, 1.8, 0.5, 0.05, 2.2, 0.5], [0.26, 0.12], { colour: 0x2a7fb8 });
    foliage.sphere(0.19, { at: [0.05, 2.25, 0.52], colour: 0x2a7fb8 }, 8);
    paint.cone(0.06, 0.25, { at: [0.2, 2.25, 0.55], turn: AXIS_X, colour: GOLD });
    spread(9, (_, i) =>
      model.within({ at: [0, 1.3, -0.25], turn: [-0.1, 0, 0.36 * (i - 4)], scale: [1, 1, 0.5] }, () => {
        clump(model, [0, 0.95, 0], 0.28, YEW, 1, 2.7);
        paint.ellipsoid([0.14, 0.18, 0.1], { at: [0, 1.32, 0.24], colour: GOLD, sides: 6 });
        paint.ellipsoid([0.08, 0.1, 0.1], { at: [0, 1.3, 0.3], colour: 0x7a4fd0, sides: 6 });
      }),
    );
    model.patch([0, 0, 0], 1.2, 0.5);
  },
};

const HEDGE: SceneryProp = {
  radius: 0.7,
  height: 0.85,
  draw(model) {
    model.foliage.roundedBox([1.3, 0.45, 0.34], 0.1, {
      at: [0, 0.2, 0],
      colour: (_, { y }) => YEW[Number(y > 0.4)]!,
    });
    for (const side of BOTH_SIDES) {
      clump(model, [side * 0.5, 0.54, 0], 0.17, YEW, 1, 1);
      clump(model, [side * 0.5, 0.77, 0], 0.1, YEW, 0, 1);
    }
  },
};

const CHAPEL: SceneryProp = {
  radius: 1.5,
  height: 3.8,
  draw(model, { palette }) {
    const { paint, stone } = model;
    const gilt = { colour: GOLD, channels: { glow: 0.2 } };
    drawGabled(
      model,
      { size: [1.2, 0.9, 1.7], rise: 0.6, walls: palette.light, roof: 0x55709c },
      { at: [0.45, 0, 0], turn: [0, Math.PI / 2, 0] },
    );
    for (const x of [0.1, 0.55, 1])
      model.glass.add(extrudedGeometry(archOutline(0.22, 0.5), 0.04), { at: [x, 0.25, 0.6], ...DAY_PANE });
    model.within({ at: [-0.7, 0, 0.1] }, () => {
      stone.box([0.85, 2, 0.85], { at: [0, 1, 0], colour: palette.stone, channels: MASONRY });
      for (const y of [1.25, 2]) stone.box([0.95, 0.08, 0.95], { at: [0, y, 0], colour: palette.light });
      model.around(4, () =>
        paint.add(extrudedGeometry(archOutline(0.3, 0.48), 0.04), {
          at: [0, 1.38, 0.42],
          colour: palette.dark,
        }),
      );
      turned(paint, [0.11, 0, 0.07, 0.08, 0.05, 0.18, 0, 0.2], { at: [0, 1.5, 0.44], ...gilt }, 8);
      paint.add(extrudedGeometry(archOutline(0.4, 0.7), 0.04), { at: [0, 0, 0.42], colour: palette.accent });
      shingledRoof(model, 0.58, 0.95, [0, 2.03, 0], 0x55709c);
      paint.rod([0, 2.8, 0], [0, 3.35, 0], 0.025, { colour: IRON });
      model.around(2, (i) =>
        paint.rod(
          [-0.25, 3.08, 0],
          [0.25, 3.08, 0],
          0.018,
          { turn: [0, (i * Math.PI) / 2, 0], colour: IRON },
          4,
        ),
      );
      model.moving({ at: [0, 3.25, 0] }, rocking('Y', 0.6, 0.5), () => {
        cutout(
          paint,
          [
            -0.55, 0, -0.35, -0.1, -0.35, -0.025, 0.3, -0.025, 0.55, -0.12, 0.47, 0, 0.55, 0.12, 0.3, 0.025,
            -0.35, 0.025, -0.35, 0.1,
          ],
          0.03,
          gilt,
        );
        cutout(
          paint,
          [
            0, 0, 0.15, 0.15, 0.33, 0.2, 0.32, 0.42, 0.16, 0.45, 0.06, 0.28, -0.08, 0.3, -0.1, 0.52, -0.2,
            0.52, -0.3, 0.42, -0.21, 0.39, -0.19, 0.18,
          ],
          0.03,
          gilt,
        );
      });
    });
    model.patch([0, 0, 0], 1.9, 0.5);
  },
};

const HUMPBACK_BRIDGE: SceneryProp = {
  radius: 2.6,
  height: 2.3,
  draw(model, { palette }) {
    const { stone } = model;
    const deckAt = (x: number): number => 1.95 - 0.17 * x * x;
    const arch = spread(
      11,
      (_, i) => [1.25 * Math.cos((i * Math.PI) / 10), 0.2 + 1.25 * Math.sin((i * Math.PI) / 10)] as const,
    );
    const deck = spread(11, (_, i) => [0.48 * i - 2.4, deckAt(0.48 * i - 2.4)] as const);
    cutout(stone, [-2.4, -0.1, ...deck.flat(), 2.4, -0.1, 1.25, -0.1, ...arch.flat(), -1.25, -0.1], 0.9, {
      colour: palette.stone,
      channels: MASONRY,
    });
    for (const [x, y] of arch)
      stone.box(
        [0.26, 0.34, 0.98],
        { at: [x * 1.08, y * 1.07, 0], turn: [0, 0, Math.atan2(y - 0.2, x)], colour: palette.light },
        0.03,
      );
    for (const side of BOTH_SIDES) {
      limb(
        model.paint,
        deck.filter((_, i) => i % 2 === 0).flatMap(([x, y]) => [x, y + 0.35, side * 0.4]),
        [0.04, 0.04],
        { colour: palette.accent },
        4,
      );
      for (const [x, y] of deck)
        model.paint.cuboid([0.06, 0.38, 0.06], { at: [x, y + 0.17, side * 0.4], colour: palette.accent });
      boulder(model, [side * 2.3, 0.2, 0], [0.7, 0.75, 0.8], GRANITE);
      clump(model, [side * 2.4, 0.95, 0.3], 0.42, LEAF_GREENS[0]!, 1);
      model.ripple([side * 2, 0, 0], 0.8, 0.6);
    }
  },
};

export const ROSE_GARDEN: HoleDressing = {
  framing: { turn: 8, rise: -8, tilt: 3, zoom: 1.4 },
  weather: { hour: 13.5, clouds: 0.45 },
  landmarks: [
    { prop: GLASSHOUSE, at: [-1.9, -5.8], scale: 1.15 },
    { prop: ROSE_ARCH, at: [-2, -2] },
  ],
};

export const GIANT_RABBIT: HoleDressing = {
  framing: { turn: -3, rise: -3, tilt: 4, zoom: 1.45 },
  weather: { hour: 14, sunHeading: 160, clouds: 0.65 },
  landmarks: [
    { prop: hareProp(0xc08a58, 0.5), at: [-3.8, -7.4], scale: 1.35, turn: 15 },
    { prop: CARROTS, at: [-2.6, -2.6], scale: 1.2 },
    { prop: CARROTS, at: [2.5, -3.6], scale: 1.2 },
  ],
};

export const TOPIARY_WALK: HoleDressing = {
  framing: { rise: -10, tilt: 3, zoom: 1.15 },
  weather: { hour: 14.6, clouds: 0.25 },
  turf: [0x9cc86a, 0xc5dd8a],
  landmarks: [
    { prop: PEACOCK, at: [1.1, -7.5], scale: 1.15 },
    { prop: HEDGE, at: [-1.6, -1.8], turn: 48 },
    { prop: HEDGE, at: [-1.6, -3.6], turn: 66 },
    { prop: HEDGE, at: [2, -1.5], turn: 53 },
  ],
};

export const CHAPEL_VANE: HoleDressing = {
  framing: { turn: -4, rise: -12, tilt: 3, zoom: 1.35 },
  weather: { hour: 15.2, clouds: 1 },
  landmarks: [{ prop: CHAPEL, at: [-0.7, -7.5], turn: -15 }],
};

export const BROOK_BRIDGE: HoleDressing = {
  framing: { turn: -6, rise: -4, tilt: 4, zoom: 1.7 },
  weather: { hour: 15.7, sunHeading: 215, clouds: 0.5 },
  landmarks: [{ prop: HUMPBACK_BRIDGE, at: [-0.4, -8.4], scale: 1.35, afloat: true }],
};
