// The few shapes that the whole world is laid from.

import { Quaternion, Vector3 } from 'three/webgpu';
import type { Triple } from '#platform/render/model.ts';
import type { Solid } from '#sim/flyer/index.ts';
import type { Coat, Mason, Quad } from './mason.ts';

/** A closed outline, anticlockwise from above. */
export type Outline = readonly Triple[];
export type Profile = readonly (readonly [radius: number, height: number])[];
/** One coat for all, or one for each face by its band from the bottom and its place round the outline. */
export type Coats = Coat | ((band: number, side: number) => Coat);

export const UNTURNED: Triple = [0, 0, 0];
export const SIDES = [-1, 1] as const;
const UP = new Vector3(0, 1, 0);
/** The cosine of the sharpest bend in a profile that is still shaded as a curve. */
const SMOOTH_BEND = 0.7;

function coatOf(coats: Coats, band: number, side: number): Coat {
  return typeof coats === 'function' ? coats(band, side) : coats;
}

/** A rectangle about (x, z), with its corners cut if `cut` is above 0. */
export function rectangle([x, y, z]: Triple, width: number, depth: number, cut = 0): Outline {
  const [w, d] = [width / 2, depth / 2];
  const at = (across: number, along: number): Triple => [x + across, y, z + along];
  if (cut === 0) return [at(-w, d), at(w, d), at(w, -d), at(-w, -d)];
  const [a, b] = [w - cut, d - cut];
  return [at(-a, d), at(a, d), at(w, b), at(w, -b), at(a, -d), at(-a, -d), at(-w, -b), at(-w, b)];
}

export function circle([x, y, z]: Triple, radius: number, sides: number): Outline {
  const outline: Triple[] = [];
  for (let side = 0; side < sides; side++) {
    const angle = (2 * Math.PI * side) / sides;
    outline.push([x + radius * Math.sin(angle), y, z + radius * Math.cos(angle)]);
  }
  return outline;
}

/** Walls between outlines that each have as many corners, from the bottom up. */
export function loft(mason: Mason, outlines: readonly Outline[], coats: Coats): void {
  for (let band = 0; band + 1 < outlines.length; band++) {
    const [low, high] = [outlines[band]!, outlines[band + 1]!];
    mason.later(() => {
      for (let side = 0; side < low.length; side++) {
        const next = (side + 1) % low.length;
        mason.quad([low[side]!, low[next]!, high[next]!, high[side]!], coatOf(coats, band, side));
      }
    });
  }
}

/** Fills an outline that is convex, or nearly. */
export function cap(mason: Mason, outline: Outline, coat: Coat): void {
  for (let low = 0, high = outline.length - 1; high - low > 1; low++, high--)
    mason.quad([outline[low]!, outline[low + 1]!, outline[high - 1]!, outline[high]!], coat);
}

/** A box that stands on `foot`, and so has no underside. */
export function block(mason: Mason, foot: Triple, size: Triple, coat: Coat, top = coat): void {
  const lid = rectangle([foot[0], foot[1] + size[1], foot[2]], size[0], size[2]);
  loft(mason, [rectangle(foot, size[0], size[2]), lid], coat);
  cap(mason, lid, top);
}

/** A closed box on `foot`, with bevelled corners and top. */
export function slab(mason: Mason, foot: Triple, size: Triple, bevel: number, coat: Coat, top = coat): void {
  const [x, y, z] = foot;
  const [width, height, depth] = size;
  const base = rectangle(foot, width, depth, bevel);
  const shoulder = rectangle([x, y + height - bevel, z], width, depth, bevel);
  const lid = rectangle([x, y + height, z], width - 2 * bevel, depth - 2 * bevel, bevel / 2);
  loft(mason, [base, shoulder, lid], (band) => (band === 0 ? coat : top));
  cap(mason, lid, top);
  if (mason.altitude(foot) > 1) cap(mason, base.toReversed(), top);
}

/** A square bar between two points, with open ends. */
export function strut(mason: Mason, from: Triple, to: Triple, thickness: number, coat: Coat): void {
  const position = new Vector3(...from);
  const run = new Vector3(...to).sub(position);
  const ends = [0, run.length()].map((y) => rectangle([0, y, 0], thickness, thickness));
  const rotation = new Quaternion().setFromUnitVectors(UP, run.normalize());
  mason.within({ position, rotation }, () => loft(mason, ends, coat));
}

