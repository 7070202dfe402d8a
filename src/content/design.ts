// The built-in holes are drawn as plans in text, with north at the top and a space between cells:
//
//     . O .  1     T tee    O cup     . green    , rough    : sand    _ ice    ~ water
//       r          / green on a cut corner    @ on a rounded one    # on one that stays square
//       T          + more of a tile that covers several cells
//
// A small letter is a piece from the hole's legend. A number after a row is its level.
import { COMPASS_SIDES, type CompassSide, turnSide, turnTo } from '#sim/golf/course/compass.ts';
import type { Cell, Hole, Tile } from '#sim/golf/course/course.ts';
import { holeId, withHoleId } from '#sim/golf/course/hole-id.ts';
import { type TileFields, tile } from '#sim/golf/course/lay.ts';
import { placeTile } from '#sim/golf/course/placement.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import type { GolfShot } from '#sim/golf/solver/shot-simulator.ts';
import type { RouteClaims } from '#sim/golf/solver/trial.ts';

/** A `level` overrides that of the piece's row. */
type LegendEntry = readonly [TileName, (TileFields & { readonly level?: number })?];
type Legend = Readonly<Record<string, LegendEntry>>;
type CornerKind = 'corner' | 'diagonal';

const MARKS: Legend = {
  T: ['tee'],
  O: ['cup'],
  '.': ['floor'],
  ',': ['floor', { surface: 'rough' }],
  ':': ['floor', { surface: 'sand' }],
  _: ['floor', { surface: 'ice' }],
  '~': ['floor', { surface: 'water' }],
  '/': ['diagonal'],
  '@': ['corner'],
  '#': ['floor', { open: [] }],
};

/** A built-in hole as it is written. Its id never changes, since players' records are keyed by it. */
export interface HoleDesign<Id extends string = string> extends Hole {
  readonly id: Id;
  /** `scripts/proofs.ts` checks that both can be played, and that the bold one is a real gamble. */
  readonly routes?: RouteClaims;
  /** The ace that it was built for, roughly. The solver tries it first. */
  readonly ace?: GolfShot;
}

/** A hole whose contents already give its written id stays plain data, equal to its copy in a file. */
export function holeOf({ id, routes: _routes, ace: _ace, ...plain }: HoleDesign): Hole {
  return holeId(plain) === id ? plain : withHoleId(plain, id);
}

/** The tee is at x = 0, z = 0. `beneath` are tiles that the plan cannot show, as others cover them. */
export function hole<Id extends string>(
  id: Id,
  name: string,
  par: number,
  plan: string,
  legend: Legend = {},
  beneath: Tile[] = [],
): HoleDesign<Id> {
  const rows = plan.split('\n');
  const teeRow = rows.findIndex((row) => row.includes('T'));
  const teeColumn = rows[teeRow]!.indexOf('T');
  const tiles = rows.flatMap((row, rowIndex) => {
    const rowLevel = Number(/\d+$/.exec(row)?.[0] ?? 0);
    return [...row.matchAll(/[^\s\d+]/g)].map(({ 0: mark, index }) => {
      const piece = legend[mark] ?? MARKS[mark];
      if (!piece) throw new Error(`The plan of ${name} has "${mark}", which is not in its legend.`);
      const [kind, { level = rowLevel, ...fields } = {}] = piece;
      return tile(kind, [(index - teeColumn) / 2, level, rowIndex - teeRow], fields);
    });
  });
  return { id, name, par, tiles: [...tiles, ...beneath] };
}

/**
 * Turns each drawn corner to face outward. With `trim`, every plain floor on an outer corner becomes one
 * too, which gives a course its outline.
 */
export function shapeCorners(design: Hole, trim?: CornerKind): Hole {
  const boxes = design.tiles.map((piece) => placeTile(piece).bounds);
  const joins = ([x, level, z]: Cell, side: CompassSide): boolean => {
    const step = turnTo(side, { x: 0, y: 0, z: -1 });
    const [east, up, south] = [x + step.x, level * LEVEL_HEIGHT, z + step.z];
    return boxes.some(
      ({ min, max }) =>
        east > min.x && east < max.x && south > min.z && south < max.z && up >= min.y && up <= max.y,
    );
  };
  const tiles = design.tiles.map((piece): Tile => {
    const kind = piece.tile === 'floor' && !piece.open ? trim : piece.tile;
    if ((kind !== 'corner' && kind !== 'diagonal') || piece.facing) return piece;
    const railed = COMPASS_SIDES.filter((side) => !joins(piece.at, side));
    const facing = railed.length === 2 && railed.find((side) => railed.includes(turnSide(side, 'west')));
    if (facing) return { ...piece, tile: kind, facing };
    if (piece.tile === 'floor') return piece;
    throw new Error(
      `In ${design.name}, the ${kind} at [${piece.at}] is on no outer corner: give its facing.`,
    );
  });
  return { ...design, tiles };
}
