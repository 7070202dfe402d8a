import { MOST_PROBLEMS } from '#sim/files/problems.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import type { PlacedTile } from './compiled.ts';
import type { Hole } from './course.ts';
import { cellsOf, extentOf, placeTile } from './placement.ts';
import { TILE_KINDS } from './tiles/table.ts';
import { circuitsOf, type LinkedTile } from './wiring.ts';

/** A fault in how a hole's tiles fit together. */
interface LayoutFault {
  /** An index into the hole's tiles, unless the fault is the whole hole's. */
  readonly tile?: number;
  readonly field: string;
  readonly message: string;
}

function* endFaults(tiles: readonly PlacedTile[]): Generator<LayoutFault> {
  const tees = [...tiles.keys()].filter((index) => tiles[index]!.kind === 'tee');
  if (tees.length === 0) yield { field: 'tiles', message: 'there is no tee; a hole needs exactly one' };
  for (const tile of tees.slice(1)) {
    yield {
      tile,
      field: 'tile',
      message: `a second tee, after tile ${tees[0]! + 1}; a hole needs exactly one`,
    };
  }
  if (!tiles.some(({ kind, options }) => TILE_KINDS[kind].hasCup?.(options))) {
    yield { field: 'tiles', message: 'there is no cup; a hole needs at least one' };
  }
}

function* optionFaults(tiles: readonly PlacedTile[]): Generator<LayoutFault> {
  for (const [tile, { kind, options, surface }] of tiles.entries()) {
    const fault = TILE_KINDS[kind].fault?.(options);
    if (fault) yield { tile, ...fault };
    if (surface === 'water' && (kind === 'tee' || TILE_KINDS[kind].hasCup?.(options))) {
      yield { tile, field: 'surface', message: `a ${kind} cannot be under water` };
    }
  }
}

function* overlaps(tiles: readonly PlacedTile[]): Generator<LayoutFault> {
  const owners = new Map<string, number>();
  for (const [tile, placed] of tiles.entries()) {
    const { below, rise, above } = extentOf(placed);
    const level = placed.position.y / LEVEL_HEIGHT;
    let clash: string | undefined;
    for (const [x, z] of cellsOf(placed.bounds)) {
      for (let y = level - below; y <= level + Math.max(rise, above); y++) {
        const cell = `[${x}, ${y}, ${z}]`;
        const owner = owners.get(cell);
        if (owner === undefined) owners.set(cell, tile);
        else clash ??= `overlaps tile ${owner + 1} (${tiles[owner]!.kind}) in the cell ${cell}`;
      }
    }
    if (clash) yield { tile, field: 'at', message: `this ${placed.kind} ${clash}` };
  }
}

function linkFault(
  { role, signal }: LinkedTile,
  count: (role: LinkedTile['role']) => number,
): string | undefined {
  if (role === 'listens' && count('sends') === 0) {
    return signal.endsWith('key')
      ? `there is no ${signal} for it`
      : `no switch (plate or lever) is on ${signal}`;
  }
  if (role === 'pairs' && count('pairs') !== 2) {
    return `${signal} is unpaired: a pair needs exactly 2 portals, and this has ${count('pairs')}`;
  }
  if (role === 'enters' && count('exits') !== 1)
    return `${signal} needs exactly 1 outlet, and has ${count('exits')}`;
  if (role === 'exits' && count('enters') === 0) return `no ${signal} leads to this outlet`;
  return undefined;
}

function* wiringFaults(tiles: readonly PlacedTile[]): Generator<LayoutFault> {
  for (const circuit of circuitsOf(tiles)) {
    const counts = new Map<string, number>();
    for (const { role } of circuit) counts.set(role, (counts.get(role) ?? 0) + 1);
    for (const link of circuit) {
      const message = linkFault(link, (role) => counts.get(role) ?? 0);
      if (message) yield { tile: link.tile, field: link.field, message };
    }
  }
}

/** What stops a hole with well-formed fields from being played. */
export function layoutFaults(hole: Hole): LayoutFault[] {
  const tiles = hole.tiles.map(placeTile);
  const faults: LayoutFault[] = [];
  for (const check of [endFaults, optionFaults, overlaps, wiringFaults]) {
    for (const fault of check(tiles)) if (faults.push(fault) === MOST_PROBLEMS) return faults;
  }
  return faults;
}
