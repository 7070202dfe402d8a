// The models of the small enemies. `ENEMY_LOOKS` gives each its colour and size.

import type { BufferGeometry } from 'three/webgpu';
import { addSpindle } from '#flyer/view/airframe.ts';
import type { ObjectBuilder } from '#flyer/view/channels.ts';
import { CHARCOAL, CREAM, NAVY, OFF_WHITE, RED, TIMBER, WOOD, YELLOW } from '#flyer/view/palette.ts';
import {
  addCannon,
  addEyes,
  addStone,
  BRASS,
  BRIGHT_GLOW,
  FACING,
  ICE,
  MAGENTA,
  TIN,
  TINTED,
  toyGeometry,
} from './fittings.ts';

export function droneModel(): BufferGeometry {
  return toyGeometry((model) => {
    model.ellipsoid([1.25, 1.1, 1.15], TINTED);
    addEyes(model, [0.48, 0.22, 0.92], 0.4, CHARCOAL, YELLOW);
    addCannon(model, 0.24, 0.6, [0, -0.5, 0.8]);
    model.mirrored(() => {
      model.cuboid([1, 0.2, 0.3], { at: [1.4, 0.35, 0], turn: [0, 0, 0.4], colour: NAVY });
      model.centredCylinder(0.24, 0.55, { at: [1.85, 0.65, 0], colour: BRASS });
      model.cone(0.22, 0.6, { at: [0.6, -0.85, 0], turn: [0, 0, Math.PI + 0.4], colour: NAVY });
      model.cone(0.2, 0.55, { at: [0.45, 0.95, 0], turn: [0, 0, -0.35], colour: CREAM });
    });
  });
}

export function waspModel(): BufferGeometry {
  const abdomen = [
    [0, 0],
    [0.62, 0.3],
    [0.85, 0.7],
    [0.9, 1.1],
    [0.75, 1.5],
    [0.4, 1.9],
    [0, 2.5],
  ] as const;
  return toyGeometry((model) => {
    model.ellipsoid([0.95, 0.85, 0.85], { at: [0, 0.35, 0.3], ...TINTED, sides: 8 });
    addSpindle(
      model,
      abdomen,
      { 0: YELLOW, 1: CHARCOAL, 2: YELLOW, 3: CHARCOAL, 4: YELLOW, 5: CHARCOAL },
      8,
      { at: [0, 0.1, -0.2], turn: [-1.35, 0, 0], channels: { glow: 0.1, nightGlow: 0.3 } },
    );
    addEyes(model, [0.4, 0.5, 0.95], 0.36, CHARCOAL);
    model.cone(0.2, 1.2, { at: [0, 0.05, 1], turn: FACING, colour: RED });
    model.mirrored(() => {
      model.ellipsoid([1, 0.42, 0.1], {
        at: [1.45, 1, -0.2],
        turn: [0, 0, 0.5],
        colour: 0xdff4ff,
        channels: { glow: 0.4, nightGlow: 0.4, flap: 0.3 },
        sides: 8,
      });
      model.cuboid([0.08, 0.8, 0.08], { at: [0.4, 1.45, 0.4], turn: [0, 0, -0.35], colour: CHARCOAL });
    });
  });
}

/** A metre in radius: boulders, rocks and pebbles are this one at three sizes. */
export function stoneModel(): BufferGeometry {
  return toyGeometry((model) => {
    addStone(model, [1, 0.9, 0.9], TINTED);
    addEyes(model, [0.36, 0.12, 0.8], 0.24, CHARCOAL);
    model.cuboid([0.55, 0.13, 0.2], { at: [0, -0.38, 0.8], turn: [0, 0, 0.12], colour: CHARCOAL });
    for (const [lean, length] of [
      [0.15, 0.65],
      [-0.35, 0.45],
      [0.6, 0.4],
      [2.2, 0.4],
    ] as const)
      model.within({ turn: [0, 0, lean] }, () =>
        model.cone(0.2, length, { at: [0, 0.75, 0], colour: ICE, channels: BRIGHT_GLOW }),
      );
  });
}

