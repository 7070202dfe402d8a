// Sweeps tiles in company: one after another in a dead end, side by side, and stacked as closely as a file allows.

import { pick, seededRandom } from '#sim/core/random.ts';
import { COMPASS_SIDES } from '#sim/golf/course/compass.ts';
import { lane, tile, yard } from '#sim/golf/course/lay.ts';
import { layoutFaults } from '#sim/golf/course/layout.ts';
import { cellsOf, placeTile } from '#sim/golf/course/placement.ts';
import { TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { holeWarnings } from '#sim/golf/course/warnings.ts';
import { Green } from './green.ts';
import { PARTNERS, randomOptions, sweepHole } from './sweep.ts';

const KINDS = TILE_NAMES.filter((kind) => kind !== 'tee');
export const DRIVERS = ['conveyor', 'fan', 'magnet', 'booster', 'bumper'];
/** The hardest stroke runs for about 10 s on plain green. */
const MAX_SECONDS = 16;
const MAX_HITS = 60;

const holeOf = (tiles) => ({ name: 'Pair', par: 3, tiles });
const isLegal = (tiles) => layoutFaults(holeOf(tiles)).length === 0;
const step = (kind, random) => [kind, randomOptions(kind, random)];

/** The tiles, with a cup behind the tee and, further back, whatever they must be wired to. */
function completed(tiles) {
  const kinds = new Set(tiles.map(({ tile }) => tile));
  const needs = (kind) =>
    kind === 'portal' ? tiles.filter(({ tile }) => tile === kind).length === 1 : !kinds.has(PARTNERS[kind]);
  const partners = [...kinds].filter((kind) => PARTNERS[kind] && needs(kind)).map((kind) => PARTNERS[kind]);
  return [...tiles, ...lane([0, 0, 1], 'south', 'cup', ...partners)];
}

const LAYOUTS = {
  /** The second may face any way, and has a rail behind it. */
  'in a dead end': (first, second, random) => {
    const tiles = lane([0, 0, 0], 'north', 'tee', 'floor', step(first, random), step(second, random));
    return tiles.with(3, { ...tiles[3], facing: pick(random, ['north', ...COMPASS_SIDES]) });
  },
  beside: (first, second, random) => [
    ...lane([0, 0, 0], 'north', 'tee', 'floor', step(first, random), 'floor'),
    ...lane(
      [pick(random, [1, 2]), pick(random, [-2, -1, 0, 0, 1]), -2],
      pick(random, COMPASS_SIDES),
      step(second, random),
    ),
  ],
  under: (first, second, random) => stacked(first, second, random, 1),
  over: (first, second, random) => stacked(first, second, random, -1),
};

export const LAYOUT_NAMES = Object.keys(LAYOUTS);

function stacked(first, second, random, way) {
  const played = lane([0, 0, 0], 'north', 'tee', 'floor', step(first, random), 'floor');
  const fields = { ...randomOptions(second, random), facing: pick(random, COMPASS_SIDES) };
  const [x, , z] = played[2].at;
  const tries = Array.from({ length: 20 }, (_, level) => [
    ...played,
    tile(second, [x, way * (level + 1), z], fields),
  ]);
  return tries.find((tiles) => isLegal(completed(tiles))) ?? tries[0];
}

function pairFor(layout, kind, variant, others = KINDS) {
  const random = seededRandom('pair', layout, kind, variant);
  for (;;) {
    const tiles = completed(LAYOUTS[layout](kind === 'tee' ? 'floor' : kind, pick(random, others), random));
    if (isLegal(tiles)) return holeOf(tiles);
  }
}

/** A slow belt may take its time to carry the ball. */
function restlessness(hole, { ticks, events }) {
  const belts = hole.tiles.map(placeTile).filter(({ kind }) => kind === 'conveyor');
  const allowed = belts.reduce((sum, { options }) => sum + options.length / options.speed, MAX_SECONDS);
  if (ticks > allowed * 120) return 'slow to settle';
  return events.filter(({ type }) => type === 'hit' || type === 'bumper').length > MAX_HITS
    ? 'rattled'
    : undefined;
}

/** A hole that has a warning may need a rescue, but must keep every other rule. */
export function sweepPair(layout, kind, variant, strokes, others?) {
  const hole = pairFor(layout, kind, variant, others);
  const warned = holeWarnings(hole).length > 0;
  return sweepHole(hole, seededRandom('strokes', layout, kind, variant), strokes, (result) =>
    restlessness(hole, result),
  )
    .filter(({ fault }) => !(warned && fault === 'rescued'))
    .map((found) => ({ ...found, layout, kind, variant, tiles: hole.tiles }));
}

/** Rolls a ball across the lowest floor that may cover a kind. Gives each stroke that anything below disturbed. */
export function sweepCover(kind, variant) {
  const random = seededRandom('cover', kind, variant);
  const below = completed(
    lane([0, 0, 0], 'north', 'tee', 'floor', step(kind === 'tee' ? 'floor' : kind, random)),
  );
  const cells = cellsOf(placeTile(below[2]).bounds);
  const [xs, zs] = [cells.map(([x]) => x), cells.map(([, z]) => z)];
  const [west, east, north, south] = [Math.min(...xs) - 1, Math.max(...xs) + 1, Math.min(...zs) - 1, -1];
  const covers = Array.from({ length: 20 }, (_, level) =>
    yard([west, level + 1, north], [east, level + 1, south]),
  );
  const cover = covers.find((tiles) => isLegal([...below, ...tiles]));
  if (!cover) return [];
  const [green, control] = [new Green([...below, ...cover]), new Green(cover)];
  const strokes = [
    ...[...new Set(zs)].flatMap((z) =>
      [-0.47, 0, 0.47].map((off) => ({ from: [west, z + off], heading: 90 })),
    ),
    ...[...new Set(xs)].flatMap((x) =>
      [-0.47, 0, 0.47].map((off) => ({ from: [x + off, south], heading: 0 })),
    ),
  ];
  const disturbed = strokes.filter(({ from, heading }) => {
    const [a, b] = [green, control].map((hole) => hole.shot(3.5, heading, { from }));
    return Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z) > 0.005;
  });
  for (const { sim } of [green, control]) sim.dispose();
  return disturbed.map((stroke) => ({ fault: 'disturbed from below', kind, variant, stroke, tiles: below }));
}
