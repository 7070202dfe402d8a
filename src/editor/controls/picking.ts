// Finds the cell under the pointer, by casting a ray at the tiles' bounding boxes and the working level's plane.

import { Box3, Plane, type Ray, Vector3 } from 'three/webgpu';
import { cursorOn, type GridCursor } from '#editor/tools/brush.ts';
import type { ToolState } from '#editor/tools/tool-state.ts';
import type { Tile } from '#sim/golf/course/course.ts';
import { stepFrom } from '#sim/golf/course/shapes/curve.ts';
import { LEVEL_HEIGHT, SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import { footprintOf } from '#sim/golf/edit/footprint.ts';

/** What stands on a tile is taken to be this far from its edges. */
const BODY_INSET = 0.22;

interface Hit {
  readonly tile: Tile;
  readonly point: Vector3;
}

function firstHit(ray: Ray, tiles: readonly Tile[], bodies: boolean): Hit | undefined {
  const [box, point] = [new Box3(), new Vector3()];
  let first: Hit | undefined;
  const test = (tile: Tile): void => {
    if (!ray.intersectBox(box, point)) return;
    if (first && ray.origin.distanceToSquared(first.point) <= ray.origin.distanceToSquared(point)) return;
    first = { tile, point: point.clone() };
  };
  for (const tile of tiles) {
    const { placed, max } = footprintOf(tile);
    box.min.copy(placed.bounds.min).y = placed.position.y - SLAB_THICKNESS;
    // A slope counts as flat at half its height, so that it hides little of the cell behind.
    box.max.copy(placed.bounds.max).y = (placed.position.y + placed.bounds.max.y) / 2;
    test(tile);
    if (!bodies || max[1] === tile.at[1]) continue;
    box.expandByVector(new Vector3(-BODY_INSET, 0, -BODY_INSET)).max.y = max[1] * LEVEL_HEIGHT;
    test(tile);
  }
  return first;
}

function cursorAt({ x, z }: Vector3, level: number, pinned: boolean): GridCursor {
  return cursorOn([x, z], level, pinned);
}

function onPlane(ray: Ray, level: number, pinned: boolean): GridCursor | undefined {
  const point = ray.intersectPlane(new Plane(new Vector3(0, 1, 0), -level * LEVEL_HEIGHT), new Vector3());
  return point ? cursorAt(point, level, pinned) : undefined;
}

/**
 * The tile that a ray meets, or else the cell of the working level. A drag may keep the cursor `onLevel`. A
 * pinned level keeps it there too when laying pieces, while the other tools only try that level first.
 */
function cellAlong(ray: Ray, tools: ToolState, onLevel?: number): GridCursor | undefined {
  const [pinned, { type }] = [tools.pinned.peek(), tools.brush.peek()];
  const { grid } = tools.doc;
  const level = onPlane(ray, onLevel ?? tools.level.peek(), pinned);
  const lays = type === 'piece' || type === 'stamp';
  if (onLevel !== undefined || (pinned && (lays || (level && grid.at(level.cell))))) return level;
  const hit = firstHit(ray, grid.hole.tiles, ['select', 'erase', 'pick', 'wire'].includes(type));
  if (!hit) return level;
  const { min, max } = footprintOf(hit.tile).placed.bounds;
  const inside = hit.point.clamp(
    new Vector3().copy(min).addScalar(0.01),
    new Vector3().copy(max).subScalar(0.01),
  );
  return cursorAt(inside, hit.tile.at[1], false);
}

/** The cell under the pointer, with the line of sight by which shapes are picked. */
export function pickCell(ray: Ray, tools: ToolState, onLevel?: number): GridCursor | undefined {
  const cursor = cellAlong(ray, tools, onLevel);
  const { origin, direction } = ray;
  if (!cursor || direction.y >= 0) return cursor;
  const y = cursor.cell[1] * LEVEL_HEIGHT;
  const lean = [direction.x / direction.y, direction.z / direction.y] as const;
  const at = stepFrom([origin.x, origin.z], lean, y - origin.y);
  return {
    ...cursor,
    sight: { at, y, lean, near: tools.pinned.peek() ? tools.level.peek() * LEVEL_HEIGHT : undefined },
  };
}
