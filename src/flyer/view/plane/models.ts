// The five planes that a player can fly.

import { type BufferGeometry, TorusGeometry } from 'three/webgpu';
import { addAerofoil, addSpindle } from '#flyer/view/airframe.ts';
import { OBJECT_CHANNELS, type ObjectBuilder } from '#flyer/view/channels.ts';
import {
  CHARCOAL,
  CREAM,
  NAVY,
  OFF_WHITE,
  RED,
  SKY_BLUE,
  STEEL_GREY,
  TIMBER,
  YELLOW,
} from '#flyer/view/palette.ts';
import { MeshBuilder } from '#platform/model/mesh-builder.ts';
import type { Triple } from '#platform/model/transform.ts';
import { PLANE_CONTROLS } from '#shaders/flyer/hinges.ts';
import { type Outfit, PAINTS, type PlaneModelId, type PlanePaint } from './outfits.ts';

export const PROPELLER = { z: -1.58, radius: 0.95 };
const GLASS = { gloss: 1 };
const LIGHT = { glow: 2.5 };

function fuselage(model: ObjectBuilder, { body, wing, trim }: PlanePaint, girth: number): void {
  const profile = [
    [0, -1.85],
    [0.2, -1.76],
    [0.33, -1.52],
    [0.39, -1.2],
    [0.44, -0.95],
    [0.48, -0.75],
    [0.58, -0.1],
    [0.62, 0.45],
    [0.61, 0.85],
    [0.64, 0.9],
    [0.62, 1.2],
    [0.5, 1.4],
    [0.36, 1.43],
    [0, 1.36],
  ] as const;
  addSpindle(model, profile, { 0: body, 4: wing, 5: body, 8: trim, 12: CHARCOAL }, 16, {
    scale: [girth, girth, 1],
  });
  const channels = { control: PLANE_CONTROLS.propeller };
  model.ellipsoid([0.22, 0.22, 0.34], { at: [0, 0, PROPELLER.z], colour: body, channels });
  model.mirrored((side) => {
    model.ellipsoid([0.48, 0.11, 0.04], {
      at: [0.47, 0, PROPELLER.z],
      turn: [side * 0.4, 0, 0],
      colour: TIMBER,
      channels,
    });
    for (const z of [-0.75, -0.55])
      model.ellipsoid([0.13, 0.07, 0.09], {
        at: [0.6 * girth, 0.2, z],
        turn: [0, -0.7, 0],
        colour: STEEL_GREY,
        sides: 7,
      });
  });
}

/** A canary in a flying cap, whose scarf streams with the rudder. */
function pilot(model: ObjectBuilder, at: Triple): void {
  model.within({ at }, () => {
    const rim = new TorusGeometry(0.33, 0.07, 6, 14);
    model.add(rim, { turn: [Math.PI / 2, 0, 0], scale: [1, 1.2, 1], colour: TIMBER });
    model.ellipsoid([0.33, 0.06, 0.4], { colour: CHARCOAL });
    model.ellipsoid([0.34, 0.27, 0.07], {
      at: [0, 0.06, -0.47],
      turn: [0.45, 0, 0],
      colour: SKY_BLUE,
      channels: GLASS,
    });
    model.ellipsoid(0.25, { at: [0, 0.28, 0], colour: YELLOW });
    model.ellipsoid([0.26, 0.2, 0.26], { at: [0, 0.38, 0.03], colour: 0x96562c });
    model.ellipsoid([0.08, 0.06, 0.16], { at: [0, 0.24, -0.27], colour: 0xff7a14, sides: 7 });
    model.ellipsoid([0.24, 0.08, 0.24], { at: [0, 0.1, 0], colour: OFF_WHITE });
    const channels = { control: PLANE_CONTROLS.rudder, hinge: at[2] + 0.2 };
    model.ellipsoid([0.1, 0.04, 0.36], {
      at: [0.14, 0.2, 0.5],
      turn: [-0.2, 0.3, 0],
      colour: OFF_WHITE,
      channels,
    });
    model.mirrored(() => {
      model.ellipsoid([0.1, 0.1, 0.06], {
        at: [0.11, 0.36, -0.2],
        turn: [0, -0.4, 0],
        colour: CREAM,
        sides: 7,
      });
      model.ellipsoid(0.05, { at: [0.125, 0.36, -0.24], colour: CHARCOAL, channels: GLASS, sides: 7 });
    });
  });
}

function wings(
  model: ObjectBuilder,
  { body, wing, trim }: PlanePaint,
  span: number,
  y: number,
  chord: number,
  sweep = 0,
): void {
  model.mirrored((side) => {
    const colours = [wing, trim, wing, body] as const;
    const turn = [0, -sweep, 0.025] as const;
    addAerofoil(model, { length: 2 * span, chord, thickness: 0.3, colours, at: [0, y, -0.2 - sweep], turn });
    const hinge = chord / 2 - 0.3 + 0.2 * sweep;
    const channels = { control: PLANE_CONTROLS.aileron, hinge: hinge };
    model.roundedBox([0.95 * span, 0.08, 0.4], 0.04, {
      at: [1.17 * span, y + 0.04, hinge + 0.15],
      turn,
      colour: body,
      channels,
    });
    model.ellipsoid(0.07, {
      at: [2 * span - 0.02, y + 0.05, sweep - 0.2],
      colour: side > 0 ? 0x40ff80 : RED,
      channels: LIGHT,
      sides: 7,
    });
  });
}

