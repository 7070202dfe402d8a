// Details that several models share.
import { Vector3 } from 'three/webgpu';
import { GOLD, LAMPLIGHT, METAL, type Palette } from '#golf/view/course/palette.ts';
import { cutout, type Pair, spread } from '#golf/view/kit/shapes.ts';
import type { Workshop } from '#golf/view/kit/workshop.ts';
import type { Placement, Triple } from '#platform/render/model.ts';

export const SIDES = [-1, 1] as const;

/** Calls `build` once for each of `count` equal turns about y. */
export function around(shop: Workshop, count: number, build: (index: number) => void): void {
  spread(count, (share, index) => shop.within({ turn: [0, share * 2 * Math.PI, 0] }, () => build(index)));
}

/** Two-sided cloth that flies toward +x from the y axis. `taper` is 1 for a point, and 0 for a square end. */
export function pennant(
  shop: Workshop,
  length: number,
  height: number,
  colour: number,
  taper = 1,
  hem = colour,
): void {
  for (const face of SIDES) {
    const rows = [-0.5, 0.5].map((up) =>
      [0, 0.13, 0.131, 0.3, 0.45, 0.6, 0.8, 1].map((share) => ({
        at: new Vector3(share * length, face * up * height * (1 - 0.94 * taper * share), 0),
        normal: new Vector3(0, 0.3, face).normalize(),
        colour: share <= 0.13 ? hem : colour,
        trait: [share * length],
      })),
    );
    shop.cloth.loft(rows);
  }
}

/** A short staff with a pennant, for the top of a roof. */
export function finial(shop: Workshop, at: Triple, colour: number, scale = 1): void {
  shop.within({ at, scale }, () => {
    shop.paint.rod([0, 0, 0], [0, 0.16, 0], 0.005, { colour: GOLD, trait: METAL });
    shop.paint.ball(0.012, { at: [0, 0.165, 0], colour: GOLD, trait: METAL }, 6);
    shop.within({ at: [0, 0.12, 0] }, () => pennant(shop, 0.13, 0.06, colour));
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
  shop: Workshop,
  palette: Palette,
  placement: Placement,
  frame = palette.darkWood,
): void {
  shop.within(placement, () => {
    const pane = { colour: palette.lamps > 0.5 ? LAMPLIGHT : 0x3f7fb5, trait: [palette.lamps] };
    shop.paint.add(cutout(archOutline(0.09, 0.125), 0.02), { at: [0, -0.01, 0], colour: frame });
    shop.glass.add(cutout(archOutline(0.064, 0.1), 0.024), pane);
    shop.paint.box([0.007, 0.1, 0.028], { at: [0, 0.05, 0], colour: frame }, 0);
    shop.paint.box([0.064, 0.007, 0.028], { at: [0, 0.055, 0], colour: frame }, 0);
  });
}

/** A cone of overlapping tiles, standing on its place. */
export function shingledRoof(
  shop: Workshop,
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
  shop.paint.lathe([[0, 0], ...tiers.flat()], 14, { at, colour });
}

/** The stones of an arch about a doorway that faces +z. They stay clear of the opening. */
export function archStones(shop: Workshop, width: number, height: number, z: number, colour: number): void {
  for (const side of SIDES) {
    spread(3, (share, i) => {
      const long = i % 2 === 0 ? 0.06 : 0.04;
      shop.stone.box([long, height / 3, 0.02], {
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
    shop.stone.box([(width + 0.12) / count, tall, 0.024], { at, turn: [0, 0, -share * 0.5], colour });
  });
}

/** Slanted warning stripes on both faces of a bar that is centred on the origin. */
export function warningStripes(shop: Workshop, [width, height, depth]: Triple, colour: number): void {
  const count = Math.max(1, Math.round(width / 0.09));
  const [pitch, top] = [width / count, height / 2];
  const stripe = cutout(
    [
      [-pitch / 2, -top],
      [0, -top],
      [pitch / 2, top],
      [0, top],
    ],
    depth + 0.003,
  );
  spread(count, (share) =>
    shop.paint.add(stripe, { at: [share * width + (pitch - width) / 2, 0, 0], colour }),
  );
}

export function starOutline(radius: number): Pair[] {
  return spread(10, (share, i): Pair => {
    const reach = i % 2 === 0 ? radius : radius * 0.46;
    return [-reach * Math.sin(share * 2 * Math.PI), reach * Math.cos(share * 2 * Math.PI)];
  });
}
