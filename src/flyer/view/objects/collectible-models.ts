// The models of rings, pickups and warning signs.

import type { MessageDescriptor } from '@lingui/core';
import { type BufferGeometry, ExtrudeGeometry, Shape, TorusGeometry, Vector2 } from 'three/webgpu';
import { OBJECT_CHANNELS, type ObjectBuilder, type ObjectChannel } from '#flyer/view/channels.ts';
import { CHARCOAL, CREAM, OFF_WHITE, RED, YELLOW } from '#flyer/view/palette.ts';
import { rectanglePoints } from '#platform/model/faces.ts';
import { MeshBuilder, type MeshPart } from '#platform/model/mesh-builder.ts';
import type { Pair } from '#platform/model/transform.ts';
import { type PickupKind, RING_RADIUS } from '#sim/flyer/index.ts';

const CHEQUERS = 16;
/** The tube's radius in metres: fat, so that a ring reads against a busy street. */
const TUBE = 0.5;
const GLOWING = { glow: 0.4, nightGlow: 0.5 };

/** Its hole has a radius of 1. The chequers that are not white take the copy's tint. */
export function ringModel(): BufferGeometry {
  const tube = TUBE / RING_RADIUS;
  const arc = (2 * Math.PI) / CHEQUERS;
  const model = new MeshBuilder(OBJECT_CHANNELS);
  for (let half = 0; half < 2; half++) {
    const piece = new TorusGeometry(1 + tube, tube, 3, 2, arc, (half - 0.5) * Math.PI, Math.PI);
    for (let chequer = 0; chequer < CHEQUERS; chequer++)
      model.add(piece, {
        turn: [0, 0, chequer * arc],
        channels: { nightGlow: 0.1, tint: (chequer + half) % 2 },
      });
  }
  return model.build();
}

/** A dashed hoop of radius 1, which shows a ring's best band. */
export function bullseyeModel(): BufferGeometry {
  const dash = new TorusGeometry(1, 0.04, 4, 3, Math.PI / 7);
  const model = new MeshBuilder(OBJECT_CHANNELS);
  for (let index = 0; index < 8; index++)
    model.add(dash, { turn: [0, 0, (index * Math.PI) / 4], colour: YELLOW, channels: { glow: 0.9 } });
  return model.build();
}

/** Adds a flat shape with a thickness. */
export function addToken(
  model: ObjectBuilder,
  outline: readonly Pair[],
  depth: number,
  part: MeshPart<ObjectChannel>,
  bevelled = true,
): ObjectBuilder {
  const shape = new Shape(outline.map(([x, y]) => new Vector2(x, y)));
  const solid = new ExtrudeGeometry(shape, {
    depth,
    bevelEnabled: bevelled,
    bevelSize: 0.07,
    bevelThickness: 0.09,
    bevelSegments: 1,
  });
  return model.add(solid.translate(0, 0, -depth / 2), { channels: GLOWING, ...part });
}

/** A power-up hangs in a hoop of its own colour, which tells it from a star at any distance. */
function power(colour: number): ObjectBuilder {
  return new MeshBuilder(OBJECT_CHANNELS).add(new TorusGeometry(1.3, 0.08, 4, 20), {
    colour,
    channels: { glow: 1.2 },
  });
}

export const PICKUP_LOOKS: Record<
  PickupKind,
  { readonly colour: number; readonly label?: MessageDescriptor; build(colour: number): ObjectBuilder }
