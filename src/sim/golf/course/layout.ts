// Checks how a hole's tiles and shapes fit together, once each is known to be well formed.
import type { Fault, FieldPath } from '#sim/files/faults.ts';
import { MAX_PROBLEMS } from '#sim/files/problems.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import type { PlacedTile } from './compiled.ts';
import {
  type Hole,
  type HoleShapes,
  LIMITS,
  type OptionValue,
  type PlanPoint,
  type ShapeList,
  shapesIn,
} from './course.ts';
import { cellsOf, placeTile, tileExtentOf } from './placement.ts';
import { shapeCompiler } from './shape-compiler.ts';
import { TILE_KINDS, TILE_NAMES } from './tiles/table.ts';
import { holeWeight, tileWeight, totalWeight, weightLimit } from './weight.ts';
import { circuitsOf, familyOf, type LinkedTile } from './wiring.ts';

/** A fault of a tile, or of a shape or piece, or with neither set, of the whole hole. */
export interface LayoutFault {
  /** An index into the hole's tiles. */
  readonly tile?: number;
  /** One of the hole's lists of shapes, and an index into it. */
  readonly list?: ShapeList;
  readonly index?: number;
  /** Unset for a limit that all the shapes pass together. */
  readonly field?: string;
  /** The way on from that field, as to one of a green's islands. */
  readonly within?: FieldPath;
  readonly fault: Fault;
  /** Where on the plan it is, if it has a place. */
  readonly at?: PlanPoint;
}

function* endFaults(tiles: readonly PlacedTile[]): Generator<LayoutFault> {
  const tees = [...tiles.keys()].filter((index) => tiles[index]!.kind === 'tee');
  if (tees.length === 0) yield { field: 'tiles', fault: { code: 'no-tee' } };
  for (const tile of tees.slice(1)) {
    const { piece } = tiles[tees[0]!]!;
    const first = piece ? { first: piece.index, isPiece: true } : { first: tees[0]! };
    yield { tile, field: 'tile', fault: { code: 'second-tee', ...first } };
  }
  if (!tiles.some(({ kind, options }) => TILE_KINDS[kind].hasCup?.(options))) {
    yield { field: 'tiles', fault: { code: 'no-cup' } };
  }
}

/** What is wrong with one tile by itself. */
export function* tileFaults({ kind, options, surface, piece }: PlacedTile): Generator<LayoutFault> {
  if (!piece && !TILE_NAMES.includes(kind)) yield { field: 'tile', fault: { code: 'piece-only', kind } };
  const found = TILE_KINDS[kind].fault?.(options);
  if (found) yield found;
  if (surface === 'water' && (kind === 'tee' || TILE_KINDS[kind].hasCup?.(options))) {
    yield { field: piece ? 'position' : 'surface', fault: { code: 'under-water', kind } };
  }
}

function* optionFaults(tiles: readonly PlacedTile[]): Generator<LayoutFault> {
  for (const [tile, placed] of tiles.entries()) {
    for (const found of tileFaults(placed)) yield { tile, ...found };
  }
}

function* overlaps(tiles: readonly PlacedTile[]): Generator<LayoutFault> {
  const owners = new Map<string, number>();
  for (const [tile, placed] of tiles.entries()) {
    if (placed.piece) continue;
    const { below, rise, above } = tileExtentOf(placed);
    const level = placed.position.y / LEVEL_HEIGHT;
    let clash: Fault | undefined;
    for (const [x, z] of cellsOf(placed.bounds)) {
      for (let y = level - below; y <= level + Math.max(rise, above); y++) {
        const cell = `${x},${y},${z}`;
        const owner = owners.get(cell);
        if (owner === undefined) owners.set(cell, tile);
        else
          clash ??= {
            code: 'overlap',
            kind: placed.kind,
            other: owner,
            otherKind: tiles[owner]!.kind,
            cell: [x, y, z],
          };
      }
    }
    if (clash) yield { tile, field: 'at', fault: clash };
  }
}