/** A profile turned about the upright through `centre`. Gentle bends are shaded round, and sharp ones sharp. */
export function lathe(mason: Mason, centre: Triple, profile: Profile, sides: number, coats: Coats): void {
  const facings = profile.slice(1).map(([radius, y], band) => {
    const [out, up] = [y - profile[band]![1], profile[band]![0] - radius];
    const length = Math.hypot(out, up);
    return [out / length, up / length] as const;
  });
  const spokes = circle(UNTURNED, 1, sides);
  for (const [band, own] of facings.entries()) {
    const [lowFacing, highFacing] = [facings[band - 1], facings[band + 1]].map((other = own) =>
      own[0] * other[0] + own[1] * other[1] > SMOOTH_BEND ? [own[0] + other[0], own[1] + other[1]] : own,
    ) as [number[], number[]];
    mason.later(() => {
      for (let side = 0; side < sides; side++) {
        const [left, right] = [spokes[side]!, spokes[(side + 1) % sides]!];
        const sweep = ([x, y, z]: Triple, low: readonly number[], high: readonly number[]): Quad => [
          [x + left[0] * low[0]!, y + low[1]!, z + left[2] * low[0]!],
          [x + right[0] * low[0]!, y + low[1]!, z + right[2] * low[0]!],
          [x + right[0] * high[0]!, y + high[1]!, z + right[2] * high[0]!],
          [x + left[0] * high[0]!, y + high[1]!, z + left[2] * high[0]!],
        ];
        const corners = sweep(centre, profile[band]!, profile[band + 1]!);
        mason.quad(corners, coatOf(coats, band, side), sweep(UNTURNED, lowFacing, highFacing));
      }
    });
  }
}

export function ball(mason: Mason, centre: Triple, radius: number, sides: number, coats: Coats): void {
  const bands = Math.ceil(sides / 2);
  const profile = Array.from({ length: bands + 1 }, (_, band) => {
    const angle = (Math.PI * band) / bands;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)] as const;
  });
  lathe(mason, centre, profile, sides, coats);
}

/** A flat shape that faces +z, from (x, y) corners that run anticlockwise. */
export function decal(mason: Mason, z: number, corners: Profile, coat: Coat): void {
  cap(
    mason,
    corners.map(([x, y]): Triple => [x, y, z]),
    coat,
  );
}

export function disc(x: number, y: number, radius: number, sides = 14): Profile {
  return circle(UNTURNED, radius, sides).map(([across, , up]) => [x + up, y + across]);
}

export function panel(left: number, bottom: number, right: number, top: number): Profile {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** Builds at the middle of a solid's underside, given its whole size. */
export function onSolid(mason: Mason, solid: Solid, build: (foot: Triple, size: Triple) => void): void {
  const { x, y, z } = solid.half;
  mason.within(solid, () => build([0, -y, 0], [2 * x, 2 * y, 2 * z]));
}

/** A solid just as it is hit, with softened edges. A cylinder is cut into `bands` for `coats` to stripe. */
export function plain(mason: Mason, solid: Solid, coats: Coats, bands = 1): void {
  const { x, y, z } = solid.half;
  const sides = x < 0.6 || mason.detail === 0 ? 6 : 12;
  const bevel = Math.min(0.25, x / 3, y / 3, z / 3);
  onSolid(mason, solid, (foot, size) => {
    if (solid.shape === 'ball') ball(mason, UNTURNED, x, sides + 2, coats);
    else if (solid.shape === 'box' && (bevel < 0.06 || mason.detail === 0))
      block(mason, foot, size, coatOf(coats, 0, 0));
    else if (solid.shape === 'box') slab(mason, foot, size, bevel, coatOf(coats, 0, 0), coatOf(coats, 1, 0));
    else {
      const wall = Array.from({ length: bands + 1 }, (_, band) => [x, y * ((2 * band) / bands - 1)] as const);
      lathe(mason, UNTURNED, [[0, -y], ...wall, [0, y]], sides, coats);
    }
  });
}