> = {
  star: {
    colour: 0xffc21a,
    build(colour) {
      const outline = Array.from({ length: 10 }, (_, point) => {
        const reach = point % 2 === 0 ? 0.62 : 0.3;
        return [-reach * Math.sin((point * Math.PI) / 5), reach * Math.cos((point * Math.PI) / 5)] as const;
      });
      return addToken(new MeshBuilder(OBJECT_CHANNELS), outline, 0.08, { colour });
    },
  },
  fuel: {
    colour: 0x3fd25a,
    label: /*i18n*/ { id: 'pickup.fuel', message: 'Fuel' },
    build(colour) {
      const model = power(colour).roundedBox([1.15, 1.35, 0.55], 0.16, {
        at: [0, -0.12, 0],
        colour,
        channels: GLOWING,
      });
      model.roundedBox([0.6, 0.14, 0.2], 0.05, { at: [0.18, 0.72, 0], colour, channels: GLOWING });
      model.roundedBox([0.28, 0.4, 0.28], 0.06, {
        at: [-0.42, 0.66, 0],
        turn: [0, 0, 0.5],
        colour: YELLOW,
        channels: GLOWING,
      });
      const drop = [
        [0, 0.28],
        [-0.22, -0.2],
        [-0.14, -0.42],
        [0.14, -0.42],
        [0.22, -0.2],
      ] as const;
      return addToken(model, drop, 0.46, { colour: OFF_WHITE });
    },
  },
  shield: {
    colour: 0x35a8ff,
    label: /*i18n*/ { id: 'pickup.shield', message: 'Shield' },
    build(colour) {
      const outline = [
        [0, 0.85],
        [-0.7, 0.62],
        [-0.66, -0.15],
        [-0.38, -0.62],
        [0, -0.9],
        [0.38, -0.62],
        [0.66, -0.15],
        [0.7, 0.62],
      ] as const;
      return addToken(addToken(power(colour), outline, 0.1, { colour: OFF_WHITE }), outline, 0.3, {
        colour,
        scale: [0.72, 0.72, 1],
      });
    },
  },
  magnet: {
    colour: RED,
    label: /*i18n*/ { id: 'pickup.magnet', message: 'Magnet' },
    build(colour) {
      const model = power(colour).add(new TorusGeometry(0.5, 0.25, 6, 8, Math.PI), {
        at: [0, 0.1, 0],
        colour,
        channels: GLOWING,
      });
      for (const x of [-0.5, 0.5]) {
        model.lathe(
          [
            [0.25, -0.35],
            [0.25, 0.1],
          ],
          6,
          { at: [x, 0, 0], colour, channels: GLOWING },
        );
        model.lathe(
          [
            [0, -0.75],
            [0.27, -0.75],
            [0.27, -0.35],
          ],
          6,
          { at: [x, 0, 0], colour: OFF_WHITE, channels: GLOWING },
        );
      }
      return model;
    },
  },
  speed: {
    colour: 0xff9a1f,
    label: /*i18n*/ { id: 'pickup.speed', message: 'Speed' },
    build(colour) {
      const bolt = [
        [0.35, 0.95],
        [-0.55, -0.12],
        [-0.08, -0.12],
        [-0.35, -0.95],
        [0.55, 0.15],
        [0.08, 0.15],
      ] as const;
      return addToken(power(colour), bolt, 0.2, { colour: 0xffe23c });
    },
  },
  double: {
    colour: 0xc65cff,
    label: /*i18n*/ { id: 'pickup.double', message: 'Double score' },
    build(colour) {
      const model = power(colour).lathe(
        [
          [0, -0.12],
          [0.95, -0.12],
          [0.95, 0.12],
          [0, 0.12],
        ],
        14,
        { turn: [Math.PI / 2, 0, 0], colour, channels: GLOWING },
      );
      // A 2 on each face, so that it reads the right way round as the coin spins.
      for (const heading of [0, Math.PI])
        model.within({ turn: [0, heading, 0] }, () => {
          const stroke = { colour: CREAM, channels: GLOWING };
          model.add(new TorusGeometry(0.27, 0.11, 4, 7, 3.9), {
            ...stroke,
            at: [0, 0.25, 0.16],
            turn: [0, 0, -0.75],
          });
          model.roundedBox([0.8, 0.21, 0.2], 0.06, {
            ...stroke,
            at: [-0.04, -0.19, 0.16],
            turn: [0, 0, 0.8],
          });
          model.roundedBox([0.78, 0.21, 0.2], 0.06, { ...stroke, at: [0.02, -0.48, 0.16] });
        });
      return model;
    },
  },
};

/** A road sign with an exclamation mark, about 2 m high. */
export function warningModel(): BufferGeometry {
  const triangle = [
    [0, 1.15],
    [-1.2, -0.85],
    [1.2, -0.85],
  ] as const;
  const model = addToken(new MeshBuilder(OBJECT_CHANNELS), triangle, 0.05, { colour: CHARCOAL });
  addToken(model, triangle, 0.2, {
    colour: YELLOW,
    scale: [0.76, 0.76, 1],
    at: [0, -0.05, 0],
    channels: { glow: 1 },
  });
  addToken(model, rectanglePoints(-0.04, -0.08, 0.04, 0.36), 0.36, { colour: CHARCOAL });
  return addToken(model, rectanglePoints(-0.04, -0.46, 0.04, -0.38), 0.36, { colour: CHARCOAL }).build();
}

/** Points toward +x. */
export function chevronModel(colour: number): BufferGeometry {
  const outline = [
    [-0.7, 1],
    [0, 0],
    [-0.7, -1],
    [0, -1],
    [0.7, 0],
    [0, 1],
  ] as const;
  return addToken(new MeshBuilder(OBJECT_CHANNELS), outline, 0.05, {
    colour,
    channels: { glow: 1 },
  }).build();
}
