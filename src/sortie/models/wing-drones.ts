import type { ObjectBuilder } from '#flyer/view/channels.ts';
import { CREAM, LAWN, NAVY, OFF_WHITE, RED, SKY_BLUE, YELLOW } from '#flyer/view/palette.ts';
import type { DroneId } from '#sim/sortie/items.ts';
import { addEyes, addWindingKey, BRASS, FACING } from './fittings.ts';

const channels = { glow: 0.1, nightGlow: 0.35 };

/** A clockwork chick, whose beak is toward -z. The shader beats its wings. */
function chick(model: ObjectBuilder, colour: number, wings: number): void {
  model.ellipsoid([0.48, 0.46, 0.58], { colour, channels });
  model.within({ turn: [0, Math.PI, 0] }, () => {
    addEyes(model, [0.2, 0.16, 0.44], 0.14);
    model.cone(0.12, 0.3, { at: [0, -0.02, 0.52], turn: FACING, colour: 0xff8a1f });
  });
  model.mirrored(() =>
    model.ellipsoid([0.42, 0.07, 0.26], {
      at: [0.68, 0.1, 0],
      turn: [0, 0, 0.2],
      colour: wings,
      channels: { ...channels, flap: 0.1 },
      sides: 8,
    }),
  );
  for (const turn of [-0.45, 0, 0.45])
    model.ellipsoid([0.1, 0.05, 0.3], {
      at: [turn * 0.35, 0.14, 0.68],
      turn: [-0.5, turn, 0],
      colour: wings,
      channels,
      sides: 8,
    });
  addWindingKey(model, { at: [0, 0.36, 0.1], scale: 0.45 });
}

/** Each adds a drone, about 2 m across, to a model. */
export const WING_MODELS: Record<DroneId, (model: ObjectBuilder) => void> = {
  scout: (model) => chick(model, YELLOW, CREAM),
  gunner(model) {
    chick(model, SKY_BLUE, NAVY);
    model.mirrored(() => {
      model.centredCylinder(0.11, 1, { at: [0.36, -0.36, -0.25], turn: FACING, colour: NAVY });
      model.centredCylinder(0.15, 0.16, { at: [0.36, -0.36, -0.72], turn: FACING, colour: BRASS });
    });
  },
  medic(model) {
    chick(model, OFF_WHITE, LAWN);
    for (const z of [-0.3, 0.5]) {
      model.cuboid([0.4, 0.13, 0.2], { at: [0, -0.16, z], colour: LAWN, channels: { glow: 0.6 } });
      model.cuboid([0.13, 0.4, 0.2], { at: [0, -0.16, z], colour: LAWN, channels: { glow: 0.6 } });
    }
  },
  decoy(model) {
    chick(model, RED, OFF_WHITE);
    for (const [ring, colour] of [RED, OFF_WHITE, RED].entries())
      model.centredCylinder(0.52 - ring * 0.17, 0.08 + ring * 0.04, {
        at: [0, -0.85, 0],
        turn: FACING,
        colour,
        channels,
        sides: 14,
        taper: 0.85,
      });
  },
};