function tailplane(model: ObjectBuilder, { body, wing, trim }: PlanePaint, length: number): void {
  model.mirrored(() => {
    addAerofoil(model, {
      length,
      chord: 0.6,
      thickness: 0.16,
      colours: [wing, wing, wing, body],
      at: [0, 0.1, 1.42],
    });
    const channels = { control: PLANE_CONTROLS.elevator, hinge: 1.64 };
    model.roundedBox([length * 0.62, 0.07, 0.32], 0.03, {
      at: [length * 0.54, 0.1, 1.78],
      colour: trim,
      channels,
    });
  });
  model.ellipsoid(0.07, { at: [0, 0, 1.87], colour: OFF_WHITE, channels: LIGHT, sides: 7 });
}

function fin(
  model: ObjectBuilder,
  { body, wing, trim }: PlanePaint,
  x: number,
  length: number,
  lean = 0,
): void {
  model.within({ at: [x, 0.1, 0], turn: [0, 0, -lean] }, () => {
    const colours = [body, wing, body, trim] as const;
    addAerofoil(model, {
      length,
      chord: 0.72,
      thickness: 0.18,
      colours,
      at: [0, 0, 1.38],
      turn: [0.15, 0, Math.PI / 2],
    });
    const channels = { control: PLANE_CONTROLS.rudder, hinge: 1.7 };
    model.roundedBox([0.07, length * 0.62, 0.34], 0.03, {
      at: [0, length * 0.52, 1.86],
      colour: wing,
      channels,
    });
  });
}

function wheels(model: ObjectBuilder, { body }: PlanePaint, drop: number): void {
  model.mirrored(() => {
    model.roundedBox([0.08, 0.6, 0.2], 0.03, {
      at: [0.55, 0.32 - drop, -0.5],
      turn: [0, 0, 0.35],
      colour: NAVY,
    });
    model.ellipsoid([0.16, 0.19, 0.38], { at: [0.66, -drop, -0.45], colour: body });
    model.ellipsoid([0.11, 0.21, 0.21], { at: [0.66, -drop - 0.1, -0.5], colour: CHARCOAL });
  });
}

const BUILDERS: Record<PlaneModelId, (model: ObjectBuilder, paint: PlanePaint, span: number) => void> = {
  sparrow(model, paint, span) {
    fuselage(model, paint, 1);
    wings(model, paint, span, -0.03, 1.25);
    tailplane(model, paint, 0.95);
    fin(model, paint, 0, 0.9);
    wheels(model, paint, 0.72);
    pilot(model, [0, 0.57, 0]);
  },
  bumble(model, paint, span) {
    fuselage(model, paint, 1.12);
    wings(model, paint, span, -0.03, 1.1);
    model.within({ at: [0, 0, -0.3] }, () => wings(model, paint, span, 1.05, 1.05));
    model.mirrored(() => {
      for (const x of [0.45, 1.45 * span])
        model.roundedBox([0.08, 1.1, 0.22], 0.03, {
          at: [x, 0.53, -0.35],
          turn: [-0.27, 0, 0],
          colour: NAVY,
        });
    });
    tailplane(model, paint, 0.85);
    fin(model, paint, 0, 0.8);
    wheels(model, paint, 0.78);
    pilot(model, [0, 0.58, 0.4]);
  },
  puffin(model, paint, span) {
    fuselage(model, paint, 1.08);
    wings(model, paint, span, -0.03, 1.35);
    model.mirrored(() => {
      const float = [
        [0, -1.1],
        [0.17, -0.7],
        [0.25, 0],
        [0.25, 0.6],
        [0.18, 0.95],
        [0, 1.1],
      ] as const;
      addSpindle(model, float, { 0: paint.trim, 3: paint.body }, 10, { at: [0.85, -0.78, -0.2] });
      for (const z of [-0.55, 0.15])
        model.roundedBox([0.08, 0.6, 0.16], 0.03, { at: [0.85, -0.35, z], colour: NAVY });
    });
    tailplane(model, paint, 0.9);
    fin(model, paint, 0, 1.05);
    pilot(model, [0, 0.62, -0.1]);
  },
  swift(model, paint, span) {
    fuselage(model, paint, 0.95);
    wings(model, paint, span, -0.03, 1.4, 0.22);
    model.mirrored(() => {
      fin(model, paint, 0.05, 1.1, 0.8);
      model.ellipsoid([0.14, 0.14, 0.6], { at: [2 * span - 0.1, 0.02, 0.15], colour: paint.trim });
    });
    model.ellipsoid([0.33, 0.4, 0.8], { at: [0, 0.48, 0], colour: 0x2f8fe0, channels: GLASS });
    model.ellipsoid([0.35, 0.42, 0.1], { at: [0, 0.48, 0.1], colour: paint.wing });
    tailplane(model, paint, 0.55);
  },
  heron(model, paint, span) {
    fuselage(model, paint, 1);
    wings(model, paint, span, -0.03, 1.2);
    model.mirrored(() => {
      const boom = [
        [0, -1.8],
        [0.12, -1.5],
        [0.17, -0.3],
        [0.27, 0.4],
        [0.25, 0.9],
        [0, 1.15],
      ] as const;
      addSpindle(model, boom, { 0: paint.body, 4: paint.trim }, 10, { at: [1, 0.02, 0] });
      fin(model, paint, 1, 0.8);
    });
    tailplane(model, paint, 1.3);
    pilot(model, [0, 0.57, 0]);
  },
};

/** One mesh, 4 m across at the usual span, with its nose toward -z. */
export function planeGeometry({ model, paint, span = 1 }: Outfit): BufferGeometry {
  const parts = new MeshBuilder(OBJECT_CHANNELS);
  BUILDERS[model](parts, PAINTS[paint], span);
  return parts.build();
}
