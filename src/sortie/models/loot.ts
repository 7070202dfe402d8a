// The models of drops, chests and deposits.

import type { BufferGeometry } from 'three/webgpu';
import type { ObjectBuilder } from '#flyer/view/channels.ts';
import {
  CHARCOAL,
  CREAM,
  LAWN,
  NAVY,
  OFF_WHITE,
  RED,
  SKY_BLUE,
  TEAL,
  TIMBER,
  WOOD,
  YELLOW,
} from '#flyer/view/palette.ts';
import type { DepositName } from '#sim/sortie/loot/deposits.ts';
import type { LootDrop } from '#sim/sortie/state.ts';
import {
  addStone,
  addWindingKey,
  BRASS,
  BRIGHT_GLOW,
  FACING,
  ICE,
  ORANGE,
  TIN,
  toyGeometry,
} from './fittings.ts';

const channels = { glow: 0.45, nightGlow: 0.3 };
const BALSA = 0xf0cf94;

/** A paper packet with a shoot, in the colour of what it grows. */
function seedPacket(colour: number): (model: ObjectBuilder) => void {
  return (model) => {
    model.cuboid([0.7, 0.75, 0.16], { at: [0, -0.2, 0], colour: CREAM, channels });
    model.centredCylinder(0.22, 0.2, { at: [0, -0.2, 0], turn: FACING, colour, channels });
    model.mirrored(() =>
      model.cone(0.17, 0.55, { at: [0, 0.15, 0], turn: [0, 0, -0.6], colour: LAWN, channels }),
    );
  };
}

/** Each is about a metre across. */
export const DROP_MODELS: Record<Exclude<LootDrop['prize'], 'chest'>, (model: ObjectBuilder) => void> = {
  scrap(model) {
    model.around('z', 6, () => model.cuboid([0.58, 0.24, 0.3], { at: [0, 0.38, 0], colour: TIN, channels }));
  },
  cog(model) {
    model.centredCylinder(0.42, 0.24, { turn: FACING, colour: BRASS, channels });
    model.around('z', 4, (tooth) =>
      model.cuboid([0.22, 1.16, 0.2], { turn: [0, 0, (tooth * Math.PI) / 4], colour: BRASS, channels }),
    );
    model.cuboid([0.22, 0.22, 0.3], { colour: TIMBER });
  },
  spring(model) {
    for (let turn = 0; turn < 5; turn++)
      model.cuboid([0.75, 0.12, 0.5], {
        at: [0, 0.22 * turn - 0.44, 0],
        turn: [0, 0, turn % 2 ? 0.3 : -0.3],
        colour: SKY_BLUE,
        channels,
      });
  },
  crystal(model) {
    for (const turn of [0, Math.PI]) model.cone(0.4, 0.65, { turn: [turn, 0, 0], colour: ICE, channels });
  },
  balsa(model) {
    for (const turn of [0.5, 0.9])
      model.cuboid([1.2, 0.3, 0.15], {
        at: [0, 0, turn * 0.4 - 0.3],
        turn: [0, 0, turn],
        colour: BALSA,
        channels,
      });
  },
  battery(model) {
    model.centredCylinder(0.3, 0.6, { at: [0, -0.18, 0], colour: TEAL, channels });
    model.centredCylinder(0.31, 0.3, { at: [0, 0.27, 0], colour: BRASS, channels });
    model.cuboid([0.2, 0.14, 0.2], { at: [0, 0.48, 0], colour: TIN, channels });
  },
  core: (model) => addWindingKey(model, { at: [0, -0.7, 0], scale: 1.3, channels: BRIGHT_GLOW }),
  sunflowerSeed: seedPacket(YELLOW),
  chilliSeed: seedPacket(RED),
  pumpkinSeed: seedPacket(ORANGE),
  repair(model) {
    model.cuboid([0.9, 0.9, 0.3], { colour: OFF_WHITE, channels });
    model.around('z', 2, (arm) =>
      model.cuboid([0.7, 0.24, 0.36], { turn: [0, 0, (arm * Math.PI) / 2], colour: LAWN, channels }),
    );
  },
  energy(model) {
    model.around('z', 2, () =>
      model.cone(0.26, 0.85, {
        at: [-0.12, -0.1, 0],
        turn: [0, 0, -0.4],
        colour: YELLOW,
        channels: BRIGHT_GLOW,
      }),
    );
  },
};

