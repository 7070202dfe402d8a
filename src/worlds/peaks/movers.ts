// The cable car and the train.

import type { ObjectBuilder } from '#flyer/view/channels.ts';
import type { MoverModel } from '#flyer/view/objects/mover-models.ts';
import { CHARCOAL, CREAM, LAMP_YELLOW, OFF_WHITE, RED, STEEL_GREY, YELLOW } from '#flyer/view/palette.ts';
import { FRESH_SNOW } from './snow.ts';

const LIVERY = { colour: OFF_WHITE, channels: { tint: 1, glow: 0.12, nightGlow: 0.45 } };
const TRIM = { colour: CREAM, channels: { nightGlow: 0.45 } };
const GLAZING = { colour: 0x2a4a78, channels: { glow: 0.2 } };
const LAMPLIT = { colour: LAMP_YELLOW, channels: { glow: 0.6, nightGlow: 2 } };
const SIDEWAYS = [0, 0, Math.PI / 2] as const;
const LENGTHWAYS = [Math.PI / 2, 0, 0] as const;

function cableCar(model: ObjectBuilder): void {
  model.roundedBox([4.15, 1.5, 2.75], 0.45, { at: [0, -4.3, 0], ...LIVERY });
  model.cuboid([3.8, 1.3, 2.4], { at: [0, -3.05, 0], ...GLAZING });
  model.cuboid([4.2, 0.2, 2.8], { at: [0, -3.95, 0], ...TRIM });
  for (const x of [-1.9, -0.65, 0.65, 1.9]) model.cuboid([0.24, 1.3, 2.55], { at: [x, -3.05, 0], ...TRIM });
  model.cuboid([3.6, 0.22, 2.46], { at: [0, -2.6, 0], ...LAMPLIT });
  model.box([4.25, 0.45, 2.85], { at: [0, -2.25, 0], ...LIVERY }, 0.18);
  model.box([3.6, 0.35, 2.3], { at: [0, -1.95, 0], colour: FRESH_SNOW }, 0.16);
  model.cuboid([0.34, 2, 0.3], { at: [0, -0.9, 0.2], colour: CHARCOAL });
  model.cuboid([2.2, 0.3, 0.3], { at: [0, 0.15, 0.25], ...LIVERY });
  model.mirrored(() => {
    model.rod([1.4, -2, 0], [0, -0.8, 0], 0.09, { colour: CHARCOAL }, 4);
    model.centredCylinder(0.38, 0.3, { at: [0.85, 0.4, 0], turn: LENGTHWAYS, colour: STEEL_GREY });
  });
}

function addChassis(model: ObjectBuilder, radius: number, colour: number, axles: readonly number[]): void {
  model.cuboid([2.5, 0.6, 7.5], { at: [0, 0.6, 0], colour: CHARCOAL });
  for (const z of axles) model.centredCylinder(radius, 2.8, { at: [0, radius, z], turn: SIDEWAYS, colour });
}

function addCarriage(model: ObjectBuilder): void {
  addChassis(model, 0.45, STEEL_GREY, [-2.5, -1.4, 1.4, 2.5]);
  model.box([2.85, 1.1, 7], { at: [0, 1.35, 0], ...LIVERY }, 0.12);
  model.cuboid([2.75, 1.2, 6.9], { at: [0, 2.45, 0], ...TRIM });
  for (const z of [-2.4, -0.8, 0.8, 2.4]) model.cuboid([2.85, 0.85, 1.1], { at: [0, 2.4, z], ...GLAZING });
  for (const z of [-2.4, -0.8, 0.8, 2.4]) model.cuboid([2.9, 0.4, 1], { at: [0, 2.58, z], ...LAMPLIT });
  model.box([3.05, 0.55, 7.2], { at: [0, 3.2, 0], ...LIVERY }, 0.25);
}

function addEngine(model: ObjectBuilder): void {
  addChassis(model, 0.75, RED, [-2.2, -0.5, 1.2]);
  model.centredCylinder(1.2, 4.6, { at: [0, 2, -1.1], turn: LENGTHWAYS, sides: 10, ...LIVERY });
  for (const z of [-2.6, -1.2, 0.2])
    model.centredCylinder(1.26, 0.2, { at: [0, 2, z], turn: LENGTHWAYS, sides: 10, colour: YELLOW });
  model.box([2.85, 2.5, 2.3], { at: [0, 2.1, 2.3], ...LIVERY }, 0.12);
  model.cuboid([2.95, 0.9, 1.3], { at: [0, 2.6, 2.3], ...LAMPLIT });
  model.box([3.1, 0.35, 2.8], { at: [0, 3.45, 2.3], colour: CHARCOAL }, 0.15);
  model.centredCylinder(0.35, 1.3, { at: [0, 3.6, -2.6], taper: 1.8, colour: CHARCOAL });
  model.ellipsoid(0.5, { at: [0, 3.2, -0.6], sides: 6, colour: YELLOW });
  model.ellipsoid(0.42, { at: [0, 2.2, -3.5], sides: 6, ...LAMPLIT });
  model.cone(1.5, 1.3, { at: [0, 0.1, -3.3], sides: 4, colour: RED });
  // The steam lies low, as it does on a fast train.
  for (const [puff, radius] of [0.55, 0.75, 0.9, 0.75, 0.5].entries())
    model.ellipsoid([radius, radius * 0.85, radius * 1.3], {
      at: [0, 4.55 + 0.1 * puff, -2.3 + 1.7 * puff],
      sides: 7,
      colour: OFF_WHITE,
      channels: { glow: 0.35, flap: 0.12 },
    });
}

function train(model: ObjectBuilder): void {
  model.within({ at: [0, 0, -7.5] }, () => addEngine(model));
  for (const z of [0, 7.5]) model.within({ at: [0, 0, z] }, () => addCarriage(model));
}

export const PEAKS_MOVERS = {
  cableCar: { size: [4, 5, 2.6], tints: [RED, 0xffa01f], capacity: 24, build: cableCar },
  train: { size: [2.8, 3.4, 22], tints: [RED, 0x15805a], capacity: 4, build: train },
} as const satisfies Record<string, MoverModel>;
