// Details that several models share.

import { Vector3 } from 'three/webgpu';
import { type CoursePalette, GOLD, LAMPLIGHT, METAL } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Pair, Placement, Triple } from '#platform/model/transform.ts';

export const BOTH_SIDES = [-1, 1] as const;

/** Two-sided cloth that flies toward +x from the y axis. `taper` is 1 for a point, and 0 for a square end. */
export function pennant(
  model: GolfModelBuilder,
  length: number,
  height: number,
  colour: number,
  taper = 1,
  hem = colour,
): void {
  for (const face of BOTH_SIDES) {
    const rows = [-0.5, 0.5].map((up) =>
      [0, 0.13, 0.131, 0.3, 0.45, 0.6, 0.8, 1].map((share) => ({
        at: new Vector3(share * length, face * up * height * (1 - 0.94 * taper * share), 0),
        normal: new Vector3(0, 0.3, face).normalize(),
        colour: share <= 0.13 ? hem : colour,
        channels: { hoistDistance: share * length },
      })),
    );
    model.cloth.loft(rows);
  }
}

/** A short staff with a pennant, for the top of a roof. */
export function finial(model: GolfModelBuilder, at: Triple, colour: number, scale = 1): void {
  model.within({ at, scale }, () => {
    model.paint.rod([0, 0, 0], [0, 0.16, 0], 0.005, { colour: GOLD, channels: METAL });
    model.paint.sphere(0.012, { at: [0, 0.165, 0], colour: GOLD, channels: METAL }, 6);
    model.within({ at: [0, 0.12, 0] }, () => pennant(model, 0.13, 0.06, colour));
  });
}

/** A doorway's outline, standing on the origin. */
export function archOutline(width: number, height: number): Pair[] {
  const curve = spread(7, (_, i): Pair => {
    const angle = (Math.PI * i) / 6;
    return [(width / 2) * Math.cos(angle), height - width / 2 + (width / 2) * Math.sin(angle)];
  });
  return [[-width / 2, 0], [width / 2, 0], ...curve];
}

/** An arched window that faces +z, lit by night. */
export function archedWindow(
  model: GolfModelBuilder,
  palette: CoursePalette,
  placement: Placement,
  frame = palette.darkWood,
): void {
  model.within(placement, () => {
    const pane = { colour: palette.lamps > 0.5 ? LAMPLIGHT : 0x3f7fb5, channels: { glow: palette.lamps } };
    model.paint.add(extrudedGeometry(archOutline(0.09, 0.125), 0.02), { at: [0, -0.01, 0], colour: frame });
    model.glass.add(extrudedGeometry(archOutline(0.064, 0.1), 0.024), pane);
    model.paint.box([0.007, 0.1, 0.028], { at: [0, 0.05, 0], colour: frame }, 0);
    model.paint.box([0.064, 0.007, 0.028], { at: [0, 0.055, 0], colour: frame }, 0);
  });
}

/** A cone of overlapping tiles, standing on its place. */
export function shingledRoof(
  model: GolfModelBuilder,
  radius: number,
  height: number,
  at: Triple,
  colour: number,
): void {
  const tiers = spread(4, (share): Pair[] => {
    const [hem, y] = [radius * (1 - share) ** 1.1, height * share];
    const top: Pair = [radius * (0.75 - share) * 0.86, y + height / 4];
    return [[hem, y], [hem, y], [hem, y + height * 0.04], top, top];
  });
  model.paint.lathe([[0, 0], ...tiers.flat()], 14, { at, colour });
}

/** The stones of an arch about a doorway that faces +z. They stay clear of the opening. */
export function archStones(
  model: GolfModelBuilder,
  width: number,
  height: number,
  z: number,
  colour: number,
): void {
  for (const side of BOTH_SIDES) {
    spread(3, (share, i) => {
      const long = i % 2 === 0 ? 0.06 : 0.04;
      model.stone.box([long, height / 3, 0.02], {
        at: [side * (width / 2 + long / 2 - 0.001), height * (share + 1 / 6), z],
        colour,
      });
    });
  }
  const count = 2 * Math.round(width / 0.14) + 3;
  spread(count, (_, i) => {
    const share = i / (count - 1) - 0.5;
    const tall = share === 0 ? 0.08 : 0.06 - Math.abs(share) * 0.02;
    const at = [share * (width + 0.06), height + tall / 2, z] as const;
    model.stone.box([(width + 0.12) / count, tall, 0.024], { at, turn: [0, 0, -share * 0.5], colour });
  });
}

/** Slanted warning stripes on both faces of a bar that is centred on the origin. */
export function warningStripes(
  model: GolfModelBuilder,
  [width, height, depth]: Triple,
  colour: number,
): void {
  const count = Math.max(1, Math.round(width / 0.09));
  const [pitch, top] = [width / count, height / 2];
  const stripe = extrudedGeometry(
    [
      [-pitch / 2, -top],
      [0, -top],
      [pitch / 2, top],
      [0, top],
    ],
    depth + 0.003,
  );
  spread(count, (share) =>
    model.paint.add(stripe, { at: [share * width + (pitch - width) / 2, 0, 0], colour }),
  );
}

export function starOutline(radius: number): Pair[] {
  return spread(10, (share, i): Pair => {
    const reach = i % 2 === 0 ? radius : radius * 0.46;
    return [-reach * Math.sin(share * 2 * Math.PI), reach * Math.cos(share * 2 * Math.PI)];
  });
}
