import type { BufferGeometry } from 'three/webgpu';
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
import { blob, mirrored } from '#flyer/view/toy-parts.ts';
import type { Model } from '#platform/render/model.ts';
import type { DepositName } from '#sim/sortie/loot/deposits.ts';
import type { Drop } from '#sim/sortie/state.ts';
import {
  around,
  BRASS,
  disc,
  FACING,
  hoop,
  ICE,
  LIT,
  lump,
  modelled,
  rod,
  slab,
  spike,
  TIN,
  windingKey,
} from './parts.ts';

const trait = [0.45, 0.3];
const BALSA = 0xf0cf94;

/** Each is about a metre across. */
export const DROP_MODELS: Record<Exclude<Drop['prize'], 'chest'>, (model: Model) => void> = {
  scrap(model) {
    around(model, 6, () => slab(model, [0.58, 0.24, 0.3], { at: [0, 0.38, 0], colour: TIN, trait }));
  },
  cog(model) {
    rod(model, 0.42, 0.24, { turn: FACING, colour: BRASS, trait });
    around(model, 4, (tooth) =>
      slab(model, [0.22, 1.16, 0.2], { turn: [0, 0, (tooth * Math.PI) / 4], colour: BRASS, trait }),
    );
    slab(model, [0.22, 0.22, 0.3], { colour: TIMBER });
  },
  spring(model) {
    for (let turn = 0; turn < 5; turn++)
      slab(model, [0.75, 0.12, 0.5], {
        at: [0, 0.22 * turn - 0.44, 0],
        turn: [0, 0, turn % 2 ? 0.3 : -0.3],
        colour: SKY_BLUE,
        trait,
      });
  },
  crystal(model) {
    for (const turn of [0, Math.PI]) spike(model, 0.4, 0.65, { turn: [turn, 0, 0], colour: ICE, trait });
  },
  balsa(model) {
    for (const turn of [0.5, 0.9])
      slab(model, [1.2, 0.3, 0.15], {
        at: [0, 0, turn * 0.4 - 0.3],
        turn: [0, 0, turn],
        colour: BALSA,
        trait,
      });
  },
  battery(model) {
    rod(model, 0.3, 0.6, { at: [0, -0.18, 0], colour: TEAL, trait });
    rod(model, 0.31, 0.3, { at: [0, 0.27, 0], colour: BRASS, trait });
    slab(model, [0.2, 0.14, 0.2], { at: [0, 0.48, 0], colour: TIN, trait });
  },
  core: (model) => windingKey(model, { at: [0, -0.7, 0], scale: 1.3, trait: LIT }),
  repair(model) {
    slab(model, [0.9, 0.9, 0.3], { colour: OFF_WHITE, trait });
    around(model, 2, (arm) =>
      slab(model, [0.7, 0.24, 0.36], { turn: [0, 0, (arm * Math.PI) / 2], colour: LAWN, trait }),
    );
  },
  energy(model) {
    around(model, 2, () =>
      spike(model, 0.26, 0.85, { at: [-0.12, -0.1, 0], turn: [0, 0, -0.4], colour: YELLOW, trait: LIT }),
    );
  },
};

export function chestModel(): BufferGeometry {
  return modelled((model) => {
    model.box([2.6, 1.3, 1.7], 0.15, { at: [0, -0.45, 0], colour: WOOD, trait });
    disc(model, 0.88, 2.6, { at: [0, 0.2, 0], turn: [0, 0, Math.PI / 2], colour: RED, trait });
    mirrored(model, () => {
      hoop(
        model,
        0.86,
        0.12,
        { at: [0.9, 0.2, 0], turn: [0, Math.PI / 2, 0], colour: BRASS, trait: LIT },
        Math.PI,
      );
      slab(model, [0.24, 1.36, 1.8], { at: [0.9, -0.45, 0], colour: BRASS, trait: LIT });
    });
    slab(model, [2.66, 0.16, 1.8], { at: [0, 0.2, 0], colour: BRASS, trait: LIT });
    model.box([0.5, 0.6, 0.2], 0.08, { at: [0, 0, 0.9], colour: YELLOW, trait: LIT });
    slab(model, [0.1, 0.26, 0.1], { at: [0, -0.03, 0.98], colour: CHARCOAL });
  });
}

function underBalloons(cargo: (model: Model) => void): BufferGeometry {
  return modelled((model) => {
    cargo(model);
    for (const [lean, colour] of [
      [0.3, YELLOW],
      [0, LAWN],
      [-0.3, CREAM],
    ] as const)
      model.within({ turn: [lean === 0 ? -0.2 : 0.1, 0, lean] }, () => {
        slab(model, [0.05, 2, 0.05], { at: [0, 1.6, 0], colour: OFF_WHITE });
        blob(model, [0.7, 0.85, 0.7], { at: [0, lean === 0 ? 3.5 : 3.1, 0], colour, trait });
      });
  });
}

export const DEPOSIT_MODELS: Record<DepositName, () => BufferGeometry> = {
  geode: () =>
    underBalloons((model) => {
      lump(model, [1.4, 1.25, 1], { colour: 0xa88f7c });
      disc(model, 1, 0.3, { at: [0, 0, 0.85], turn: FACING, colour: 0x5a2fb0, trait });
      around(model, 7, (index) =>
        spike(model, 0.26, 0.8, {
          at: [0, 0.55, 0.9],
          turn: [1.2, 0, 0],
          colour: index % 2 ? ICE : 0xe0a8ff,
          trait: LIT,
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
        rod(model, 0.66, 2.6, { at: [x, y, 0], turn: FACING, colour: TIMBER });
        rod(model, 0.54, 2.7, { at: [x, y, 0], turn: FACING, colour: BALSA, trait });
        rod(model, 0.22, 2.76, { at: [x, y, 0], turn: FACING, colour: WOOD });
      }
      hoop(model, 1.3, 0.09, { at: [0, -0.1, 0.6], colour: RED });
    }),
  safe: () =>
    underBalloons((model) => {
      model.box([2.2, 2.3, 1.8], 0.25, { colour: NAVY, trait });
      model.box([1.7, 1.8, 0.3], 0.1, { at: [0, 0, 0.85], colour: TEAL, trait });
      hoop(model, 0.45, 0.09, { at: [0, 0, 1.1], colour: BRASS, trait });
      around(model, 3, () => slab(model, [0.12, 1.2, 0.1], { at: [0, 0, 1.1], colour: BRASS, trait }));
    }),
};
