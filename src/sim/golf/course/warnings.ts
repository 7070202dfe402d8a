// Finds tiles that fit on the grid but get in each other's way. A hole with warnings can still be played.
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import { BALL_RADIUS, LEVEL_HEIGHT, RAIL_WIDTH, SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import type { Cell, Hole } from './course.ts';
import { linspace } from './geometry/floors.ts';
import { heightsOver, RELIEF_STEP } from './geometry/relief.ts';
import { posedCorners } from './geometry/solids.ts';
import { cellsOf, placeTile, tileExtentOf, toWorld } from './placement.ts';
import { createPose, poseAt } from './pose.ts';
import { Site, shapeKey } from './site.ts';
import { TILE_KINDS } from './tiles/table.ts';

/** A ball needs a little more room than its height, or it scrapes. */
const MIN_HEADROOM = 2 * BALL_RADIUS + 0.005;
/** Tiles whose levels are further apart than this cannot come near each other. A loop is the tallest. */
const MAX_NEAR_GAP = 5 * LEVEL_HEIGHT;
const MOVER_SAMPLES = 48;
const MAX_WARNINGS = 20;
const CELL_SAMPLES = linspace((RELIEF_STEP - 1) / 2, (1 - RELIEF_STEP) / 2, Math.round(1 / RELIEF_STEP) - 1);

export interface HoleWarning {
  /**
   * `low-roof`: `other` is so low over `tile` that a ball cannot pass everywhere between them.
   * `mover-through-floor`: a moving part of `tile` sweeps through the floor of `other`.
   */
  readonly code: 'low-roof' | 'mover-through-floor';
  /** Indices into the hole's tiles. */
  readonly tile: number;
  readonly other: number;
  /** Where they meet, at the level of `other`. */
  readonly cell: Cell;
}

type Column = readonly [x: number, z: number];

function isLowAt(site: Site, lower: number, upper: number, [x, z]: Column): boolean {
  return CELL_SAMPLES.some((east) =>
    CELL_SAMPLES.some((south) => {
      const point = vec3(x + east, 0, z + south);
      const [floor, roof] = [heightsOver(site, lower, point), heightsOver(site, upper, point)];
      return floor && roof && roof.underside - floor.top < MIN_HEADROOM;
    }),
  );
}

function warning(
  code: HoleWarning['code'],
  site: Site,
  tile: number,
  other: number,
  at: Column,
): HoleWarning {
  return { code, tile, other, cell: [at[0] + 0, site.tiles[other]!.position.y / LEVEL_HEIGHT, at[1] + 0] };
}

/** Bounds on the heights of a tile's underside and floor. */
function spanOf(site: Site, index: number): [low: number, high: number] {
  const heights = site.shape(index).piece.floor.points.map(({ y }) => y + site.tiles[index]!.position.y);
  return [Math.min(...heights) - SLAB_THICKNESS, Math.max(...heights)];
}

function* lowRoofs(site: Site): Generator<HoleWarning> {
  const spans: [number, number][] = [];
  const span = (index: number): [number, number] => (spans[index] ??= spanOf(site, index));
  for (const [tile, { bounds }] of site.tiles.entries()) {
    for (const other of site.over(tile)) {
      if (site.tiles[other]!.bounds.min.y - bounds.max.y > MAX_NEAR_GAP) continue;
      if (span(other)[0] - span(tile)[1] >= MIN_HEADROOM) continue;
      const at = cellsOf(bounds).find(
        (cell) => site.column(...cell).includes(other) && isLowAt(site, tile, other, cell),
      );
      if (at) yield warning('low-roof', site, tile, other, at);
    }
  }
}

/** The points that a tile's movers reach outside its own cells, in its own frame. */
function overreach(site: Site, index: number): Vec3[] {
  const { left, right, ahead, behind } = tileExtentOf(site.tiles[index]!);
  const isOutside = ({ x, z }: Vec3): boolean =>
    Math.max(-x - left, x - right, -z - ahead, z - behind) > 0.5 + RAIL_WIDTH;
  return (site.shape(index).piece.movers ?? []).flatMap((mover) =>
    linspace(0, mover.ticks, MOVER_SAMPLES).flatMap((phase) => {
      const pose = poseAt(createPose(), mover, phase);
      return mover.solids.flatMap((solid) => posedCorners(solid, pose)).filter(isOutside);
    }),
  );
}

function* moversThroughFloors(site: Site): Generator<HoleWarning> {
  const reaches = new Map<string, Vec3[]>();
  for (const [tile, placed] of site.tiles.entries()) {
    if (TILE_KINDS[placed.kind].group !== 'movers') continue;
    if (!reaches.has(shapeKey(placed))) reaches.set(shapeKey(placed), overreach(site, tile));
    const struck = new Set<number>();
    for (const point of reaches.get(shapeKey(placed))!.map((corner) => toWorld(placed, corner))) {
      for (const other of site.column(point.x, point.z)) {
        if (struck.has(other) || Math.abs(site.tiles[other]!.position.y - point.y) > MAX_NEAR_GAP) continue;
        const floor = heightsOver(site, other, point);
        if (!floor || point.y < floor.underside || point.y > floor.top + MIN_HEADROOM) continue;
        struck.add(other);
        yield warning('mover-through-floor', site, tile, other, [Math.round(point.x), Math.round(point.z)]);
      }
    }
  }
}

/** Takes a hole whose fields are well formed, and gives at most 20 warnings. */
export function holeWarnings({ tiles }: Pick<Hole, 'tiles'>): HoleWarning[] {
  const site = new Site(tiles.map(placeTile));
  const warnings: HoleWarning[] = [];
  for (const check of [lowRoofs, moversThroughFloors]) {
    for (const found of check(site)) if (warnings.push(found) === MAX_WARNINGS) return warnings;
  }
  return warnings;
}
