import type { CompassSide } from '#sim/golf/course/compass.ts';
import type { FloorSurface, Tile } from '#sim/golf/course/course.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import type { PlacementTarget } from '#sim/golf/edit/place.ts';

export const TOOLS = ['select', 'erase', 'paint', 'side', 'pick', 'pan'] as const;
export type Tool = (typeof TOOLS)[number];

/** What a press on the grid does. */
export type Brush =
  | { readonly type: Exclude<Tool, 'paint'> }
  | { readonly type: 'paint'; readonly surface: FloorSurface }
  /** `turns` are quarter turns from the way that the lane runs. */
  | { readonly type: 'piece'; readonly piece: Tile; readonly turns: number }
  | { readonly type: 'stamp'; readonly tiles: readonly Tile[] }
  | { readonly type: 'wire'; readonly from: Tile; readonly after: Brush };

export interface GridCursor extends PlacementTarget {
  /** The side of its cell that it is nearest. */
  readonly side: CompassSide;
}

export const QUICK_BAR: readonly TileName[] = [
  'floor',
  'tee',
  'cup',
  'ramp',
  'corner',
  'windmill',
  'bumper',
  'gate',
  'portal',
];

export function pieceBrush(kind: TileName): Brush {
  return { type: 'piece', piece: { at: [0, 0, 0], tile: kind }, turns: 0 };
}

export function toolBrush(tool: Tool): Brush {
  return tool === 'paint' ? { type: tool, surface: 'sand' } : { type: tool };
}
