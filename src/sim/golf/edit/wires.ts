// Wiring by pointing. A builder never needs to know which channel or pair is free.
import type { Hole, OptionValue, Tile } from '#sim/golf/course/course.ts';
import type { Link } from '#sim/golf/course/tiles/kind.ts';
import { MOST_CHANNELS } from '#sim/golf/course/tiles/options.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { footprintOf } from './footprint.ts';
import { type Edit, kindOf, type Refusal, withFields, withTiles, wordsOf } from './tiles.ts';

/** What a tile could be wired as. A mover that runs by itself has one too, though it has no link. */
interface Socket {
  readonly role: Link['role'];
  readonly field: string;
  /** "channel", "key", "portal" or "pipe". */
  readonly family: string;
}

const MATES = {
  sends: 'listens',
  listens: 'sends',
  pairs: 'pairs',
  enters: 'exits',
  exits: 'enters',
} as const;
const USUAL_MATES: Readonly<Record<string, TileName>> = {
  'channel listens': 'plate',
  'channel sends': 'gate',
  'key listens': 'key',
  'key sends': 'lock',
  'portal pairs': 'portal',
  'pipe enters': 'outlet',
  'pipe exits': 'pipe',
};

const links = new WeakMap<Tile, Link | undefined>();

export function linkOf(tile: Tile): Link | undefined {
  if (!links.has(tile)) links.set(tile, kindOf(tile).link?.(footprintOf(tile).placed.options));
  return links.get(tile);
}

export function socketOf(tile: Tile): Socket | undefined {
  const link = kindOf(tile).link?.({ ...footprintOf(tile).placed.options, channel: 1 });
  const family = link?.field === 'colour' ? 'key' : link?.signal.split(' ')[0];
  return link && { role: link.role, field: link.field, family: family! };
}

export function canWire(a: Tile, b: Tile): boolean {
  const [from, to] = [socketOf(a), socketOf(b)];
  return a !== b && from !== undefined && from.family === to?.family && MATES[from.role] === to.role;
}

export function matesOf(tiles: readonly Tile[], tile: Tile): Tile[] {
  const signal = linkOf(tile)?.signal;
  return signal ? tiles.filter((other) => linkOf(other)?.signal === signal && canWire(tile, other)) : [];
}

/** The kind to lay where a wire is drawn to bare floor. */
export function usualMate(tile: Tile): TileName | undefined {
  const socket = socketOf(tile);
  return socket && USUAL_MATES[`${socket.family} ${socket.role}`];
}

export function isLoose(tiles: readonly Tile[], tile: Tile): boolean {
  return linkOf(tile) !== undefined && matesOf(tiles, tile).length === 0;
}

function settingOf(tile: Tile): OptionValue {
  return footprintOf(tile).placed.options[socketOf(tile)!.field]!;
}

function withSetting(tile: Tile, setting: OptionValue): Tile {
  return withFields(tile, { [socketOf(tile)!.field]: setting });
}

/** A channel, pair or colour that none of `tiles` uses, or the last if all are taken. */
function freeSetting(tiles: readonly Tile[], tile: Tile): OptionValue {
  const { field, family } = socketOf(tile)!;
  const option = kindOf(tile).options[field]!;
  const all =
    'words' in option ? option.words : Array.from({ length: MOST_CHANNELS }, (_, index) => index + 1);
  const used = new Set(
    tiles.filter((other) => linkOf(other) && socketOf(other)!.family === family).map(settingOf),
  );
  return all.find((setting) => !used.has(setting)) ?? all.at(-1)!;
}

/**
 * A new piece keeps the wiring of the one that it replaces, or takes up with a piece that waits for a mate, or else
 * has a signal to itself. A mover that was picked up wired stays so.
 */
export function withSignal(hole: Hole, tile: Tile, replaced?: Tile): Tile {
  const [link, old] = [linkOf(tile), replaced && linkOf(replaced)];
  if (!link || kindOf(tile).options[link.field]!.value === 0) return tile;
  if (old?.role === link.role && socketOf(replaced!)!.family === socketOf(tile)!.family) {
    return withSetting(tile, settingOf(replaced!));
  }
  const others = hole.tiles.filter((other) => other !== replaced && linkOf(other));
  const waiting = others.findLast((other) => canWire(tile, other) && isLoose(others, other));
  return withSetting(tile, waiting ? settingOf(waiting) : freeSetting(others, tile));
}

/** Copies that are wired among themselves get signals of their own, so that they do not work the originals. */
export function withOwnSignals(others: readonly Tile[], copies: readonly Tile[]): Tile[] {
  const settings = new Map<string, OptionValue>();
  const [wired, taken] = [copies.filter(linkOf), others.filter(linkOf)];
  return copies.map((tile) => {
    if (matesOf(wired, tile).length === 0) return tile;
    const { signal } = linkOf(tile)!;
    if (!settings.has(signal)) settings.set(signal, freeSetting(taken, tile));
    taken.push(withSetting(tile, settings.get(signal)!));
    return taken.at(-1)!;
  });
}

/** `made` is the two tiles as they now are. */
export function connect(hole: Hole, a: Tile, b: Tile): Edit | Refusal {
  if (!canWire(a, b)) return { refused: `A ${wordsOf(a)} does not work with a ${wordsOf(b)}` };
  const { role } = socketOf(a)!;
  const others = hole.tiles.filter((tile) => tile !== a && tile !== b);
  // A switch joins what already works a gate; otherwise the switch's, or the outlet's, signal is the one kept.
  const [source, sink] = role === 'sends' || role === 'exits' ? [a, b] : [b, a];
  const joinsIn =
    linkOf(sink)?.role === 'listens' && isLoose(hole.tiles, source) && !isLoose(hole.tiles, sink);
  const setting =
    role === 'pairs' ? freeSetting(others, a) : settingOf(joinsIn && linkOf(sink) ? sink : source);
  const made = [withSetting(a, setting), withSetting(b, setting)];
  return { hole: withTiles(hole, [a, b], made), made };
}

/** A mover then runs by itself again. */
export function disconnect(hole: Hole, tile: Tile): Edit {
  const runsAlone = kindOf(tile).options[socketOf(tile)!.field]!.value === 0;
  const made = [withSetting(tile, runsAlone ? 0 : freeSetting(hole.tiles, tile))];
  return { hole: withTiles(hole, [tile], made), made };
}
