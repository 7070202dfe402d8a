import { CREAM, LAWN, NAVY, OFF_WHITE, RED, SKY_BLUE, YELLOW } from '#flyer/view/palette.ts';
import { blob, mirrored } from '#flyer/view/toy-parts.ts';
import type { Model } from '#platform/render/model.ts';
import type { DroneId } from '#sim/sortie/items.ts';
import { BRASS, bead, disc, eyes, FACING, rod, slab, spike, windingKey } from './parts.ts';

const trait = [0.1, 0.35];

/** A clockwork chick, whose beak is toward -z. Its wings beat under the herd material. */
function chick(model: Model, colour: number, wings: number): void {
  blob(model, [0.48, 0.46, 0.58], { colour, trait });
  model.within({ turn: [0, Math.PI, 0] }, () => {
    eyes(model, [0.2, 0.16, 0.44], 0.14);
    spike(model, 0.12, 0.3, { at: [0, -0.02, 0.52], turn: FACING, colour: 0xff8a1f });
  });
  mirrored(model, () =>
    bead(model, [0.42, 0.07, 0.26], {
      at: [0.68, 0.1, 0],
      turn: [0, 0, 0.2],
      colour: wings,
      trait: [...trait, 0, 0.1],
    }),
  );
  for (const turn of [-0.45, 0, 0.45])
    bead(model, [0.1, 0.05, 0.3], {
      at: [turn * 0.35, 0.14, 0.68],
      turn: [-0.5, turn, 0],
      colour: wings,
      trait,
    });
  windingKey(model, { at: [0, 0.36, 0.1], scale: 0.45 });
}

/** Each adds a drone, about 2 m across, to a model. */
export const WING_MODELS: Record<DroneId, (model: Model) => void> = {
  scout: (model) => chick(model, YELLOW, CREAM),
  gunner(model) {
    chick(model, SKY_BLUE, NAVY);
    mirrored(model, () => {
      rod(model, 0.11, 1, { at: [0.36, -0.36, -0.25], turn: FACING, colour: NAVY });
      rod(model, 0.15, 0.16, { at: [0.36, -0.36, -0.72], turn: FACING, colour: BRASS });
    });
  },
  medic(model) {
    chick(model, OFF_WHITE, LAWN);
    for (const z of [-0.3, 0.5]) {
      slab(model, [0.4, 0.13, 0.2], { at: [0, -0.16, z], colour: LAWN, trait: [0.6] });
      slab(model, [0.13, 0.4, 0.2], { at: [0, -0.16, z], colour: LAWN, trait: [0.6] });
    }
  },
  decoy(model) {
    chick(model, RED, OFF_WHITE);
    for (const [ring, colour] of [RED, OFF_WHITE, RED].entries())
      disc(model, 0.52 - ring * 0.17, 0.08 + ring * 0.04, { at: [0, -0.85, 0], turn: FACING, colour, trait });
  },
};
