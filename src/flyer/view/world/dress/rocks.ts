import {
  CHARCOAL,
  CORAL,
  CREAM,
  NAVY,
  OFF_WHITE,
  PASTELS,
  RED,
  SKY_BLUE,
  TEAL,
  TIMBER,
  WOOD,
  YELLOW,
} from '#flyer/view/palette.ts';
import { type Carving, crag, PALE_STONES, STONES } from '#flyer/view/world/crag.ts';
import type { Mason } from '#flyer/view/world/mason.ts';
import { ball, block, lathe, onSolid, plain, SIDES, slab, strut } from '#flyer/view/world/shapes.ts';
import type { Triple } from '#platform/render/model.ts';
import { ball as solidBall } from '#sim/flyer/world/solids.ts';
import { WINDOWS } from './buildings.ts';
import { bottomOf, type Dressing, type Subject, topOf } from './dressing.ts';
import { beacon, cactus, cottage, gleam, hazardBand, lamp, plinth, surf, tree } from './trimmings.ts';

/** Rock in the way never sinks into its solids, and is floodlit by night, which marks it as a danger. */
function carving({ detail }: Mason, { world, rank, size }: Subject): Carving {
  const stone = STONES[world];
  const coarse = 1.5 - detail / 2;
  if (rank === 'way')
    return {
      stone: PALE_STONES[world],
      proud: 0.8,
      sunk: 0,
      facet: (3 + size.x / 8) * coarse,
      glow: 0.14,
      lamp: 0.3,
    };
  if (rank === 'lining')
    return { stone, proud: 1.6, sunk: size.x * 0.09, facet: (2.5 + size.x / 6) * coarse };
  return { stone, proud: 2, sunk: size.x * 0.12, facet: Math.max(9, size.x / 1.6) };
}

function crown(mason: Mason, { world, rank, size, solids }: Subject): void {
  const room = solids.at(-1)!.half.x * 0.5;
  const spot = (): Triple => [mason.between(-room, room), size.y, mason.between(-room, room)];
  if (rank === 'way') {
    if (world === 'coast') beacon(mason, [0, size.y + 0.4, 0]);
  } else if (world === 'canyon') {
    if (rank === 'lining' && mason.chance(0.7)) cactus(mason, spot(), mason.between(4, 7));
  } else if (room > 2.4 && mason.chance(0.55)) cottage(mason, [0, size.y, 0], mason.pick(PASTELS), CORAL);
  else tree(mason, spot(), mason.between(1.3, 2));
}

/** Cliffs, spires, stacks and arches: every solid hewn, with surf at its foot if it stands in the sea. */
export const rock: Dressing = (mason, subject) => {
  const cut = carving(mason, subject);
  for (const solid of subject.solids) {
    crag(mason, solid, cut);
    const { position, half, shape } = solid;
    const reach = shape === 'box' ? 1.25 : 1;
    if (subject.world === 'coast' && bottomOf(solid) < 0.5)
      surf(mason, [position.x, 0, position.z], half.x * reach, half.z * reach);
  }
};

export const crownedRock: Dressing = (mason, subject) => {
  rock(mason, subject);
  crown(mason, subject);
};

export const arch: Dressing = (mason, subject) => {
  rock(mason, subject);
  const { hole, size, world } = subject;
  if (world !== 'coast') return;
  for (const side of SIDES) lamp(mason, [side * (hole.width / 2 + 1), hole.top / 2, size.z / 2 + 0.9], 0.4);
  lamp(mason, [0, hole.top + 1.2, size.z / 2 + 0.9], 0.4);
};

