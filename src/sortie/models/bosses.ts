// A limb reaches along +x from its pivot, and is the same front and back, so that a half turn makes the other one.

import type { BufferGeometry } from 'three/webgpu';
import { CHARCOAL, CREAM, NAVY, OFF_WHITE, RED, YELLOW } from '#flyer/view/palette.ts';
import { blob, mirrored } from '#flyer/view/toy-parts.ts';
import {
  around,
  BRASS,
  bead,
  cannon,
  disc,
  eyes,
  FACING,
  globe,
  hoop,
  ICE,
  LIT,
  lump,
  MAGENTA,
  modelled,
  rod,
  slab,
  spike,
  TINTED,
  windingKey,
} from './parts.ts';

const ORANGE = 0xff8a1f;
const ROYAL = 0x2f5fe0;
const SOFT = [0.15, 0.35];

/** An alarm clock that is also an owl. */
export function owlModel(): BufferGeometry {
  return modelled((model) => {
    globe(model, [4.1, 4.5, 3.4], TINTED);
    mirrored(model, () => {
      disc(model, 1.85, 0.7, {
        at: [1.6, 1.75, 2.7],
        turn: [Math.PI / 2 - 0.2, 0.3, 0],
        colour: CREAM,
        trait: SOFT,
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
          { colour: BRASS, trait: SOFT },
        );
        bead(model, 0.35, { at: [0, 1.8, 0], colour: RED });
      });
      for (const toe of [-0.5, 0, 0.5])
        bead(model, [0.32, 0.8, 0.4], { at: [1.6 + toe, -4.6, 1], turn: [0, 0, toe * 0.7], colour: ORANGE });
    });
    eyes(model, [1.55, 1.7, 3.15], 1.15, NAVY, YELLOW);
    spike(model, 0.65, 1.7, { at: [0, 1, 3.4], turn: [2.5, 0, 0], colour: ORANGE });
    windingKey(model, { at: [0, 4.2, -0.5], scale: 2.4 });
    model.within({ at: [0, -1.9, 3], turn: [0.3, 0, 0] }, () => {
      disc(model, 2, 0.5, { turn: FACING, colour: OFF_WHITE, trait: SOFT });
      hoop(model, 2.01, 0.24, { at: [0, 0, 0.15], colour: BRASS });
      around(model, 12, (hour) =>
        slab(model, [0.16, hour % 3 ? 0.2 : 0.42, 0.1], { at: [0, 1.4, 0.27], colour: CHARCOAL }),
      );
      for (const [turn, length] of [
        [1, 0.85],
        [-1, 1.25],
      ] as const)
        model.within({ turn: [0, 0, turn] }, () =>
          spike(model, 0.16, length, { at: [0, 0, 0.32], colour: CHARCOAL }),
        );
      bead(model, 0.3, { at: [0, 0, 0.3], colour: MAGENTA, trait: LIT });
    });
  });
}

export function owlWing(): BufferGeometry {
  return modelled((model) => {
    for (let feather = 0; feather < 5; feather++)
      model.within({ turn: [0, 0, 0.25 - 0.27 * feather] }, () => {
        const length = 2.5 - 0.25 * feather;
        blob(model, [length, 0.6, 0.25], {
          at: [length, 0, 0],
          colour: feather % 2 ? BRASS : CREAM,
          trait: SOFT,
        });
      });
    blob(model, [1.9, 1.2, 0.55], { at: [1.2, -0.15, 0], ...TINTED });
  });
}

