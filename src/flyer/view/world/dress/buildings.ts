import {
  BRIGHTS,
  CREAM,
  LAWN,
  NAVY,
  OFF_WHITE,
  PASTELS,
  PAVING,
  STEEL_GREY,
  TERRACOTTA,
} from '#flyer/view/palette.ts';
import type { Coat, Mason, Windows } from '#flyer/view/world/mason.ts';
import {
  block,
  cap,
  circle,
  decal,
  disc,
  lathe,
  loft,
  type Outline,
  rectangle,
  SIDES,
} from '#flyer/view/world/shapes.ts';
import type { Solid } from '#sim/flyer/index.ts';
import { bottomOf, type Dressing, type Subject, topOf } from './dressing.ts';
import { clutter } from './roofs.ts';
import { beacon, plinth } from './trimmings.ts';

export const WINDOWS = {
  flats: { bay: 3.6, storey: 3.8, width: 0.52, height: 0.54 },
  ribbon: { bay: 3, storey: 4, width: 0.96, height: 0.46 },
  piers: { bay: 2.8, storey: 4, width: 0.46, height: 0.8 },
  curtain: { bay: 2.6, storey: 3.6, width: 0.93, height: 0.92 },
  cottage: { bay: 3.4, storey: 4, width: 0.42, height: 0.56 },
  shop: { bay: 4.4, storey: 4, width: 0.78, height: 0.66 },
} as const satisfies Record<string, Windows>;

const GLASS = [0x8cd0f0, 0x90e0d8, 0xa4bef4];
const BRICKS = [0xe8a088, 0xf0c494, 0xf7dfb4, 0xeab0a0];
/** A building in the plane's way is bolder than the pastel streets behind it. */
export const BOLD_WALLS = [0xe8452f, 0x7b3fd0, 0x1f5fd6, 0xf07c14];
const SHOP_HEIGHT = 4.6;

interface Design {
  readonly windows: Windows;
  readonly walls: readonly number[];
  readonly roof: number;
  /** How much is cut off each corner, where the plane cannot come. */
  readonly cut: number;
  readonly extra?: (mason: Mason, body: Solid, subject: Subject) => void;
}

function balconies(mason: Mason, body: Solid, { rank }: Subject): void {
  if (rank !== 'lining') return;
  const { x, z } = body.half;
  const height = topOf(body) - SHOP_HEIGHT - 1;
  const storeys = Math.round(height / WINDOWS.flats.storey);
  const colour = mason.pick([OFF_WHITE, ...BRIGHTS]);
  for (let storey = 1; storey < storeys; storey++) {
    const y = SHOP_HEIGHT + (height * storey) / storeys - 0.1;
    block(mason, [0, y, 0], [2 * x + 2.2, 1.1, z * 0.8], colour, PAVING);
    cap(mason, rectangle([0, y, 0], 2 * x + 2.2, z * 0.8).toReversed(), colour);
  }
}

function cornerPiers(mason: Mason, body: Solid): void {
  for (const [x, , z] of rectangle([0, 0, 0], 2 * body.half.x - 1.1, 2 * body.half.z - 1.1))
    block(mason, [x, 0, z], [1.7, topOf(body) + 0.5, 1.7], CREAM);
}

function hoops(mason: Mason, body: Solid): void {
  const radius = body.half.x;
  for (let y = SHOP_HEIGHT + 10; y < topOf(body) - 6; y += 11)
    lathe(
      mason,
      [0, y, 0],
      [
        [radius, 0],
        [radius + 0.55, 0.4],
        [radius, 0.8],
      ],
      16,
      OFF_WHITE,
    );
}

/** In the order of the tower's variants: flats, offices, a stepped tower, a glass drum, a glass spire, a town house. */
const DESIGNS: readonly Design[] = [
  { windows: WINDOWS.flats, walls: PASTELS, roof: 0xc98a6e, cut: 0.7, extra: balconies },
  { windows: WINDOWS.ribbon, walls: [OFF_WHITE, ...PASTELS], roof: LAWN, cut: 2 },
  { windows: WINDOWS.piers, walls: BRICKS, roof: 0x6fb8a4, cut: 0, extra: cornerPiers },
  { windows: WINDOWS.curtain, walls: GLASS, roof: STEEL_GREY, cut: 0, extra: hoops },
  { windows: WINDOWS.curtain, walls: GLASS, roof: STEEL_GREY, cut: 2.2 },
  { windows: WINDOWS.cottage, walls: PASTELS, roof: TERRACOTTA, cut: 0 },
];

function awnings(mason: Mason, { half: { x, z } }: Solid): void {
  const colour = mason.pick(BRIGHTS);
  const count = 2 * Math.round(z * 0.4) + 1;
  const step = (2 * z - 4) / count;
  for (const side of SIDES)
    for (let index = 0; index < count; index++) {
      const [near, far] = [side * (z - 2 - index * step), side * (z - 2 - (index + 1) * step)];
      const [wall, hem] = [side * x, side * (x + 1.8)];
      const coat = index % 2 === 0 ? colour : OFF_WHITE;
      mason.quad(
        [
          [hem, 3.2, near],
          [hem, 3.2, far],
          [wall, 4.4, far],
          [wall, 4.4, near],
        ],
        coat,
      );
    }
}

