// Puts pieces, coins and scenery anywhere on a hole's floors.
import { roundTo, wrap } from '#sim/core/scalar.ts';
import { headingOf } from '#sim/core/trig.ts';
import type { Coin, Hole, Piece, PlanPoint, SceneryItem, Tile } from '#sim/golf/course/course.ts';
import { between, planDistance, towards } from '#sim/golf/course/shapes/curve.ts';
import { laysFloor } from '#sim/golf/course/shapes/pieces.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { withoutTwin } from '#sim/golf/edit/place.ts';
import {
  type EditRefusal,
  type HoleEdit,
  holdsCup,
  isOnGrid,
  type Placeable,
  placeablesOf,
  tileKindOf,
  withFields,
} from '#sim/golf/edit/tiles.ts';
import { withSignal } from '#sim/golf/edit/wires.ts';
import { checkedEdit, editShapes } from './check.ts';
import { type FloorSpot, floorInSight, floorsInSight, valueAlong } from './floors.ts';
import { knotLineOf } from './knots.ts';
import { roundHeight } from './motion.ts';
import { linePointAlong } from './pick.ts';
import { boxCorners, boxSpan, lineFacets, nearestOnFacets, shapeBox, snapPoint } from './plan.ts';
import { compact, type EditedShape, listedShapes, newShape, withShapes } from './refs.ts';

/** Floors whose heights differ by less than this are one floor. */
const SAME_FLOOR = 0.1;
/** A spot this far from every rail has room for a tee or a cup. */
const ROOM = 0.45;
/** A green is searched for room on a grid of this many points each way. */
const SEARCH_POINTS = 16;

/** A kind with its options, and no place yet. */
export type PieceTemplate = Pick<Piece, 'tile' | 'heading'> & Partial<Piece>;

/** A tile of the same kind and options, at the origin. */
export function tileLike(template: PieceTemplate): Tile {
  return { ...(template as Pick<Tile, 'tile'>), at: [0, 0, 0] };
}

/** The kind and options of a tile or a piece, without its place. */
export function templateOf(item: Placeable): PieceTemplate {
  const options = Object.keys(tileKindOf(item).options).map((key) => [key, item[key]]);
  return compact({ tile: item.tile, ...Object.fromEntries(options) });
}

export function positionOf(item: Placeable): PlanPoint {
  return isOnGrid(item) ? [item.at[0], item.at[2]] : item.position;
}

/** The `y` that puts something on this spot's floor. It is left out wherever the default, the lowest, would do. */
export function floorChoice(hole: Hole, spot: FloorSpot): number | undefined {
  const lowest = floorsInSight(hole, { at: spot.at, y: spot.y }).at(-1)?.y;
  return Math.abs((lowest ?? 0) - spot.y) < SAME_FLOOR ? undefined : roundHeight(spot.y);
}

function headingFrom(from: PlanPoint, to: PlanPoint): number {
  return wrap(Math.round(headingOf(...towards(from, to))), 360);
}

/** A new piece faces along the lane that it is on, and a tee on a green faces the cup. */
function headingAt(hole: Hole, kind: string, spot: FloorSpot): number {
  const floor = floorInSight(hole, { ...spot, near: spot.y })?.shape;
  const facet = floor?.list === 'lanes' && linePointAlong(hole, floor, { at: spot.at, y: spot.y })?.facet;
  const cup = kind === 'tee' && placeablesOf(hole).find(holdsCup);
  return facet ? headingFrom(facet.from, facet.to) : cup ? headingFrom(spot.at, positionOf(cup)) : 0;
}

/** As it would be laid. The template's `heading` is the player's turn from the way that it would face. */
export function pieceAt(hole: Hole, template: PieceTemplate, spot: FloorSpot): Piece {
  const heading =
    template.tile === 'cup' || template.path
      ? 0
      : (headingAt(hole, template.tile, spot) + (template.heading ?? 0)) % 360;
  return withFields({ ...template, position: spot.at }, { heading, y: floorChoice(hole, spot) });
}

export function layPieceAt(hole: Hole, template: PieceTemplate, spot: FloorSpot): HoleEdit | EditRefusal {
  const piece = withSignal(hole, pieceAt(hole, template, spot));
  if (!laysFloor(piece) && !floorInSight(hole, spot)) return { refused: { code: 'needs-floor' } };
  const vacated = withoutTwin(hole, piece);
  return editShapes(vacated, [newShape(vacated, 'pieces', piece)]);
}

export function placeCoin(hole: Hole, gives: Coin['gives'], spot: FloorSpot): HoleEdit | EditRefusal {
  if (!floorInSight(hole, spot)) return { refused: { code: 'needs-floor' } };
  const at = [spot.at[0], roundTo(spot.y / LEVEL_HEIGHT, 100), spot.at[1]] as const;
  return editShapes(hole, [newShape(hole, 'coins', { at, gives: gives === 'time' ? gives : undefined })]);
}