/** `setting` is the tile's channel, colour or pair, and `count` says how many tiles that share it have a role. */
function linkFault(
  link: LinkedTile,
  setting: OptionValue,
  count: (role: LinkedTile['role']) => number,
): Fault | undefined {
  const { role } = link;
  if (role === 'listens' && count('sends') === 0) {
    return familyOf(link) === 'key'
      ? { code: 'no-key', colour: String(setting) }
      : { code: 'no-switch', channel: Number(setting) };
  }
  const pair = Number(setting);
  if (role === 'pairs' && count('pairs') !== 2)
    return { code: 'unpaired-portal', pair, count: count('pairs') };
  if (role === 'enters' && count('exits') !== 1) return { code: 'outlet-count', pair, count: count('exits') };
  if (role === 'exits' && count('enters') === 0) return { code: 'no-pipe', pair };
  return undefined;
}

function* wiringFaults(tiles: readonly PlacedTile[]): Generator<LayoutFault> {
  for (const circuit of circuitsOf(tiles)) {
    const counts = new Map<string, number>();
    for (const { role } of circuit) counts.set(role, (counts.get(role) ?? 0) + 1);
    for (const link of circuit) {
      const fault = linkFault(link, tiles[link.tile]!.options[link.field]!, (role) => counts.get(role) ?? 0);
      if (fault) yield { tile: link.tile, field: link.field, fault };
    }
  }
}

/** The fault is on the first tile that is too many. */
function* weightFaults(tiles: readonly PlacedTile[]): Generator<LayoutFault> {
  const limit = LIMITS.triangles;
  let triangles = 0;
  for (const [tile, placed] of tiles.entries()) {
    triangles += tileWeight(placed);
    if (triangles <= limit) continue;
    yield { tile, field: 'tile', fault: { code: 'hole-too-heavy', triangles: totalWeight(tiles), limit } };
    return;
  }
}

function* placedFaults(tiles: readonly PlacedTile[]): Generator<LayoutFault> {
  for (const check of [endFaults, optionFaults, weightFaults, overlaps, wiringFaults]) yield* check(tiles);
}

/** The limit that a hole with shapes passes, if any. It is found without building them. */
export function limitFault(hole: Hole, shapes: HoleShapes): Fault | undefined {
  const { fault } = shapeCompiler().sizeOfShapes(shapes);
  const [triangles, limit] = [holeWeight(hole, shapes), weightLimit(hole)];
  return fault ?? (triangles > limit ? { code: 'shapes-too-heavy', triangles, limit } : undefined);
}

/** Each stage is dearer than the last, and needs it to have passed. */
function* shapedFaults(hole: Hole, shapes: HoleShapes): Generator<LayoutFault> {
  const { drawingFaults, planOf, fittingFaults } = shapeCompiler();
  const fault = limitFault(hole, shapes);
  if (fault) return yield { fault };
  const misdrawn = [...drawingFaults(hole)];
  if (misdrawn.length > 0) return yield* misdrawn;
  const plan = planOf({ tiles: hole.tiles.map(placeTile), shapes });
  if (plan.fault) return yield { fault: plan.fault };
  for (const { tile, ...found } of placedFaults(plan.tiles)) {
    const index = tile === undefined ? undefined : plan.tiles[tile]!.piece?.index;
    if (index !== undefined) yield { ...found, list: 'pieces', index, at: hole.pieces![index]!.position };
    else yield tile === undefined ? { ...found, field: 'pieces' } : { ...found, tile };
  }
  yield* fittingFaults(plan, hole);
}

/** What stops a hole with well-formed fields from being played. */
export function layoutFaults(hole: Hole, shapes = shapesIn(hole)): LayoutFault[] {
  const faults: LayoutFault[] = [];
  for (const fault of shapes ? shapedFaults(hole, shapes) : placedFaults(hole.tiles.map(placeTile)))
    if (faults.push(fault) === MAX_PROBLEMS) break;
  return faults;
}