export function chestModel(): BufferGeometry {
  return toyGeometry((model) => {
    model.roundedBox([2.6, 1.3, 1.7], 0.15, { at: [0, -0.45, 0], colour: WOOD, channels });
    model.centredCylinder(0.88, 2.6, {
      at: [0, 0.2, 0],
      turn: [0, 0, Math.PI / 2],
      colour: RED,
      channels,
      sides: 14,
      taper: 0.85,
    });
    model.mirrored(() => {
      model.torus(
        0.86,
        0.12,
        {
          at: [0.9, 0.2, 0],
          turn: [Math.PI / 2, Math.PI / 2, 0],
          colour: BRASS,
          channels: BRIGHT_GLOW,
        },
        12,
        Math.PI,
      );
      model.cuboid([0.24, 1.36, 1.8], { at: [0.9, -0.45, 0], colour: BRASS, channels: BRIGHT_GLOW });
    });
    model.cuboid([2.66, 0.16, 1.8], { at: [0, 0.2, 0], colour: BRASS, channels: BRIGHT_GLOW });
    model.roundedBox([0.5, 0.6, 0.2], 0.08, { at: [0, 0, 0.9], colour: YELLOW, channels: BRIGHT_GLOW });
    model.cuboid([0.1, 0.26, 0.1], { at: [0, -0.03, 0.98], colour: CHARCOAL });
  });
}

function underBalloons(cargo: (model: ObjectBuilder) => void): BufferGeometry {
  return toyGeometry((model) => {
    cargo(model);
    for (const [lean, colour] of [
      [0.3, YELLOW],
      [0, LAWN],
      [-0.3, CREAM],
    ] as const)
      model.within({ turn: [lean === 0 ? -0.2 : 0.1, 0, lean] }, () => {
        model.cuboid([0.05, 2, 0.05], { at: [0, 1.6, 0], colour: OFF_WHITE });
        model.ellipsoid([0.7, 0.85, 0.7], { at: [0, lean === 0 ? 3.5 : 3.1, 0], colour, channels });
      });
  });
}

export const DEPOSIT_MODELS: Record<DepositName, () => BufferGeometry> = {
  geode: () =>
    underBalloons((model) => {
      addStone(model, [1.4, 1.25, 1], { colour: 0xa88f7c });
      model.centredCylinder(1, 0.3, {
        at: [0, 0, 0.85],
        turn: FACING,
        colour: 0x5a2fb0,
        channels,
        sides: 14,
        taper: 0.85,
      });
      model.around('z', 7, (index) =>
        model.cone(0.26, 0.8, {
          at: [0, 0.55, 0.9],
          turn: [1.2, 0, 0],
          colour: index % 2 ? ICE : 0xe0a8ff,
          channels: BRIGHT_GLOW,
        }),
      );
    }),
  logs: () =>
    underBalloons((model) => {
      for (const [x, y] of [
        [-0.62, -0.45],
        [0.62, -0.45],
        [0, 0.6],
      ] as const) {
        model.centredCylinder(0.66, 2.6, { at: [x, y, 0], turn: FACING, colour: TIMBER });
        model.centredCylinder(0.54, 2.7, { at: [x, y, 0], turn: FACING, colour: BALSA, channels });
        model.centredCylinder(0.22, 2.76, { at: [x, y, 0], turn: FACING, colour: WOOD });
      }
      model.torus(1.3, 0.09, { at: [0, -0.1, 0.6], turn: FACING, colour: RED }, 12);
    }),
  safe: () =>
    underBalloons((model) => {
      model.roundedBox([2.2, 2.3, 1.8], 0.25, { colour: NAVY, channels });
      model.roundedBox([1.7, 1.8, 0.3], 0.1, { at: [0, 0, 0.85], colour: TEAL, channels });
      model.torus(0.45, 0.09, { at: [0, 0, 1.1], turn: FACING, colour: BRASS, channels }, 12);
      model.around('z', 3, () =>
        model.cuboid([0.12, 1.2, 0.1], { at: [0, 0, 1.1], colour: BRASS, channels }),
      );
    }),
};