export function placeProp(
  hole: Hole,
  template: Omit<SceneryItem, 'position'>,
  at: PlanPoint,
): HoleEdit | EditRefusal {
  return editShapes(hole, [
    newShape(hole, 'scenery', { ...template, position: at, heading: template.heading || undefined }),
  ]);
}

function spotsOnLane(lane: EditedShape<'lanes'>): FloorSpot[] {
  const line = knotLineOf(lane);
  const ends = [line.knots[0]!.at, line.knots.at(-1)!.at];
  return lineFacets(line)
    .map((facet) => ({
      at: snapPoint(facet.to),
      y: valueAlong(line.knots, { facet, share: facet.shares[1] }, 'y'),
    }))
    .filter(({ at }) => ends.every((end) => planDistance(at, end) > ROOM * 0.8));
}

/** Those farthest from the rails, if none has all the room wanted. */
function spotsOnGreen(hole: Hole, green: EditedShape<'greens'>): FloorSpot[] {
  const [min, max] = boxCorners(shapeBox(green));
  const islands = listedShapes(hole, 'islands').filter((island) => island.green === green.index);
  const rails = [green, ...islands].flatMap((shape) => lineFacets(knotLineOf(shape)));
  const alone = { ...hole, tiles: [], lanes: [], greens: [green.value] };
  const spots = Array.from({ length: SEARCH_POINTS * SEARCH_POINTS }, (_, index) => {
    const [across, along] = [index % SEARCH_POINTS, Math.floor(index / SEARCH_POINTS)];
    const at = snapPoint([
      between(min, max, across / SEARCH_POINTS)[0],
      between(min, max, along / SEARCH_POINTS)[1],
    ]);
    const floor = floorInSight(alone, { at, y: 0 });
    return floor ? [{ at, y: floor.y, room: nearestOnFacets(rails, at)!.distance }] : [];
  }).flat();
  const wanted = Math.min(
    ROOM + boxSpan(shapeBox(green)) / 50,
    0.9 * Math.max(...spots.map(({ room }) => room)),
  );
  return spots.filter(({ room }) => room >= wanted).map(({ at, y }) => ({ at, y }));
}

/** Spots on the greens and lanes that are clear of the rails. */
export function roomySpots(hole: Hole): FloorSpot[] {
  return [
    ...listedShapes(hole, 'lanes').flatMap(spotsOnLane),
    ...listedShapes(hole, 'greens').flatMap((green) => spotsOnGreen(hole, green)),
  ];
}

/** The two that are about the farthest apart, the southern one first. */
function farthestPair(spots: readonly FloorSpot[]): FloorSpot[] {
  const farthestFrom = (from: FloorSpot): FloorSpot =>
    spots.reduce((best, spot) =>
      planDistance(spot.at, from.at) > planDistance(best.at, from.at) ? spot : best,
    );
  const first = farthestFrom(spots[0]!);
  return [first, farthestFrom(first)].sort((a, b) => b.at[1] - a.at[1]);
}

/** Spots that are `inOrder` lie along a lane, which is played the way that it was drawn. */
function withEndsAmong(hole: Hole, spots: readonly FloorSpot[], inOrder: boolean): Hole {
  if (spots.length < 2) return hole;
  const [tee, cup] = inOrder ? [spots[0], spots.at(-1)] : farthestPair(spots);
  if (planDistance(tee!.at, cup!.at) < ROOM) return hole;
  const add = (sofar: Hole, tile: string, spot: FloorSpot): Hole => {
    const piece = pieceAt(sofar, { tile }, spot);
    const vacated = withoutTwin(sofar, piece);
    return withShapes(vacated, [newShape(vacated, 'pieces', piece)]);
  };
  return add(add(hole, 'cup', cup!), 'tee', tee!);
}

/** A hole that has neither a tee nor a cup gets both on its new floors, so that it can be played at once. */
export function withTeeAndCup(hole: Hole): Hole {
  const hasEnd = placeablesOf(hole).some((item) => item.tile === 'tee' || holdsCup(item));
  return hasEnd ? hole : withEndsAmong(hole, roomySpots(hole), !hole.greens);
}

/** Moves the tee and the cup to the two ends of one floor. */
export function moveEndsTo(hole: Hole, floor: EditedShape<'greens' | 'lanes'>): HoleEdit | EditRefusal {
  const spots = floor.list === 'lanes' ? spotsOnLane(floor) : spotsOnGreen(hole, floor);
  const moved = withEndsAmong(hole, spots, floor.list === 'lanes');
  return moved === hole
    ? { refused: { code: 'too-short' } }
    : checkedEdit(hole, { hole: moved, made: [], shapes: [floor] });
}
