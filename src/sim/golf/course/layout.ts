// Checks how a hole's tiles fit together, once each tile is known to be well formed.
import type { Fault } from '#sim/files/faults.ts';
import { MAX_PROBLEMS } from '#sim/files/problems.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import type { PlacedTile } from './compiled.ts';
import { type Hole, LIMITS, type OptionValue } from './course.ts';
import { cellsOf, placeTile, tileExtentOf } from './placement.ts';
import { TILE_KINDS } from './tiles/table.ts';
import { tileWeight, totalWeight } from './weight.ts';
import { circuitsOf, familyOf, type LinkedTile } from './wiring.ts';

/** A fault in how a hole's tiles fit together. */
interface LayoutFault {
  /** An index into the hole's tiles, unless the fault is the whole hole's. */
  readonly tile?: number;
  readonly field: string;
  readonly fault: Fault;
}

function* endFaults(tiles: readonly PlacedTile[]): Generator<LayoutFault> {
  const tees = [...tiles.keys()].filter((index) => tiles[index]!.kind === 'tee');
  if (tees.length === 0) yield { field: 'tiles', fault: { code: 'no-tee' } };
  for (const tile of tees.slice(1)) {
    yield { tile, field: 'tile', fault: { code: 'second-tee', first: tees[0]! } };
  }
  if (!tiles.some(({ kind, options }) => TILE_KINDS[kind].hasCup?.(options))) {
    yield { field: 'tiles', fault: { code: 'no-cup' } };
  }
}

/** What is wrong with one tile by itself. */
export function* tileFaults({ kind, options, surface }: PlacedTile): Generator<LayoutFault> {
  const found = TILE_KINDS[kind].fault?.(options);
  if (found) yield found;
  if (surface === 'water' && (kind === 'tee' || TILE_KINDS[kind].hasCup?.(options))) {
    yield { field: 'surface', fault: { code: 'under-water', kind } };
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

/** What stops a hole with well-formed fields from being played. */
export function layoutFaults(hole: Hole): LayoutFault[] {
  const tiles = hole.tiles.map(placeTile);
  const faults: LayoutFault[] = [];
  for (const check of [endFaults, optionFaults, weightFaults, overlaps, wiringFaults]) {
    for (const fault of check(tiles)) if (faults.push(fault) === MAX_PROBLEMS) return faults;
  }
  return faults;
}
