// Helpers for writing holes in code: single tiles, rectangles of floor, and lanes laid from tee to cup.
import { type CompassSide, turnSide, turnTo } from './compass.ts';
import type { Cell, FloorSurface, OptionValue, Tile } from './course.ts';
import { placeTile, tileExtentOf } from './placement.ts';
import type { TileName } from './tiles/table.ts';

/** A tile's fields, but for its kind and its cell. */
export interface TileFields {
  readonly facing?: CompassSide;
  readonly open?: readonly CompassSide[];
  readonly surface?: FloorSurface;
  readonly [option: string]: OptionValue | readonly CompassSide[] | undefined;
}

type TurnDirection = 'left' | 'right';

/** How one tile lies in a lane. */
interface LaneTile {
  readonly kind: TileName;
  readonly fields: TileFields;
  /** The way that the lane turns on it, if it does. */
  readonly turn?: TurnDirection;
  /** The ball enters by the tile's usual exit, so a ramp descends and a corner bends left. */
  readonly reversed?: boolean;
}

/** A kind by itself or with its fields is laid the usual way round. `turn`, `bend` and `down` give the others. */
export type LaneStep = TileName | readonly [TileName, TileFields] | LaneTile;

/** Each turn as the side that a ball going north leaves by. */
const EXITS = { left: 'west', right: 'east' } as const satisfies Record<TurnDirection, CompassSide>;

export function tile(kind: TileName, at: Cell, fields: TileFields = {}): Tile {
  return { at, tile: kind, ...fields };
}

/** A rectangle of floor from one corner to the other, but for the cells that `others` take. */
export function yard([x0, level, z0]: Cell, [x1, , z1]: Cell, ...others: Tile[]): Tile[] {
  const taken = others.map((other) => placeTile(other).bounds);
  const tiles = [...others];
  for (let x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) {
    for (let z = Math.min(z0, z1); z <= Math.max(z0, z1); z++) {
      const free = taken.every(({ min, max }) => x < min.x || x > max.x || z < min.z || z > max.z);
      if (free) tiles.push(tile('floor', [x, level, z]));
    }
  }
  return tiles;
}

/** A square corner of plain floor. */
export function turn(direction: TurnDirection): LaneTile {
  return { kind: 'floor', fields: {}, turn: direction };
}

/** A rounded or a cut corner. */
export function bend(kind: 'corner' | 'diagonal', direction: TurnDirection): LaneTile {
  return { kind, fields: {}, turn: direction, reversed: direction === 'left' };
}

/** A climbing kind, laid so that it descends. */
export function down(kind: TileName, fields: TileFields = {}): LaneTile {
  return { kind, fields, reversed: true };
}

function laneTileOf(step: LaneStep): LaneTile {
  if (typeof step === 'string') return laneTileOf([step, {}]);
  if ('kind' in step) return step;
  const [kind, fields] = step;
  if (kind === 'banked-turn') return { kind, fields, turn: fields.turn === 'left' ? 'left' : 'right' };
  return kind === 'corner' || kind === 'diagonal' ? { kind, fields, turn: 'right' } : { kind, fields };
}

function advance([x, level, z]: Cell, heading: CompassSide, cells: number, levels = 0): Cell {
  const step = turnTo(heading, { x: 0, y: levels, z: -cells });
  return [x + step.x, level + step.y, z + step.z];
}

/** Lays a lane from a cell. Each tile starts where the one before it ends. */
export function lane(from: Cell, firstHeading: CompassSide, ...steps: LaneStep[]): Tile[] {
  const tiles: Tile[] = [];
  let entry = from;
  let heading = firstHeading;
  for (const { kind, fields, turn: direction, reversed } of steps.map(laneTileOf)) {
    const { ahead, behind, rise } = tileExtentOf(placeTile(tile(kind, entry, fields)));
    // A tile's `at` is `behind` cells from the end that a ball usually enters by.
    const at = reversed ? advance(entry, heading, ahead, -rise) : advance(entry, heading, behind);
    const exitHeading = direction ? turnSide(heading, EXITS[direction]) : heading;
    const facing = reversed ? turnSide(exitHeading, 'south') : heading;
    tiles.push(tile(kind, at, { facing, ...fields }));

    const farEnd = advance(entry, heading, behind + ahead, reversed ? -rise : rise);
    // A banked turn is two cells wide, and every other turn is one.
    entry = advance(farEnd, exitHeading, kind === 'banked-turn' ? 2 : 1);
    heading = exitHeading;
  }
  return tiles;
}
