// Lays the coins of a dash. A dash's replay holds none, so where they go is part of the rules.
import { distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { type Cell, type Coin, type Hole, hasShapes } from '#sim/golf/course/course.ts';
import { floorsAt } from '#sim/golf/course/floor-query.ts';
import { nearestRail } from '#sim/golf/course/rail-query.ts';
import { BALL_RADIUS, LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';

const MAX_PLACED_COINS = 24;
/** Every other coin is off the middle of its cell, so that a straight putt does not collect them all. */
const COIN_OFFSETS = [
  [0, 0],
  [0.25, 0.25],
  [0, 0],
  [-0.25, -0.25],
] as const;
/** On shapes, in metres: the lattice that is searched, and the room that a coin has. */
const LATTICE = { step: 0.25, mostSteps: 120 };
const ROOM = { coin: 1, piece: 0.6, rail: 0.2 };

function evenSample<Item>(items: readonly Item[]): Item[] {
  const stride = Math.ceil(items.length / MAX_PLACED_COINS);
  return items.filter((_, index) => index % stride === 0);
}

function cellsOnTiles({ tiles }: Hole): Cell[] {
  const floors = tiles.filter(({ tile, surface }) => tile === 'floor' && surface !== 'water');
  return evenSample(floors).map(({ at: [x, level, z] }, index) => {
    const [east, south] = COIN_OFFSETS[index % COIN_OFFSETS.length]!;
    return [x + east, level, z + south];
  });
}

/** Points of dry floor that are clear of rails and pieces, the nearest to the tee first. */
function openFloor(hole: CompiledHole): Vec3[] {
  const { min, max } = hole.bounds;
  const step = Math.max(LATTICE.step, Math.max(max.x - min.x, max.z - min.z) / LATTICE.mostSteps);
  const pieces = hole.tiles.filter(({ kind }) => kind !== 'floor');
  const points: Vec3[] = [];
  for (let x = step * Math.ceil(min.x / step); x < max.x; x += step) {
    for (let z = step * Math.ceil(min.z / step); z < max.z; z += step) {
      for (const { y, surface, isCut } of floorsAt(hole, x, z)) {
        const rail = nearestRail(hole, vec3(x, y + BALL_RADIUS, z));
        if (surface !== 'water' && !isCut && !(rail && rail.distance < ROOM.rail)) points.push(vec3(x, y, z));
      }
    }
  }
  return points
    .filter((point) => pieces.every(({ position }) => distance(position, point) > ROOM.piece))
    .sort((a, b) => distance(a, hole.tee) - distance(b, hole.tee));
}

function cellsOnShapes(hole: Hole): Cell[] {
  const spaced: Vec3[] = [];
  for (const point of openFloor(compileHole(hole)))
    if (spaced.every((other) => distance(other, point) >= ROOM.coin)) spaced.push(point);
  return evenSample(spaced).map(({ x, y, z }) => [x, y / LEVEL_HEIGHT, z]);
}

/** A hole that has no coins of its own gets them on its plain floor, and a clock half-way. */
export function withCoins(hole: Hole): Hole {
  if (hole.coins?.length) return hole;
  const cells = hasShapes(hole) ? cellsOnShapes(hole) : cellsOnTiles(hole);
  const coins = cells.map(
    (at, index): Coin => ({ at, gives: index === cells.length >> 1 ? 'time' : 'score' }),
  );
  return { ...hole, coins };
}
