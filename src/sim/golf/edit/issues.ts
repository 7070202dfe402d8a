// What is still wrong with a hole that is being built, and what would mend it.
import type { Fault } from '#sim/files/faults.ts';
import { type Course, type Hole, hasShapes, type PlanPoint, type Tile } from '#sim/golf/course/course.ts';
import { type LayoutFault, layoutFaults } from '#sim/golf/course/layout.ts';
import { type UnknownProp, unknownProps } from '#sim/golf/course/prop-names.ts';
import { shapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import type { ShapeWarning } from '#sim/golf/course/shapes/warnings.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { type HoleWarning, holeWarnings } from '#sim/golf/course/warnings.ts';
import type { TileGrid } from './grid.ts';
import { compiledDraft } from './load.ts';
import type { ShapeRef } from './shapes/refs.ts';
import { holdsCup, type Placeable, placeablesOf } from './tiles.ts';
import { defaultPartner, isUnwired, linkOf, type PartnerKind } from './wires.ts';

/** Where an issue is: on a tile, or on a shape, at a point of the plan. One about the whole hole has none. */
interface IssuePlace {
  readonly tile?: Tile;
  readonly shape?: ShapeRef;
  readonly at?: PlanPoint;
}

export type HoleIssue = IssuePlace &
  (
    | { readonly code: 'missing'; readonly needs: 'tee' | 'cup' }
    | { readonly code: 'unwired'; readonly item: Placeable; readonly needs: PartnerKind }
    /** Any other reason for which a file with this hole would be refused. */
    | { readonly code: 'invalid'; readonly fault: Fault }
    /** Two tiles fit on the grid, but get in each other's way. */
    | { readonly code: HoleWarning['code']; readonly tile: Tile; readonly other: Tile }
    | ShapeWarning
    | UnknownProp
    /** `tile` is the last that the lane reaches from the tee. */
    | { readonly code: 'lane-ends'; readonly tile: Tile }
  );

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
  return code !== 'missing' && code !== 'unwired' && code !== 'invalid';
}

function shapeOfFault({ list, index, field, within }: LayoutFault): ShapeRef | undefined {
  if (!list) return undefined;
  const isInGreen = field === 'islands' || field === 'terraces';
  return isInGreen ? { list: field, index: Number(within![0]), green: index } : { list, index: index! };
}

function layoutIssues(hole: Hole): HoleIssue[] {
  return layoutFaults(hole).map((found): HoleIssue => {
    const { field, fault, at } = found;
    if (fault.code === 'no-tee' || fault.code === 'no-cup')
      return { code: 'missing', needs: fault.code === 'no-tee' ? 'tee' : 'cup' };
    const [tile, shape] = [
      found.tile === undefined ? undefined : hole.tiles[found.tile],
      shapeOfFault(found),
    ];
    const item = shape?.list === 'pieces' ? hole.pieces![shape.index] : tile;
    return item && field === linkOf(item)?.field && isUnwired(placeablesOf(hole), item)
      ? { code: 'unwired', tile, shape, at, item, needs: defaultPartner(item)! }
      : { code: 'invalid', tile, shape, at, fault };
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
    if (hasShapes(hole)) issues.push(...shapeCompiler().shapeWarnings(compiledDraft(hole)));
  }
  for (const found of unknownProps(hole))
    issues.push({ ...found, shape: { list: 'scenery', index: found.index } });
  const cups = hole.tiles.filter(holdsCup);
  const mayLeaveLane = hasShapes(hole) || hole.tiles.some(({ tile, open }) => open || GAP_CROSSERS.has(tile));
  if (tee && cups.length > 0 && !mayLeaveLane && !cups.some((cup) => grid.arrivalAt(cup).fromTee)) {
    issues.push({ code: 'lane-ends', tile: grid.island(tee).at(-1)! });
  }
  return issues;
}
