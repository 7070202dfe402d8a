// What is still wrong with a hole that is being built, and what would mend it.
import type { Fault } from '#sim/files/faults.ts';
import type { Course, Hole, Tile } from '#sim/golf/course/course.ts';
import { layoutFaults } from '#sim/golf/course/layout.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { type HoleWarning, holeWarnings } from '#sim/golf/course/warnings.ts';
import type { TileGrid } from './grid.ts';
import { holdsCup } from './tiles.ts';
import { defaultPartner, isUnwired, linkOf, type PartnerKind } from './wires.ts';

export type HoleIssue =
  | { readonly code: 'missing'; readonly tile?: undefined; readonly needs: 'tee' | 'cup' }
  | { readonly code: 'unwired'; readonly tile: Tile; readonly needs: PartnerKind }
  /** Any other reason for which a file with this hole would be refused. */
  | { readonly code: 'invalid'; readonly tile: Tile; readonly fault: Fault }
  /** Two tiles fit on the grid, but get in each other's way. */
  | { readonly code: HoleWarning['code']; readonly tile: Tile; readonly other: Tile }
  /** `tile` is the last that the lane reaches from the tee. */
  | { readonly code: 'lane-ends'; readonly tile: Tile };

/** What keeps one hole of a course from being played. `hole` counts from 0. */
export interface HoleProblem {
  readonly hole: number;
  readonly issue: HoleIssue;
}

/** These can take a ball where no lane leads. */
const GAP_CROSSERS: ReadonlySet<string> = new Set<TileName>([
  'portal',
  'pipe',
  'cannon',
  'jump',
  'jump-pad',
  'funnel',
  'bridge',
  'drawbridge',
  'ferry',
  'lift',
]);

/** A hole that has only warnings can be played and shared. */
export function isWarning({ code }: HoleIssue): boolean {
  return code === 'lane-ends' || code === 'low-roof' || code === 'mover-through-floor';
}

function layoutIssues(hole: Hole): HoleIssue[] {
  return layoutFaults(hole).map(({ tile: index, field, fault }): HoleIssue => {
    if (index === undefined) return { code: 'missing', needs: fault.code === 'no-tee' ? 'tee' : 'cup' };
    const tile = hole.tiles[index]!;
    return field === linkOf(tile)?.field && isUnwired(hole.tiles, tile)
      ? { code: 'unwired', tile, needs: defaultPartner(tile)! }
      : { code: 'invalid', tile, fault };
  });
}

/** The first problem of each hole that has any. */
export function findProblems({ holes }: Course): HoleProblem[] {
  return holes.flatMap((each, hole) =>
    layoutIssues(each)
      .slice(0, 1)
      .map((issue) => ({ hole, issue })),
  );
}

export function findIssues(grid: TileGrid): HoleIssue[] {
  const { hole, tee } = grid;
  const issues = layoutIssues(hole);
  const { tiles } = hole;
  if (issues.every(({ code }) => code !== 'invalid')) {
    for (const { code, tile, other } of holeWarnings(hole))
      issues.push({ code, tile: tiles[tile]!, other: tiles[other]! });
  }
  const cups = hole.tiles.filter(holdsCup);
  const mayLeaveLane = hole.tiles.some(({ tile, open }) => open || GAP_CROSSERS.has(tile));
  if (tee && cups.length > 0 && !mayLeaveLane && !cups.some((cup) => grid.arrivalAt(cup).fromTee)) {
    issues.push({ code: 'lane-ends', tile: grid.island(tee).at(-1)! });
  }
  return issues;
}
