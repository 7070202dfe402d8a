// Holes are chains of sections. Each is drawn for a ball that enters the cell [0, 0, 0] going north.
import { vec3 } from '#sim/core/vec3.ts';
import { type CompassSide, turnSide, turnTo } from '#sim/golf/course/compass.ts';
import type { Cell, FloorSurface, Tile } from '#sim/golf/course/course.ts';
import { type LaneStep, lane, tile, yard } from '#sim/golf/course/lay.ts';
import { cellsOf, placeTile } from '#sim/golf/course/placement.ts';

/** Where the next section starts, and the way that the ball is going there. */
interface SectionExit {
  readonly at: Cell;
  readonly facing: CompassSide;
}

export interface HoleSection {
  readonly tiles: readonly Tile[];
  readonly exit: SectionExit;
}

const ORIGIN: SectionExit = { at: [0, 0, 0], facing: 'north' };
const STEPS_BESIDE = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
] as const;

/** A lane, which may start away from the entry. */
export function laneSectionFrom({ at, facing }: SectionExit, ...steps: LaneStep[]): HoleSection {
  const tiles = lane(at, facing, ...steps, 'floor');
  const next = tiles.pop()!;
  return { tiles, exit: { at: next.at, facing: next.facing! } };
}

export function laneSection(...steps: LaneStep[]): HoleSection {
  return laneSectionFrom(ORIGIN, ...steps);
}

/** A yard three cells wide with rounded corners, entered and left by the middle of its ends. */
export function courtSection(length: number, things: readonly Tile[], surface?: FloorSurface): HoleSection {
  const far = 1 - length;
  const corners = [
    tile('corner', [-1, 0, far]),
    tile('corner', [1, 0, far], { facing: 'east' }),
    tile('corner', [1, 0, 0], { facing: 'south' }),
    tile('corner', [-1, 0, 0], { facing: 'west' }),
  ].filter((corner) => things.every(({ at }) => at.join() !== corner.at.join()));
  const tiles = yard([-1, 0, 0], [1, 0, far], ...things, ...corners);
  return {
    tiles: surface ? tiles.map((each) => ({ surface, ...each })) : tiles,
    exit: { at: [0, 0, -length], facing: 'north' },
  };
}

function moved<Thing extends Partial<SectionExit> & Pick<SectionExit, 'at'>>(
  thing: Thing,
  to: SectionExit,
): Thing & SectionExit {
  const { x, y, z } = turnTo(to.facing, vec3(...thing.at));
  const at: Cell = [to.at[0] + x, to.at[1] + y, to.at[2] + z];
  return { ...thing, at, facing: turnSide(to.facing, thing.facing ?? 'north') };
}

/** The second section, laid on from the end of the first. */
function placedAfter({ exit }: HoleSection, next: HoleSection): HoleSection {
  return { tiles: next.tiles.map((each) => moved(each, exit)), exit: moved(next.exit, exit) };
}

export function chainSections(first: HoleSection, ...others: HoleSection[]): HoleSection {
  return others.reduce((whole, next) => {
    const { tiles, exit } = placedAfter(whole, next);
    return { tiles: [...whole.tiles, ...tiles], exit };
  }, first);
}

function footprint({ tiles }: HoleSection): [number, number][] {
  return tiles.flatMap((each) => cellsOf(placeTile(each).bounds));
}

/** Whether `next` would touch the hole so far at their one joint and nowhere else, seen from above. */
export function canAppend(whole: HoleSection, next: HoleSection): boolean {
  const taken = new Set(footprint(whole).map((cell) => cell.join()));
  const cells = footprint(placedAfter(whole, next));
  const touches = cells.flatMap(([x, z]) =>
    STEPS_BESIDE.filter(([east, south]) => taken.has(`${x + east},${z + south}`)),
  );
  return touches.length === 1 && cells.every((cell) => !taken.has(cell.join()));
}