/** Pit props mark the mouth of each length, and crystals light the way through. */
export const cave: Dressing = (mason, subject) => {
  const { hole, size } = subject;
  const cut = { ...carving(mason, subject), proud: 0.6 };
  for (const solid of subject.solids) crag(mason, solid, cut);
  // The top is out of reach, so it can be broken up.
  for (const across of [-0.38, -0.14, 0.12, 0.37]) {
    const radius = size.z * mason.between(0.34, 0.52);
    const knoll = solidBall('knoll', [across * size.x, size.y - radius * 0.2, 0], radius);
    crag(mason, knoll, { ...cut, sunk: 0.8, facet: 8 });
  }
  const [bottom, front] = [Math.max(0, hole.bottom), size.z / 2 + 1];
  const wood = { colour: TIMBER, glow: 0.1 };
  slab(mason, [0, hole.top - 0.2, front], [hole.width + 3, 1.2, 1.6], 0.15, wood);
  for (const side of SIDES) {
    const x = (side * hole.width) / 2;
    block(mason, [x + side * 0.3, bottom, front], [1.1, hole.top - bottom, 1.4], wood);
    lamp(mason, [x + side * 0.3, hole.top - 1.4, front + 1], 0.45);
    for (let shard = 0; shard < 4; shard++) {
      const at: Triple = [x, mason.between(bottom, hole.top), mason.between(-front, front)];
      const coat = { colour: mason.pick([0x5dffc8, 0xff5da2, SKY_BLUE]), glow: 1.5 };
      mason.at(at, [mason.between(-0.6, 0.6), 0, side * mason.between(0.5, 1)], () =>
        lathe(
          mason,
          [0, 0, 0],
          [
            [0.25, -0.4],
            [0.4, 0.8],
            [0, 1.3],
          ],
          4,
          coat,
        ),
      );
    }
  }
};

/** Leaning slabs: glass towers in the city, and rock elsewhere. */
export const slot: Dressing = (mason, subject) => {
  if (subject.world !== 'city') rock(mason, subject);
  for (const [index, solid] of subject.solids.entries())
    onSolid(mason, solid, (foot, [width, height, depth]) => {
      if (subject.world === 'city')
        slab(mason, foot, [width, height, depth], 0.2, { colour: TEAL, windows: WINDOWS.curtain }, OFF_WHITE);
      const x = (index === 0 ? 1 : -1) * (width / 2 + 0.1);
      block(mason, [x, foot[1], depth / 2 + 0.1], [0.9, height, 1], { colour: YELLOW, glow: 0.3, lamp: 1 });
    });
};

/** Two air-race pylons. */
export const needle: Dressing = (mason, { solids, world }) => {
  for (const solid of solids) {
    const { position, half } = solid;
    const bands = Math.round(half.y / 1.2);
    const step = topOf(solid) / bands;
    for (let band = 0; band < bands; band++) {
      const coat = { colour: band % 2 === 0 ? RED : OFF_WHITE, lamp: 0.6 };
      block(mason, [position.x, band * step, 0], [2 * half.x, step, 2 * half.z], coat);
    }
    ball(mason, [position.x, topOf(solid) + 0.2, 0], 0.7, 8, { colour: YELLOW, lamp: 2 });
    if (world === 'coast') gleam(mason, position.x, 0, 2);
    plinth(mason, position.x, half.x, half.z);
  }
};

export const trestle: Dressing = (mason, { solids, size, hole }) => {
  const under = size.y - 1.5;
  for (const solid of solids)
    plain(mason, solid, (band) => ({
      colour: solid.part === 'deck' && band > 0 ? TIMBER : CREAM,
      glow: 0.12,
    }));
  hazardBand(mason, -hole.width / 2, hole.width / 2, under + 0.3, size.z / 2 + 0.05);
  for (const z of [-0.8, 0.8]) block(mason, [0, size.y, z], [size.x, 0.25, 0.25], CHARCOAL);
  // Only the bays beyond the plane's reach are braced, as the braces are not solid.
  for (let leg = hole.width / 2 + 0.6; leg + 9 < size.x / 2; leg += 9)
    for (const side of leg > 25 ? SIDES : [])
      for (let y = 0; y + 4 < under; y += 8) {
        const top = Math.min(under, y + 8);
        strut(mason, [side * leg, y, 0], [side * (leg + 9), top, 0], 0.5, WOOD);
        strut(mason, [side * leg, top, 0], [side * (leg + 9), y, 0], 0.5, WOOD);
      }
  for (const [wagon, colour] of [NAVY, RED, CREAM].entries())
    slab(
      mason,
      [26.5 + 5.4 * wagon, size.y + 0.4, 0],
      [5, 2.6, 2.4],
      0.4,
      { colour, windows: WINDOWS.cottage },
      CHARCOAL,
    );
};
