// The bosses' models. A limb reaches along +x from its pivot, and is the same front and back, so that a half
// turn makes the opposite limb.

import type { BufferGeometry } from 'three/webgpu';
import { CHARCOAL, CREAM, NAVY, OFF_WHITE, RED, YELLOW } from '#flyer/view/palette.ts';
import {
  addCannon,
  addEyes,
  addStone,
  addWindingKey,
  BRASS,
  BRIGHT_GLOW,
  FACING,
  ICE,
  MAGENTA,
  ORANGE,
  TINTED,
  toyGeometry,
} from './fittings.ts';

const ROYAL = 0x2f5fe0;
const SOFT = { glow: 0.15, nightGlow: 0.35 };

/** An alarm clock that is also an owl. */
export function owlModel(): BufferGeometry {
  return toyGeometry((model) => {
    model.ellipsoid([4.1, 4.5, 3.4], { ...TINTED, sides: 20 });
    model.mirrored(() => {
      model.centredCylinder(1.85, 0.7, {
        at: [1.6, 1.75, 2.7],
        turn: [Math.PI / 2 - 0.2, 0.3, 0],
        colour: CREAM,
        channels: SOFT,
        sides: 14,
        taper: 0.85,
      });
      model.within({ at: [2.4, 3.7, 0], turn: [0, 0, -0.55] }, () => {
        model.lathe(
          [
            [1.65, 0],
            [1.55, 0.25],
            [1.35, 0.9],
            [0.8, 1.45],
            [0, 1.65],
          ],
          16,
          { colour: BRASS, channels: SOFT },
        );
        model.ellipsoid(0.35, { at: [0, 1.8, 0], colour: RED, sides: 8 });
      });
      for (const toe of [-0.5, 0, 0.5])
        model.ellipsoid([0.32, 0.8, 0.4], {
          at: [1.6 + toe, -4.6, 1],
          turn: [0, 0, toe * 0.7],
          colour: ORANGE,
          sides: 8,
        });
    });
    addEyes(model, [1.55, 1.7, 3.15], 1.15, NAVY, YELLOW);
    model.cone(0.65, 1.7, { at: [0, 1, 3.4], turn: [2.5, 0, 0], colour: ORANGE });
    addWindingKey(model, { at: [0, 4.2, -0.5], scale: 2.4 });
    model.within({ at: [0, -1.9, 3], turn: [0.3, 0, 0] }, () => {
      model.centredCylinder(2, 0.5, {
        turn: FACING,
        colour: OFF_WHITE,
        channels: SOFT,
        sides: 14,
        taper: 0.85,
      });
      model.torus(2.01, 0.24, { at: [0, 0, 0.15], turn: FACING, colour: BRASS }, 24);
      model.around('z', 12, (hour) =>
        model.cuboid([0.16, hour % 3 ? 0.2 : 0.42, 0.1], { at: [0, 1.4, 0.27], colour: CHARCOAL }),
      );
      for (const [turn, length] of [
        [1, 0.85],
        [-1, 1.25],
      ] as const)
        model.within({ turn: [0, 0, turn] }, () =>
          model.cone(0.16, length, { at: [0, 0, 0.32], colour: CHARCOAL }),
        );
      model.ellipsoid(0.3, { at: [0, 0, 0.3], colour: MAGENTA, channels: BRIGHT_GLOW, sides: 8 });
    });
  });
}

export function owlWing(): BufferGeometry {
  return toyGeometry((model) => {
    for (let feather = 0; feather < 5; feather++)
      model.within({ turn: [0, 0, 0.25 - 0.27 * feather] }, () => {
        const length = 2.5 - 0.25 * feather;
        model.ellipsoid([length, 0.6, 0.25], {
          at: [length, 0, 0],
          colour: feather % 2 ? BRASS : CREAM,
          channels: SOFT,
        });
      });
    model.ellipsoid([1.9, 1.2, 0.55], { at: [1.2, -0.15, 0], ...TINTED });
  });
}

