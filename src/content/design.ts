// Shorthand for the built-in holes, on top of `lane`, `yard` and `tile`.
import { type Side, turnSide, turnTo } from '../sim/golf/course/compass.ts';
import type { Cell, Hole, Surface, Tile } from '../sim/golf/course/course.ts';
import { tile, yard } from '../sim/golf/course/lay.ts';
import { placeTile } from '../sim/golf/course/placement.ts';
import { LEVEL_HEIGHT } from '../sim/golf/dimensions.ts';

const SIDES: readonly Side[] = ['north', 'east', 'south', 'west'];

/** Keeps a corner square in a hole whose other corners are trimmed. */
export function square(at: Cell): Tile {
  return tile('floor', at, { open: [] });
}

/** A rectangle of one surface. */
export function patch(surface: Surface, from: Cell, to: Cell = from): Tile[] {
  return yard(from, to).map((floor) => ({ ...floor, surface }));
}

export function icy(tiles: Tile[]): Tile[] {
  return tiles.map((piece) => ({ surface: 'ice', ...piece }));
}

/** Turns each plain floor on an outer corner into a rounded or a cut one, which gives a course its outline. */
export function trimCorners(kind: 'corner' | 'diagonal', hole: Hole): Hole {
  const boxes = hole.tiles.map((piece) => placeTile(piece).bounds);
  const joins = ([x, level, z]: Cell, side: Side): boolean => {
    const step = turnTo(side, { x: 0, y: 0, z: -1 });
    const [east, up, south] = [x + step.x, level * LEVEL_HEIGHT, z + step.z];
    return boxes.some(
      ({ min, max }) =>
        east > min.x && east < max.x && south > min.z && south < max.z && up >= min.y && up <= max.y,
    );
  };
  const tiles = hole.tiles.map((piece): Tile => {
    if (piece.tile !== 'floor' || piece.open) return piece;
    const railed = SIDES.filter((side) => !joins(piece.at, side));
    const facing = railed.length === 2 && railed.find((side) => railed.includes(turnSide(side, 'west')));
    return facing ? { ...piece, tile: kind, facing } : piece;
  });
  return { ...hole, tiles };
}

export function hole(name: string, par: number, ...parts: (Tile | Tile[])[]): Hole {
  return { name, par, tiles: parts.flat() };
}
