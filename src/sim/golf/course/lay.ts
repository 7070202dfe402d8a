// A shorthand for writing holes: lanes are laid tile by tile, as one would walk them.
import { type Side, turnSide, turnTo } from './compass.ts';
import type { Cell, OptionValue, Surface, Tile } from './course.ts';
import { extentOf, placeTile } from './placement.ts';
import type { TileName } from './tiles/table.ts';

interface Fields {
  readonly facing?: Side;
  readonly open?: readonly Side[];
  readonly surface?: Surface;
  readonly [option: string]: OptionValue | readonly Side[] | undefined;
}

/** `left` and `right` lay plain floor and turn on it; `down-` lays a climbing kind so that it descends. */
type Word = TileName | 'left' | 'right' | 'corner-left' | 'diagonal-left' | `down-${TileName}`;
export type Step = Word | readonly [Word, Fields];

export function tile(kind: TileName, at: Cell, fields: Fields = {}): Tile {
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

function moved([x, level, z]: Cell, facing: Side, ahead: number, right = 0, up = 0): Cell {
  const step = turnTo(facing, { x: right, y: up, z: -ahead });
  return [x + step.x, level + step.y, z + step.z];
}

function turnOf(word: string, kind: TileName, fields: Fields): Side {
  if (word.endsWith('left') || (kind === 'banked-turn' && fields.turn === 'left')) return 'west';
  return ['right', 'corner', 'diagonal', 'banked-turn'].includes(word) ? 'east' : 'north';
}

/** Lays a lane from a cell, each tile facing the way of travel and starting where the last one ends. */
export function lane(from: Cell, heading: Side, ...steps: Step[]): Tile[] {
  let [at, facing] = [from, heading];
  return steps.map((step) => {
    const [word, fields = {}] = typeof step === 'string' ? [step] : step;
    const kind = word.replace(/^down-|-left$/, '').replace(/^(left|right)$/, 'floor') as TileName;
    const { ahead, behind, rise } = extentOf(placeTile(tile(kind, at, fields)));
    const turn = turnOf(word, kind, fields);
    let laid = tile(kind, moved(at, facing, behind), { facing, ...fields });
    if (word.endsWith('-left')) laid = { ...laid, facing: turnSide(facing, 'east') };
    if (word.startsWith('down-'))
      laid = { ...laid, at: moved(at, facing, ahead, 0, -rise), facing: turnSide(facing, 'south') };
    at = moved(at, facing, behind + ahead, 0, word.startsWith('down-') ? -rise : rise);
    facing = turnSide(facing, turn);
    at = moved(at, facing, kind === 'banked-turn' ? 2 : 1);
    return laid;
  });
}
