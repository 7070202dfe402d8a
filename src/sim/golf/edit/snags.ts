import { problemOf } from '#sim/files/english.ts';
import { faultAt } from '#sim/files/faults.ts';
import type { Cell, Hole, Tile } from '#sim/golf/course/course.ts';
import { layoutFaults } from '#sim/golf/course/layout.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { opposite } from './footprint.ts';
import type { Grid } from './grid.ts';
import { holdsCup, refitted, withFields, withTiles, wordsOf } from './tiles.ts';
import { isLoose, usualMate } from './wires.ts';

/** A problem with a hole, in a builder's words. */
export interface Snag {
  readonly message: string;
  readonly tile?: Tile;
  /** The piece that the hole lacks. */
  readonly needs?: TileName;
  /** It can be played and shared even so. */
  readonly mild?: boolean;
}

/** By these a ball may get where no lane leads. */
const LEAPS = /portal|pipe|cannon|jump|funnel|bridge|ferry|lift/;

function faultsOf({ hole }: Grid): Snag[] {
  return layoutFaults(hole).map(({ tile: index, fault }): Snag => {
    const { message } = problemOf(faultAt(fault));
    const tile = hole.tiles[index ?? -1];
    if (!tile) {
      const needs = fault.code === 'no-tee' ? 'tee' : 'cup';
      return { needs, message: `It needs a ${needs}` };
    }
    if (!isLoose(hole.tiles, tile)) return { tile, message: message[0]!.toUpperCase() + message.slice(1) };
    const mate = usualMate(tile)!;
    return {
      tile,
      message: `This ${wordsOf(tile)} needs ${mate === 'plate' ? 'a switch' : `its ${mate === tile.tile ? 'twin' : mate}`}`,
    };
  });
}

export function snagsOf(grid: Grid): Snag[] {
  const { tiles } = grid.hole;
  const snags = faultsOf(grid);
  const cups = tiles.filter(holdsCup);
  const leaps = tiles.some(({ tile, open }) => open || LEAPS.test(tile));
  if (grid.tee && cups.length > 0 && !leaps && !cups.some((cup) => grid.arrivalAt(cup).fromTee)) {
    const end = grid.island(grid.tee).at(-1);
    snags.push({ tile: end, mild: true, message: 'The lane stops short of the cup' });
  }
  return snags;
}

/** The hole with its tee on the dry, plain floor nearest to a cell, to try it from there. */
export function teedOffAt(grid: Grid, [x, level, z]: Cell): Hole {
  const away = ({ at }: Tile): number =>
    Math.abs(at[0] - x) + Math.abs(at[1] - level) / 4 + Math.abs(at[2] - z);
  const [spot] = grid.hole.tiles
    .filter(({ tile, surface }) => tile === 'tee' || (tile === 'floor' && surface !== 'water'))
    .sort((a, b) => away(a) - away(b));
  const { hole, tee } = grid;
  if (!spot || spot === tee) return hole;
  const { port } = grid.arrivalAt(spot);
  const moved = withFields(refitted(spot, 'tee'), { facing: port && opposite(port.side) });
  return withTiles(hole, tee ? [tee, spot] : [spot], tee ? [refitted(tee, 'floor'), moved] : [moved]);
}
