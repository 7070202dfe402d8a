import type { Triple } from '#platform/render/model.ts';
import { wrap } from '#sim/core/scalar.ts';
import type { Solid, World } from '#sim/flyer/index.ts';
import type { Coat, Mason } from './mason.ts';
import { cap, circle, loft, type Outline, UNTURNED } from './shapes.ts';

/** The colours of a world's rock: its beds from the ground up, and what lies on top. */
export interface Stone {
  readonly beds: readonly number[];
  readonly top: number;
}

export const STONES: Record<World, Stone> = {
  city: { beds: [0xd9d2c4, 0xc9c2b8], top: 0xe8e0cf },
  canyon: {
    beds: [0xa05c4c, 0xb86a4c, 0xcf8a54, 0xe0b080, 0xc47450, 0xad6250, 0xdca05a, 0xc87a50, 0xe4b070],
    top: 0xe8b478,
  },
  coast: { beds: [0x7d8c9c, 0xc4c4c0, 0xe8e2d2, 0xb4b6ba, 0xd8d4c8, 0xf0eadb, 0xbfc0c0], top: 0x5fae6a },
};

/** Rock in the plane's way is paler than the walls behind it, which would otherwise hide it. */
export const PALE_STONES: Record<World, Stone> = {
  ...STONES,
  canyon: { beds: [0xe0a870, 0xfbe3b0, 0xecb468, 0xfff4d8, 0xe8a060, 0xf9dca0], top: 0xfff0cc },
};

export interface Carving {
  readonly stone: Stone;
  /** Metres that the surface may stand proud of the solid, and sink into it. */
  readonly proud: number;
  readonly sunk: number;
  /** The size of a facet, in metres. */
  readonly facet: number;
  /** How brightly it is floodlit: always, and by night. */
  readonly glow?: number;
  readonly lamp?: number;
}

const BED = 4.2;

/** Points round a solid's side, each with the level direction that leads out of it. */
function girdle({ shape, half }: Solid, facet: number): { at: Triple; out: Triple }[] {
  if (shape !== 'box') {
    const sides = Math.max(7, Math.round((7 * half.x) / facet));
    const radius = half.x / Math.cos(Math.PI / sides);
    return circle(UNTURNED, 1, sides).map((out) => ({ at: [out[0] * radius, 0, out[2] * radius], out }));
  }
  const corners = circle(UNTURNED, 1, 4).map(([x, , z]) => [Math.round(x - z), Math.round(x + z)] as const);
  return corners.flatMap(([x, z], index) => {
    const [toX, toZ] = corners[(index + 1) % 4]!;
    const steps = Math.max(1, Math.round((2 * (x === toX ? half.z : half.x)) / facet));
    return Array.from({ length: steps }, (_, step) => ({
      at: [(x + ((toX - x) * step) / steps) * half.x, 0, (z + ((toZ - z) * step) / steps) * half.z] as Triple,
      out: (step === 0 ? [x * 0.4, 0, z * 0.4] : [(x + toX) / 2, 0, (z + toZ) / 2]) as Triple,
    }));
  });
}

/** Hews a solid into faceted rock, whose beds lie level and run on from one rock to the next. */
export function crag(mason: Mason, solid: Solid, { stone, proud, sunk, facet, glow, lamp }: Carving): void {
  const { half, shape } = solid;
  const round = girdle(solid, facet);
  const flutes = round.map(() => mason.between(0, 1));
  const bands = Math.max(shape === 'ball' ? 5 : 1, Math.round((2 * half.y) / Math.max(BED, facet * 0.6)));
  const lip = Math.min(proud + sunk, half.y / 3, half.x / 4, half.z / 4);
  // A broad face seen head on needs the deepest relief, and can have it without narrowing the way.
  const depthwise = shape === 'box' && sunk === 0 && half.x > 4 ? 2.6 : 1;
  const outline = (y: number, bulge: number, wobble: number): Outline => {
    const taper = shape === 'ball' ? Math.sqrt(1.12 - (y / half.y) ** 2) : 1;
    const ledge = mason.between(0, 1);
    return round.map(({ at, out }, side): Triple => {
      const relief = 0.5 * flutes[side]! + 0.3 * ledge + mason.between(0, 0.2);
      // Corners sink furthest, which rounds a box into a buttress.
      const sinking = out[0] * out[2] !== 0 && shape === 'box' ? 4 * sunk : sunk;
      const by = relief * proud - (1 - relief) * sinking + bulge;
      return [
        at[0] * taper + out[0] * by,
        y + mason.between(-wobble, wobble),
        at[2] * taper + out[2] * by * depthwise,
      ];
    });
  };
  mason.within(solid, () => {
    const grounded = mason.altitude([0, -half.y, 0]) < 0.5;
    const outlines = [outline(-half.y - (grounded ? 1 : 0), grounded ? sunk * 0.6 : 0, 0)];
    for (let band = 1; band < bands; band++)
      outlines.push(outline(half.y * ((2 * band) / bands - 1), 0, 0.5));
    outlines.push(outline(half.y - lip * 0.5, 0, lip * 0.3), outline(half.y + 0.05, -lip, 0));
    const rock = (colour: number): Coat => ({
      colour,
      shade: mason.between(0.8, 1.05),
      rock: true,
      glow,
      lamp,
    });
    const bed = (at: Triple): Coat =>
      rock(stone.beds[wrap(Math.floor(Math.max(0, mason.altitude(at)) / BED), stone.beds.length)]!);
    const upright = mason.altitude([0, 1, 0]) - mason.altitude(UNTURNED) > 0.8;
    const top = upright ? rock(stone.top) : bed([0, half.y, 0]);
    loft(mason, outlines, (band) =>
      band === bands ? top : bed([0, half.y * ((2 * band + 1) / bands - 1), 0]),
    );
    cap(mason, outlines.at(-1)!, top);
    if (!grounded) cap(mason, outlines[0]!.toReversed(), bed([0, -half.y, 0]));
  });
}