/** A crab of rock, with a crown of crystal. */
export function crabModel(): BufferGeometry {
  return toyGeometry((model) => {
    addStone(model, [4.9, 3.3, 3.4], TINTED);
    addStone(model, [3.6, 1.7, 2.6], { at: [0, -1.7, 1], colour: CREAM, channels: SOFT });
    addEyes(model, [1.6, 2.4, 2.6], 1, CHARCOAL);
    model.roundedBox([3.6, 1.1, 1], 0.4, { at: [0, -0.1, 3.1], colour: CHARCOAL });
    model.cuboid([1.4, 0.3, 0.1], { at: [0, -0.25, 3.62], colour: MAGENTA, channels: BRIGHT_GLOW });
    model.mirrored(() => {
      for (const x of [0.45, 1.25])
        model.cone(0.34, 0.7, {
          at: [x, 0.45, 3.55],
          turn: [Math.PI, 0, 0],
          colour: OFF_WHITE,
          channels: SOFT,
        });
      for (const leg of [0, 1, 2])
        model.within(
          { at: [2.2 + leg * 0.8, -1.9 + leg * 0.4, -leg * 0.6], turn: [0, 0, 0.3 + 0.35 * leg] },
          () => {
            model.ellipsoid([0.5, 1.2, 0.5], { at: [0, -0.9, 0], ...TINTED, sides: 8 });
            model.cone(0.42, 1.6, { at: [0, -1.8, 0], turn: [0, 0, Math.PI - 0.6], colour: NAVY });
          },
        );
    });
    model.within({ at: [0, 3.5, 0], turn: [0, 0, 0.12] }, () => {
      model.centredCylinder(1.7, 1, {
        turn: [Math.PI, 0, 0],
        colour: BRASS,
        channels: SOFT,
        sides: 14,
        taper: 0.85,
      });
      for (let point = 0; point < 7; point++)
        model.within({ turn: [0, (2 * Math.PI * point) / 7, 0] }, () =>
          model.cone(0.5, 1.7, {
            at: [0, 0.4, 1.25],
            turn: [0.25, 0, 0],
            colour: ICE,
            channels: BRIGHT_GLOW,
          }),
        );
    });
  });
}

export function crabClaw(): BufferGeometry {
  return toyGeometry((model) => {
    addStone(model, [1.3, 0.7, 0.7], { at: [1, 0, 0], colour: NAVY });
    addStone(model, [1.5, 1.7, 1.3], { at: [2.7, 0.9, 0], ...TINTED });
    for (const jaw of [-1, 1])
      model.within({ at: [2.8 + 0.75 * jaw, 1.7, 0], turn: [0, 0, -0.15 * jaw] }, () => {
        addStone(model, [0.7, 1.2, 0.8], { at: [0, 0.6, 0], ...TINTED });
        model.cone(0.55, 1.3, { at: [0, 1.4, 0], turn: [0, 0, 0.55 * jaw], colour: CREAM, channels: SOFT });
      });
  });
}

/** A pufferfish in an admiral's hat. */
export function pufferModel(): BufferGeometry {
  return toyGeometry((model) => {
    model.ellipsoid([4.2, 4, 3.8], { ...TINTED, sides: 20 });
    model.ellipsoid([3.7, 2.9, 3.4], { at: [0, -1.25, 0.45], colour: CREAM, channels: SOFT, sides: 20 });
    for (const [tilt, count] of [
      [0.05, 16],
      [0.55, 12],
      [-0.5, 10],
    ] as const)
      model.around('z', count, (index) =>
        model.within({ turn: [tilt, 0, tilt] }, () =>
          model.cone(0.38, 1.3, { at: [0, 3.8, 0], colour: index % 2 ? ORANGE : OFF_WHITE, channels: SOFT }),
        ),
      );
    addEyes(model, [1.65, 1.2, 3.1], 1.1, NAVY);
    model.torus(1.3, 0.14, { at: [1.65, 1.2, 3.75], turn: FACING, colour: BRASS, channels: SOFT }, 12);
    model.torus(0.8, 0.36, { at: [0, -1.2, 3.85], turn: FACING, colour: RED, channels: SOFT }, 12);
    addCannon(model, 0.5, 0.7, [0, -1.2, 3.5]);
    model.mirrored(() =>
      model.ellipsoid([1.2, 0.36, 0.36], {
        at: [1.05, -0.3, 3.85],
        turn: [0, 0.2, -0.2],
        colour: OFF_WHITE,
        channels: SOFT,
      }),
    );
    model.within({ at: [0, 3.9, 1], turn: [0.15, 0, -0.1] }, () => {
      model.ellipsoid([2.1, 2, 1.2], { at: [0, 0.4, 0], colour: ROYAL, channels: SOFT, sides: 20 });
      model.ellipsoid([3.9, 0.8, 1.4], { colour: ROYAL, channels: SOFT, sides: 20 });
      model.torus(
        2.05,
        0.16,
        {
          at: [0, 0.4, 0.3],
          turn: FACING,
          colour: BRASS,
          channels: BRIGHT_GLOW,
        },
        24,
        Math.PI,
      );
      model.centredCylinder(0.55, 0.2, {
        at: [0, 1.2, 1.15],
        turn: FACING,
        colour: YELLOW,
        channels: BRIGHT_GLOW,
      });
    });
  });
}

export function pufferFin(): BufferGeometry {
  return toyGeometry((model) => {
    for (let ray = -2; ray <= 2; ray++)
      model.within({ turn: [0, 0, ray * 0.26] }, () =>
        model.ellipsoid([1.7, 0.45, 0.2], {
          at: [1.6, 0, 0],
          colour: ray % 2 ? YELLOW : ORANGE,
          channels: SOFT,
        }),
      );
  });
}