/** It flies broadside on, so that its stripes and its hatch show. */
export function blimpModel(): BufferGeometry {
  const skin = [
    [0, -4.6],
    [1.1, -3.9],
    [1.9, -2.8],
    [2.35, -1.5],
    [2.5, 0],
    [2.4, 1.5],
    [2, 2.8],
    [1.3, 3.8],
    [0.6, 4.3],
    [0, 4.45],
  ] as const;
  return toyGeometry((model) => {
    model.within({ at: [0, 0.5, 0], turn: [0, 0, Math.PI / 2] }, () => {
      for (let band = 0; band < skin.length - 1; band++)
        model.lathe(
          skin.slice(band, band + 2),
          14,
          band % 2 === 0 ? TINTED : { colour: CREAM, channels: { glow: 0.1, nightGlow: 0.3 } },
        );
    });
    for (const turn of [0, Math.PI / 2])
      model.roundedBox([1.7, 4.6, 0.25], 0.12, {
        at: [3.7, 0.5, 0],
        turn: [turn, 0, 0],
        colour: MAGENTA,
        channels: { glow: 0.1, nightGlow: 0.3 },
      });
    model.within({ at: [-0.6, 0, 0] }, () => addEyes(model, [0.85, 1, 2.25], 0.58, CHARCOAL, YELLOW));
    model.roundedBox([3.4, 1.3, 1.8], 0.4, {
      at: [0, -2.5, 0],
      colour: WOOD,
      channels: { glow: 0.05, nightGlow: 0.25 },
    });
    model.cuboid([1.1, 0.85, 0.1], { at: [0, -2.5, 0.9], colour: MAGENTA, channels: BRIGHT_GLOW });
    model.mirrored(() => {
      model.centredCylinder(0.26, 0.1, {
        at: [1.1, -2.45, 0.9],
        turn: FACING,
        colour: YELLOW,
        channels: BRIGHT_GLOW,
        sides: 14,
        taper: 0.85,
      });
      model.cuboid([0.14, 1, 0.14], { at: [1.4, -1.7, 0.7], colour: TIMBER });
    });
  });
}

/** A dome on a flying tub. `arm` adds what makes each kind tell from the others by shape alone. */
function turret(arm: (model: ObjectBuilder) => void): BufferGeometry {
  return toyGeometry((model) => {
    model.ellipsoid([1.5, 1.45, 1.4], { at: [0, 0.2, 0], ...TINTED });
    model.lathe(
      [
        [0, -1.7],
        [1.1, -1.45],
        [1.75, -0.8],
        [1.75, -0.55],
      ],
      10,
      { colour: NAVY, channels: { glow: 0.05, nightGlow: 0.3 } },
    );
    model.centredCylinder(1.95, 0.3, { at: [0, -0.45, 0], colour: BRASS, sides: 14, taper: 0.85 });
    model.mirrored(() => {
      model.cuboid([1.1, 0.22, 0.4], { at: [2.2, -0.6, 0], colour: NAVY });
      model.centredCylinder(0.25, 0.7, { at: [2.7, -0.35, 0], colour: TIN });
    });
    arm(model);
  });
}

export function sentryModel(): BufferGeometry {
  return turret((model) => {
    addEyes(model, [0.55, 0.95, 1.05], 0.34, CHARCOAL);
    addCannon(model, 0.5, 1.3, [0, 0.1, 1]);
    model.centredCylinder(0.3, 0.4, { at: [0, 1.75, 0], colour: YELLOW, channels: BRIGHT_GLOW });
  });
}

export function sniperModel(): BufferGeometry {
  return turret((model) => {
    model.within({ at: [0, 0.85, 1.15] }, () => {
      model.torus(0.6, 0.14, { turn: FACING, colour: BRASS }, 12);
      model.ellipsoid([0.56, 0.56, 0.3], { colour: OFF_WHITE, channels: BRIGHT_GLOW, sides: 8 });
      model.cuboid([0.16, 0.9, 0.1], { at: [0, 0, 0.3], colour: RED });
      model.cuboid([0.9, 0.16, 0.1], { at: [0, 0, 0.3], colour: RED });
    });
    addCannon(model, 0.2, 2.6, [0, -0.05, 1]);
    model.cone(0.5, 1.7, { at: [0, 1.45, 0], colour: NAVY });
  });
}

export function flakModel(): BufferGeometry {
  return turret((model) => {
    addEyes(model, [0.5, 1.05, 0.98], 0.32, CHARCOAL);
    for (const side of [-1, 0, 1])
      model.within({ turn: [0, side * 0.55, 0] }, () => addCannon(model, 0.32, 1.1, [0, 0.15, 1.1]));
    model.mirrored(() => model.cone(0.35, 1.1, { at: [0.8, 1.2, 0], turn: [0, 0, -0.6], colour: CREAM }));
  });
}

export function frostModel(): BufferGeometry {
  return turret((model) => {
    addEyes(model, [0.52, 0.6, 1.22], 0.36, NAVY);
    model.cone(0.2, 1, { at: [0, 0.15, 1.3], turn: FACING, colour: 0xff8a1f });
    model.within({ at: [0, 2.5, 0] }, () =>
      model.around('z', 6, () => {
        model.cuboid([0.2, 1.1, 0.2], { at: [0, 0.55, 0], colour: OFF_WHITE, channels: BRIGHT_GLOW });
        model.cuboid([0.6, 0.16, 0.16], { at: [0, 0.75, 0], colour: ICE, channels: BRIGHT_GLOW });
      }),
    );
  });
}

/** A metre in radius, turning about y. */
export function rotorModel(): BufferGeometry {
  return toyGeometry((model) => {
    model.cuboid([2, 0.06, 0.26], { turn: [0.3, 0, 0], colour: OFF_WHITE });
    model.cuboid([0.26, 0.06, 2], { turn: [0, 0, 0.3], colour: OFF_WHITE });
    model.cone(0.2, 0.3, { colour: BRASS });
  });
}
