// The colours and small fittings that Sortie's clockwork toys share. Every model faces +z.

import { type BufferGeometry, CircleGeometry } from 'three/webgpu';
import { OBJECT_CHANNELS, type ObjectBuilder, type ObjectChannel } from '#flyer/view/channels.ts';
import { CHARCOAL, NAVY, OFF_WHITE } from '#flyer/view/palette.ts';
import { MeshBuilder, type MeshPart } from '#platform/model/mesh-builder.ts';
import { faceted, lumpGeometry } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';

export const BRASS = 0xf0b030;
export const TIN = 0xc4ced9;
export const VIOLET = 0x7a3df0;
export const ORANGE = 0xff8a1f;
export const ICE = 0x8fe6ff;
export const MAGENTA = 0xff2f92;

/** A tinted part takes each copy's own colour. */
export const TINTED = { colour: OFF_WHITE, channels: { glow: 0.12, nightGlow: 0.3, tint: 1 } } as const;
export const BRIGHT_GLOW = { glow: 0.9, nightGlow: 0.6 };
/** Turns a part that stands along y so that it points toward +z. */
export const FACING: Triple = [Math.PI / 2, 0, 0];

const PUPIL = new CircleGeometry(1, 12);
const STONE = faceted(lumpGeometry(2, 1, 0.08));

/** Unless a part says otherwise, it has just enough light of its own to be seen by night. */
export function toyGeometry(build: (model: ObjectBuilder) => void): BufferGeometry {
  const model = new MeshBuilder(OBJECT_CHANNELS);
  model.transform.channels = { glow: 0.05, nightGlow: 0.25 };
  build(model);
  return model.build();
}

export function addStone(model: ObjectBuilder, radii: Triple, part: MeshPart<ObjectChannel>): void {
  model.add(STONE, { ...part, scale: radii });
}

/** A pair of eyes of this radius. `at` is the right one, and without a `brow` colour they are friendly. */
export function addEyes(
  model: ObjectBuilder,
  at: Triple,
  radius: number,
  brow?: number,
  white = OFF_WHITE,
): void {
  model.mirrored(() =>
    model.within({ at, scale: radius }, () => {
      model.ellipsoid([1, 1.1, 0.6], {
        colour: white,
        channels: { glow: 0.5, nightGlow: 0.5 },
        sides: radius > 0.6 ? 20 : 8,
      });
      model.add(PUPIL, { at: [-0.14, -0.08, 0.62], scale: 0.48, colour: CHARCOAL });
      if (brow !== undefined)
        model.cuboid([2.3, 0.6, 0.9], { at: [0, 0.85, 0.3], turn: [0, 0, 0.42], colour: brow });
    }),
  );
}

/** The key that winds a toy: a metre tall, standing on its stem. */
export function addWindingKey(model: ObjectBuilder, part: MeshPart<ObjectChannel>): void {
  model.within(part, () => {
    const brass = { colour: BRASS, channels: part.channels };
    model.centredCylinder(0.09, 0.8, { at: [0, 0.4, 0], ...brass });
    model.mirrored(() => model.torus(0.24, 0.1, { at: [0.3, 0.8, 0], turn: FACING, ...brass }, 12));
  });
}

/** A barrel that points along +z, with a glowing bore. */
export function addCannon(model: ObjectBuilder, radius: number, length: number, at: Triple): void {
  model.within({ at, turn: FACING }, () => {
    model.centredCylinder(radius, length, { at: [0, length / 2, 0], colour: NAVY });
    model.centredCylinder(radius * 1.3, radius * 0.6, { at: [0, length, 0], colour: BRASS });
    model.cone(radius * 0.9, 0.05, {
      at: [0, length + radius * 0.31, 0],
      colour: MAGENTA,
      channels: BRIGHT_GLOW,
    });
  });
}
