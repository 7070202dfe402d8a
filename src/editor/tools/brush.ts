import { clamp } from '#sim/core/scalar.ts';
import type { CompassSide } from '#sim/golf/course/compass.ts';
import { type Coin, type FloorSurface, LIMITS, type PlanPoint, type Tile } from '#sim/golf/course/course.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import type { PlacementTarget } from '#sim/golf/edit/place.ts';
import type { PointerRay } from '#sim/golf/edit/shapes/floors.ts';
import type { HoleContents } from '#sim/golf/edit/shapes/refs.ts';
import type { SculptMode } from '#sim/golf/edit/shapes/sculpt.ts';
import type { SketchKind } from '#sim/golf/edit/shapes/sketch.ts';
import type { Placeable } from '#sim/golf/edit/tiles.ts';

export const TOOLS = ['select', 'erase', 'draw', 'sculpt', 'paint', 'side', 'pick', 'pan'] as const;
export type Tool = (typeof TOOLS)[number];

/** What a press on the hole does. */
export type Brush =
  | { readonly type: Exclude<Tool, 'paint' | 'draw' | 'sculpt'> }
  | { readonly type: 'draw'; readonly list: SketchKind }
  | { readonly type: 'sculpt'; readonly mode: SculptMode }
  | { readonly type: 'coin'; readonly gives: Coin['gives'] }
  | { readonly type: 'prop'; readonly prop: string; readonly heading: number }
  | { readonly type: 'paint'; readonly surface: FloorSurface }
  /** `turns` are quarter turns from the way that the lane runs. */
  | { readonly type: 'piece'; readonly piece: Tile; readonly turns: number }
  | { readonly type: 'stamp'; readonly contents: HoleContents }
  | { readonly type: 'wire'; readonly from: Placeable; readonly after: Brush };

export interface GridCursor extends PlacementTarget {
  /** The side of its cell that it is nearest. */
  readonly side: CompassSide;
  /** Where exactly it points. Unset, that is straight down on the middle of its cell. */
  readonly sight?: PointerRay;
}

export function sightOf({ sight, cell: [x, level, z], pinned }: GridCursor): PointerRay {
  const y = level * LEVEL_HEIGHT;
  return sight ?? { at: [x, z], y, near: pinned ? y : undefined };
}

/** The cursor on a point of the plan, in the cell that holds it. */
export function cursorOn([x, z]: PlanPoint, level: number, pinned: boolean): GridCursor {
  const [column, row] = [x, z].map(
    (metres) => clamp(Math.round(metres), -LIMITS.reach, LIMITS.reach) + 0,
  ) as [number, number];
  const [east, south] = [x - column, z - row];
  const side =
    Math.abs(east) > Math.abs(south) ? (east > 0 ? 'east' : 'west') : south > 0 ? 'south' : 'north';
  return { cell: [column, level, row], pinned, side };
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
  if (tool === 'draw') return { type: tool, list: 'greens' };
  if (tool === 'sculpt') return { type: tool, mode: 'raise' };
  return tool === 'paint' ? { type: tool, surface: 'sand' } : { type: tool };
}