/** The pitched roof that the `roof` solid makes, with a clock in each gable. */
function gable(mason: Mason, body: Solid, ridge: number, wall: number): void {
  const eaves = topOf(body);
  const rise = ridge - eaves;
  const tiles = mason.pick([TERRACOTTA, TERRACOTTA, 0xb94a38, 0x4f7fa8]);
  for (const heading of [0, Math.PI])
    mason.at([0, eaves, 0], [0, heading, 0], () => {
      const { z } = body.half;
      decal(
        mason,
        z,
        [
          [-rise, 0],
          [rise, 0],
          [0, rise],
        ],
        wall,
      );
      decal(mason, z + 0.1, disc(0, rise * 0.38, rise * 0.24), OFF_WHITE);
      decal(mason, z + 0.2, disc(0, rise * 0.38, rise * 0.17), { colour: NAVY, lamp: 2 });
      const courses = 4;
      const length = (rise * Math.SQRT2 + 0.7) / courses;
      for (let course = 0; course < courses; course++)
        mason.at([0, rise, 0], [0, 0, -Math.PI / 4], () => {
          const foot = [(course + 0.5) * length - 0.2, -0.15, 0] as const;
          block(mason, foot, [length, 0.62 - 0.1 * course, 2 * z + 0.9], OFF_WHITE, tiles);
        });
    });
}

/** One storeyed part of a building: walls, a cornice, and a roof inside a parapet. */
export function storeys(mason: Mason, solid: Solid, wall: Coat, roof: Coat, cut = 0, shops = false): void {
  const { position, half, shape } = solid;
  const [bottom, top] = [bottomOf(solid), topOf(solid)];
  const outline = (y: number, out = 0): Outline =>
    shape === 'box'
      ? rectangle([position.x, y, position.z], 2 * (half.x + out), 2 * (half.z + out), cut)
      : circle([position.x, y, position.z], half.x + out + 0.1, 16);
  const shopped = shops && top > 2 * SHOP_HEIGHT;
  const from = shopped ? SHOP_HEIGHT : bottom;
  if (shopped) loft(mason, [outline(0), outline(from)], { colour: CREAM, windows: WINDOWS.shop });
  const crown = [
    outline(top - 1),
    outline(top - 0.6, 0.4),
    outline(top + 0.3, 0.4),
    outline(top + 0.3, -0.4),
  ];
  const deck = outline(top, -0.4);
  loft(mason, [outline(from), ...crown, deck], (band) => (band === 0 ? wall : CREAM));
  cap(mason, deck, roof);
  if (bottom > 1) cap(mason, outline(bottom).toReversed(), CREAM);
}

/** From far off a tower is its walls and a lid. */
function silhouette(mason: Mason, solid: Solid, wall: Coat, roof: number): void {
  const { half } = solid;
  const outline = (y: number): Outline =>
    solid.shape === 'box' ? rectangle([0, y, 0], 2 * half.x, 2 * half.z) : circle([0, y, 0], half.x, 10);
  const lid = outline(topOf(solid) + 0.6);
  const levels = [outline(bottomOf(solid) - 1), outline(topOf(solid) - 0.8), lid];
  loft(mason, levels, (band) => (band === 0 ? wall : CREAM));
  cap(mason, lid, roof);
}

export const tower: Dressing = (mason, subject) => {
  const { solids, variant, rank, size } = subject;
  const { windows, walls, roof, cut, extra } = DESIGNS[variant]!;
  const wall = { colour: mason.pick(rank === 'way' ? BOLD_WALLS : walls), windows };
  const body = solids[0]!;
  const last = solids.at(-1)!;
  for (const solid of solids) {
    if (solid.part === 'roof') gable(mason, body, size.y, wall.colour);
    else if (solid.part === 'spire') {
      const height = 2 * solid.half.y;
      const profile = [
        [1.6, 0],
        [0.6, height * 0.25],
        [0.5, height],
      ] as const;
      lathe(mason, [0, bottomOf(solid), 0], profile, 6, OFF_WHITE);
      beacon(mason, [0, size.y, 0]);
    } else if (rank === 'distance') silhouette(mason, solid, wall, roof);
    else storeys(mason, solid, wall, roof, rank === 'way' ? Math.min(cut, 0.3) : cut, solid === body);
  }
  if (rank === 'distance') return;
  plinth(mason, 0, 2 * body.half.x, 2 * body.half.z);
  extra?.(mason, body, subject);
  if (rank === 'lining' && body.shape === 'box' && windows !== WINDOWS.curtain) awnings(mason, body);
  if (last.part === 'body' || last.part === 'tier')
    clutter(mason, size.y, 2 * last.half.x, 2 * last.half.z, rank === 'way');
};
