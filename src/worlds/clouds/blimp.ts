// The moored airship. A plane meets it from behind, so its stern has the most to see.

import type { ObjectBuilder } from '#flyer/view/channels.ts';
import { MOVING_PROP_MODELS, type MoverModel } from '#flyer/view/objects/mover-models.ts';
import { CREAM, LAMP_YELLOW, OFF_WHITE, TIMBER } from '#flyer/view/palette.ts';
import { addLathe } from '#platform/model/faces.ts';
import { BRASSWORK } from '#worlds/flyer-parts/ornaments.ts';
import { AIRSHIP_BLUE, MIDNIGHT, PEACOCK } from './colours.ts';

/** From the nose to the stern. */
const ENVELOPE = [
  [0, -13.4],
  [1.6, -12.9],
  [3.4, -11.6],
  [4.55, -8.8],
  [4.7, 0],
  [4.55, 8.8],
  [3.5, 11.5],
  [1.6, 12.9],
  [0, 13.3],
] as const;
const CANVAS = { colour: CREAM, channels: { nightGlow: 0.4 } };
const LIVERY = { colour: OFF_WHITE, channels: { glow: 0.08, nightGlow: 0.5, tint: 1 } };
const LAMP = { colour: LAMP_YELLOW, channels: { glow: 1.2, nightGlow: 2 } };

function build(model: ObjectBuilder): void {
  model.within({ turn: [Math.PI / 2, 0, 0] }, () => {
    addLathe(model, [0, 0, 0], ENVELOPE, 16, (band, side) =>
      band === 0 || band === 7 ? BRASSWORK : side % 2 ? CANVAS : LIVERY,
    );
    for (const y of [-8.8, 0, 8.8]) model.torus(4.65, 0.2, { ...BRASSWORK, at: [0, y, 0] }, 16);
  });
  model.around('z', 4, () => {
    model.box([0.3, 2.6, 4.2], { at: [0, 4.3, 9.9], colour: MIDNIGHT }, 0.1);
    model.box([0.45, 0.4, 4.4], { ...BRASSWORK, at: [0, 5.5, 9.9] }, 0.1);
  });
  model.around('z', 3, () =>
    model.ellipsoid([0.4, 1.2, 0.12], { at: [0.1, 1.3, 13.6], colour: TIMBER, sides: 6 }),
  );
  model.ellipsoid(0.45, { ...LAMP, at: [0, 0, 13.6], sides: 6 });
  model.ellipsoid([1.1, 0.8, 3.2], { at: [0, -5.3, 0], colour: TIMBER, sides: 8 });
  model.box([1.7, 0.7, 4.2], { ...LAMP, at: [0, -4.8, 0] }, 0.1);
}

export const MOORED_AIRSHIP: MoverModel = {
  ...MOVING_PROP_MODELS.blimp,
  tints: [AIRSHIP_BLUE, PEACOCK],
  build,
};
