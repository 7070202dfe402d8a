// Cheap parts for things that come by the dozen. All are drawn by the flyer's herd material, and face +z.

import {
  BoxGeometry,
  type BufferGeometry,
  CircleGeometry,
  ConeGeometry,
  CylinderGeometry,
  IcosahedronGeometry,
  SphereGeometry,
  TorusGeometry,
} from 'three/webgpu';
import { CHARCOAL, NAVY, OFF_WHITE } from '#flyer/view/palette.ts';
import { mirrored } from '#flyer/view/toy-parts.ts';
import { Model, type Part, type Triple } from '#platform/render/model.ts';

export const BRASS = 0xf0b030;
export const TIN = 0xc4ced9;
export const VIOLET = 0x7a3df0;
export const ICE = 0x8fe6ff;
export const MAGENTA = 0xff2f92;

/** Traits. A tinted part takes each copy's own colour, which is how an enemy blushes before it strikes. */
export const TINTED = { colour: OFF_WHITE, trait: [0.12, 0.3, 1] } as const;
export const LIT = [0.9, 0.6];
/** Enough light of its own to be seen by night. */
const FAINT = [0.05, 0.25];
export const FACING: Triple = [Math.PI / 2, 0, 0];

const BEAD = new SphereGeometry(1, 8, 5);
const GLOBE = new SphereGeometry(1, 20, 14);
const SLAB = new BoxGeometry();
const ROD = new CylinderGeometry(1, 1, 1, 8);
const DISC = new CylinderGeometry(0.85, 1, 1, 14);
const SPIKE = new ConeGeometry(1, 1, 6, 1, true).translate(0, 0.5, 0);
const PUPIL = new CircleGeometry(1, 12);
const LUMP = new IcosahedronGeometry(1, 1);

export function modelled(build: (model: Model) => void): BufferGeometry {
  const model = new Model();
  build(model);
  return model.build();
}

function put(model: Model, shape: BufferGeometry, scale: Triple | number, part: Part): void {
  model.add(shape, { trait: FAINT, ...part, scale });
}

export function bead(model: Model, radii: Triple | number, part: Part): void {
  put(model, BEAD, radii, part);
}

/** A smooth ellipsoid, for a boss. */
export function globe(model: Model, radii: Triple | number, part: Part): void {
  put(model, GLOBE, radii, part);
}

export function slab(model: Model, size: Triple, part: Part): void {
  put(model, SLAB, size, part);
}

/** These three stand along y. */
export function rod(model: Model, radius: number, length: number, part: Part): void {
  put(model, ROD, [radius, length, radius], part);
}

export function disc(model: Model, radius: number, thickness: number, part: Part): void {
  put(model, DISC, [radius, thickness, radius], part);
}

export function spike(model: Model, radius: number, length: number, part: Part): void {
  put(model, SPIKE, [radius, length, radius], part);
}

/** It lies in the xy plane. */
export function hoop(model: Model, radius: number, tube: number, part: Part, arc = 2 * Math.PI): void {
  model.add(new TorusGeometry(radius, tube, 5, radius > 2 ? 24 : 12, arc), { trait: FAINT, ...part });
}

/** A faceted stone. */
export function lump(model: Model, radii: Triple | number, part: Part): void {
  const stone = LUMP.clone();
  const { position } = stone.attributes;
  for (let at = 0; at < position!.count; at++) {
    const [x, y, z] = [position!.getX(at), position!.getY(at), position!.getZ(at)];
    const swell = 1 + 0.13 * Math.sin(7 * x + 2) * Math.cos(5 * y + 9 * z);
    position!.setXYZ(at, x * swell, y * swell, z * swell);
  }
  stone.computeVertexNormals();
  put(model, stone, radii, part);
}

/** Runs `build` for each of `count` turns about z. */
export function around(model: Model, count: number, build: (index: number) => void): void {
  for (let index = 0; index < count; index++)
    model.within({ turn: [0, 0, (2 * Math.PI * index) / count] }, () => build(index));
}

/** A pair of eyes of this radius. `at` is the right one, and without a `brow` colour they are friendly. */
export function eyes(model: Model, at: Triple, radius: number, brow?: number, white = OFF_WHITE): void {
  const ball = radius > 0.6 ? globe : bead;
  mirrored(model, () =>
    model.within({ at, scale: radius }, () => {
      ball(model, [1, 1.1, 0.6], { colour: white, trait: [0.5, 0.5] });
      put(model, PUPIL, 0.48, { at: [-0.14, -0.08, 0.62], colour: CHARCOAL });
      if (brow !== undefined)
        slab(model, [2.3, 0.6, 0.9], { at: [0, 0.85, 0.3], turn: [0, 0, 0.42], colour: brow });
    }),
  );
}

/** The key that winds a toy: a metre tall, standing on its stem. */
export function windingKey(model: Model, part: Part): void {
  model.within(part, () => {
    const brass = { colour: BRASS, trait: part.trait ?? FAINT };
    rod(model, 0.09, 0.8, { at: [0, 0.4, 0], ...brass });
    mirrored(model, () => hoop(model, 0.24, 0.1, { at: [0.3, 0.8, 0], ...brass }));
  });
}

/** A metre in radius, turning about y. */
export function rotorModel(): BufferGeometry {
  return modelled((model) => {
    slab(model, [2, 0.06, 0.26], { turn: [0.3, 0, 0], colour: OFF_WHITE });
    slab(model, [0.26, 0.06, 2], { turn: [0, 0, 0.3], colour: OFF_WHITE });
    spike(model, 0.2, 0.3, { colour: BRASS });
  });
}

/** A barrel that points along +z, with a glowing bore. */
export function cannon(model: Model, radius: number, length: number, at: Triple): void {
  model.within({ at, turn: FACING }, () => {
    rod(model, radius, length, { at: [0, length / 2, 0], colour: NAVY });
    rod(model, radius * 1.3, radius * 0.6, { at: [0, length, 0], colour: BRASS });
    spike(model, radius * 0.9, 0.05, { at: [0, length + radius * 0.31, 0], colour: MAGENTA, trait: LIT });
  });
}