/** A crab of rock, with a crown of crystal. */
export function crabModel(): BufferGeometry {
  return modelled((model) => {
    lump(model, [4.9, 3.3, 3.4], TINTED);
    lump(model, [3.6, 1.7, 2.6], { at: [0, -1.7, 1], colour: CREAM, trait: SOFT });
    eyes(model, [1.6, 2.4, 2.6], 1, CHARCOAL);
    model.box([3.6, 1.1, 1], 0.4, { at: [0, -0.1, 3.1], colour: CHARCOAL });
    slab(model, [1.4, 0.3, 0.1], { at: [0, -0.25, 3.62], colour: MAGENTA, trait: LIT });
    mirrored(model, () => {
      for (const x of [0.45, 1.25])
        spike(model, 0.34, 0.7, {
          at: [x, 0.45, 3.55],
          turn: [Math.PI, 0, 0],
          colour: OFF_WHITE,
          trait: SOFT,
        });
      for (const leg of [0, 1, 2])
        model.within(
          { at: [2.2 + leg * 0.8, -1.9 + leg * 0.4, -leg * 0.6], turn: [0, 0, 0.3 + 0.35 * leg] },
          () => {
            bead(model, [0.5, 1.2, 0.5], { at: [0, -0.9, 0], ...TINTED });
            spike(model, 0.42, 1.6, { at: [0, -1.8, 0], turn: [0, 0, Math.PI - 0.6], colour: NAVY });
          },
        );
    });
    model.within({ at: [0, 3.5, 0], turn: [0, 0, 0.12] }, () => {
      disc(model, 1.7, 1, { turn: [Math.PI, 0, 0], colour: BRASS, trait: SOFT });
      for (let point = 0; point < 7; point++)
        model.within({ turn: [0, (2 * Math.PI * point) / 7, 0] }, () =>
          spike(model, 0.5, 1.7, { at: [0, 0.4, 1.25], turn: [0.25, 0, 0], colour: ICE, trait: LIT }),
        );
    });
  });
}

export function crabClaw(): BufferGeometry {
  return modelled((model) => {
    lump(model, [1.3, 0.7, 0.7], { at: [1, 0, 0], colour: NAVY });
    lump(model, [1.5, 1.7, 1.3], { at: [2.7, 0.9, 0], ...TINTED });
    for (const jaw of [-1, 1])
      model.within({ at: [2.8 + 0.75 * jaw, 1.7, 0], turn: [0, 0, -0.15 * jaw] }, () => {
        lump(model, [0.7, 1.2, 0.8], { at: [0, 0.6, 0], ...TINTED });
        spike(model, 0.55, 1.3, { at: [0, 1.4, 0], turn: [0, 0, 0.55 * jaw], colour: CREAM, trait: SOFT });
      });
  });
}

/** A pufferfish in an admiral's hat. */
export function pufferModel(): BufferGeometry {
  return modelled((model) => {
    globe(model, [4.2, 4, 3.8], TINTED);
    globe(model, [3.7, 2.9, 3.4], { at: [0, -1.25, 0.45], colour: CREAM, trait: SOFT });
    for (const [tilt, count] of [
      [0.05, 16],
      [0.55, 12],
      [-0.5, 10],
    ] as const)
      around(model, count, (index) =>
        model.within({ turn: [tilt, 0, tilt] }, () =>
          spike(model, 0.38, 1.3, { at: [0, 3.8, 0], colour: index % 2 ? ORANGE : OFF_WHITE, trait: SOFT }),
        ),
      );
    eyes(model, [1.65, 1.2, 3.1], 1.1, NAVY);
    hoop(model, 1.3, 0.14, { at: [1.65, 1.2, 3.75], colour: BRASS, trait: SOFT });
    hoop(model, 0.8, 0.36, { at: [0, -1.2, 3.85], colour: RED, trait: SOFT });
    cannon(model, 0.5, 0.7, [0, -1.2, 3.5]);
    mirrored(model, () =>
      blob(model, [1.2, 0.36, 0.36], {
        at: [1.05, -0.3, 3.85],
        turn: [0, 0.2, -0.2],
        colour: OFF_WHITE,
        trait: SOFT,
      }),
    );
    model.within({ at: [0, 3.9, 1], turn: [0.15, 0, -0.1] }, () => {
      globe(model, [2.1, 2, 1.2], { at: [0, 0.4, 0], colour: ROYAL, trait: SOFT });
      globe(model, [3.9, 0.8, 1.4], { colour: ROYAL, trait: SOFT });
      hoop(model, 2.05, 0.16, { at: [0, 0.4, 0.3], colour: BRASS, trait: LIT }, Math.PI);
      rod(model, 0.55, 0.2, { at: [0, 1.2, 1.15], turn: FACING, colour: YELLOW, trait: LIT });
    });
  });
}

export function pufferFin(): BufferGeometry {
  return modelled((model) => {
    for (let ray = -2; ray <= 2; ray++)
      model.within({ turn: [0, 0, ray * 0.26] }, () =>
        blob(model, [1.7, 0.45, 0.2], { at: [1.6, 0, 0], colour: ray % 2 ? YELLOW : ORANGE, trait: SOFT }),
      );
  });
}
