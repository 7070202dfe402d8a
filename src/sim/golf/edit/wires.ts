// Wires tiles and pieces together by choosing channels, pairs and colours, so that the player only has to point at them.
// Two that are wired together, such as a gate and its plate, are partners.
import type { Hole, OptionValue } from '#sim/golf/course/course.ts';
import type { SignalLink } from '#sim/golf/course/tiles/kind.ts';
import { MAX_CHANNELS } from '#sim/golf/course/tiles/options.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { familyOf, type LinkFamily } from '#sim/golf/course/wiring.ts';
import {
  type EditRefusal,
  type HoleEdit,
  type Placeable,
  placeablesOf,
  settingsOf,
  tileKindOf,
  withChanged,
  withFields,
} from './tiles.ts';

/** What a tile could be wired as. A mover that runs by itself has one too, though it has no link. */
interface Socket {
  readonly role: SignalLink['role'];
  readonly field: string;
  readonly family: LinkFamily;
}

const PARTNER_ROLES = {
  sends: 'listens',
  listens: 'sends',
  pairs: 'pairs',
  enters: 'exits',
  exits: 'enters',
} as const;

export type PartnerKind = 'plate' | 'gate' | 'key' | 'lock' | 'portal' | 'outlet' | 'pipe';

const DEFAULT_PARTNERS: Readonly<Partial<Record<`${LinkFamily} ${SignalLink['role']}`, PartnerKind>>> = {
  'channel listens': 'plate',
  'channel sends': 'gate',
  'key listens': 'key',
  'key sends': 'lock',
  'portal pairs': 'portal',
  'pipe enters': 'outlet',
  'pipe exits': 'pipe',
};

const links = new WeakMap<Placeable, SignalLink | undefined>();

export function linkOf(tile: Placeable): SignalLink | undefined {
  if (!links.has(tile)) links.set(tile, tileKindOf(tile).link?.(settingsOf(tile)));
  return links.get(tile);
}

export function socketOf(tile: Placeable): Socket | undefined {
  const link = tileKindOf(tile).link?.({ ...settingsOf(tile), channel: 1 });
  return link && { role: link.role, field: link.field, family: familyOf(link) };
}

export function canWire(a: Placeable, b: Placeable): boolean {
  const [from, to] = [socketOf(a), socketOf(b)];
  return a !== b && from !== undefined && from.family === to?.family && PARTNER_ROLES[from.role] === to.role;
}

export function partnersOf(tiles: readonly Placeable[], tile: Placeable): Placeable[] {
  const signal = linkOf(tile)?.signal;
  return signal ? tiles.filter((other) => linkOf(other)?.signal === signal && canWire(tile, other)) : [];
}

/** The kind to lay where a wire is drawn to bare floor. */
export function defaultPartner(tile: Placeable): PartnerKind | undefined {
  const socket = socketOf(tile);
  return socket && DEFAULT_PARTNERS[`${socket.family} ${socket.role}`];
}

export function isUnwired(tiles: readonly Placeable[], tile: Placeable): boolean {
  return linkOf(tile) !== undefined && partnersOf(tiles, tile).length === 0;
}

function settingOf(tile: Placeable): OptionValue {
  return settingsOf(tile)[socketOf(tile)!.field]!;
}

function withSetting<Item extends Placeable>(tile: Item, setting: OptionValue): Item {
  return withFields(tile, { [socketOf(tile)!.field]: setting });
}

/** A channel, pair or colour that none of `tiles` uses, or the last if all are taken. */
function freeSetting(tiles: readonly Placeable[], tile: Placeable): OptionValue {
  const { field, family } = socketOf(tile)!;
  const option = tileKindOf(tile).options[field]!;
  const all =
    'words' in option ? option.words : Array.from({ length: MAX_CHANNELS }, (_, index) => index + 1);
  const used = new Set(
    tiles.filter((other) => linkOf(other) && socketOf(other)!.family === family).map(settingOf),
  );
  return all.find((setting) => !used.has(setting)) ?? all.at(-1)!;
}

/**
 * A new piece keeps the wiring of the one that it replaces, or is wired to a piece that lacks a partner, or else
 * gets a free signal. A copy of a wired mover keeps its channel.
 */
export function withSignal<Item extends Placeable>(hole: Hole, tile: Item, replaced?: Placeable): Item {
  const [link, old] = [linkOf(tile), replaced && linkOf(replaced)];
  if (!link || tileKindOf(tile).options[link.field]!.value === 0) return tile;
  if (old?.role === link.role && socketOf(replaced!)!.family === socketOf(tile)!.family) {
    return withSetting(tile, settingOf(replaced!));
  }
  const others = placeablesOf(hole).filter((other) => other !== replaced && linkOf(other));
  const waiting = others.findLast((other) => canWire(tile, other) && isUnwired(others, other));
  return withSetting(tile, waiting ? settingOf(waiting) : freeSetting(others, tile));
}

/** Copies that are wired among themselves get signals of their own, so that they do not operate the originals. */
export function withOwnSignals(others: readonly Placeable[], copies: readonly Placeable[]): Placeable[] {
  const settings = new Map<string, OptionValue>();
  const [wired, taken] = [copies.filter(linkOf), others.filter(linkOf)];
  return copies.map((tile) => {
    if (partnersOf(wired, tile).length === 0) return tile;
    const { signal } = linkOf(tile)!;
    if (!settings.has(signal)) settings.set(signal, freeSetting(taken, tile));
    taken.push(withSetting(tile, settings.get(signal)!));
    return taken.at(-1)!;
  });
}

/** What it made is the two as they now are. */
export function connect(hole: Hole, a: Placeable, b: Placeable): HoleEdit | EditRefusal {
  if (!canWire(a, b)) {
    return {
      refused: { code: 'cannot-wire', kind: a.tile as TileName, other: b.tile as TileName },
    };
  }
  const { role } = socketOf(a)!;
  const others = placeablesOf(hole).filter((tile) => tile !== a && tile !== b);
  // A spare switch joins the channel of a gate that has switches. Otherwise the switch or outlet keeps its signal.
  const [source, sink] = role === 'sends' || role === 'exits' ? [a, b] : [b, a];
  const joinsIn =
    linkOf(sink)?.role === 'listens' &&
    isUnwired(placeablesOf(hole), source) &&
    !isUnwired(placeablesOf(hole), sink);
  const setting =
    role === 'pairs' ? freeSetting(others, a) : settingOf(joinsIn && linkOf(sink) ? sink : source);
  const made = [withSetting(a, setting), withSetting(b, setting)];
  return withChanged(hole, [a, b], made);
}

/** Gives the tile a free signal. A mover gets none, and so runs by itself again. */
export function disconnect(hole: Hole, tile: Placeable): HoleEdit {
  const runsAlone = tileKindOf(tile).options[socketOf(tile)!.field]!.value === 0;
  const made = [withSetting(tile, runsAlone ? 0 : freeSetting(placeablesOf(hole), tile))];
  return withChanged(hole, [tile], made);
}
