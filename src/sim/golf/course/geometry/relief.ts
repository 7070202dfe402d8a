// A tile's heights on a fine grid, for finding out how stacked tiles fit.
import { subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { COMPASS_SIDES, turnTo } from '#sim/golf/course/compass.ts';
import type { Site } from '#sim/golf/course/site.ts';
import { SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import type { Triangle } from './floor-builder.ts';
import type { Shape } from './shape.ts';

/** The grid's spacing. It is a rail's width, so a row of samples runs down the middle of each straight rail. */
export const RELIEF_STEP = 0.05;
const SAMPLES_PER_ROW = 1024;

/** Heights over one point. A tile that passes over itself, or has a cup, has more than one surface there. */
export interface Heights {
  /** The highest and the lowest that a ball can lie on. */
  top: number;
  bottom: number;
  /** The lowest part of the slab or of a cup. */
  underside: number;
}

const reliefs = new WeakMap<Shape, Map<number, Heights>>();

function sampleIndex(metres: number): number {
  return Math.floor(metres / RELIEF_STEP);
}

function rasterise(
  relief: Map<number, Heights>,
  [a, b, c]: readonly [Vec3, Vec3, Vec3],
  thickness: number,
): void {
  const area = (b.x - a.x) * (c.z - a.z) - (c.x - a.x) * (b.z - a.z);
  if (Math.abs(area) < 1e-12) return;
  const [lastColumn, lastRow] = [sampleIndex(Math.max(a.x, b.x, c.x)), sampleIndex(Math.max(a.z, b.z, c.z))];
  for (let column = sampleIndex(Math.min(a.x, b.x, c.x)); column <= lastColumn; column++) {
    for (let row = sampleIndex(Math.min(a.z, b.z, c.z)); row <= lastRow; row++) {
      const [x, z] = [(column + 0.5) * RELIEF_STEP - a.x, (row + 0.5) * RELIEF_STEP - a.z];
      const ofB = (x * (c.z - a.z) - (c.x - a.x) * z) / area;
      const ofC = ((b.x - a.x) * z - x * (b.z - a.z)) / area;
      if (Math.min(ofB, ofC, 1 - ofB - ofC) < -1e-6) continue;
      const y = a.y + ofB * (b.y - a.y) + ofC * (c.y - a.y);
      const key = column * SAMPLES_PER_ROW + row;
      const { top = y, bottom = y, underside = y } = relief.get(key) ?? {};
      relief.set(key, {
        top: Math.max(top, y),
        bottom: Math.min(bottom, y),
        underside: Math.min(underside, y - thickness),
      });
    }
  }
}

function reliefOf(shape: Shape): Map<number, Heights> {
  if (reliefs.has(shape)) return reliefs.get(shape)!;
  const relief = new Map<number, Heights>();
  const { points, floor, liner } = shape.piece.floor;
  const add = (triangles: readonly Triangle[], thickness: number): void => {
    for (const [a, b, c] of triangles) rasterise(relief, [points[a]!, points[b]!, points[c]!], thickness);
  };
  add(floor, SLAB_THICKNESS);
  add(liner, 0);
  reliefs.set(shape, relief);
  return relief;
}

/** A tile's heights over a point, in the world's frame. Undefined where it has no floor. */
export function heightsOver(site: Site, index: number, point: Readonly<Vec3>): Heights | undefined {
  const { position, facing } = site.tiles[index]!;
  const back = COMPASS_SIDES.at(-COMPASS_SIDES.indexOf(facing))!;
  const { x, z } = turnTo(back, subtract(vec3(), point, position));
  const found = reliefOf(site.shape(index)).get(sampleIndex(x) * SAMPLES_PER_ROW + sampleIndex(z));
  const { y } = position;
  return found && { top: found.top + y, bottom: found.bottom + y, underside: found.underside + y };
}
