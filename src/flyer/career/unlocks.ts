// The planes and paints that medals unlock.
import type { MessageDescriptor } from '@lingui/core';
import { FLYER_PREFERENCES } from '#flyer/play/preferences.ts';
import { type Outfit, PAINTS, PLANE_MODELS } from '#flyer/view/plane/outfits.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { CAREER } from './career.ts';

/** The medals that each takes. Nothing is spent, and a newcomer has two planes to compare. */
const MODEL_MEDALS: Readonly<Record<Outfit['model'], number>> = {
  sparrow: 0,
  bumble: 0,
  puffin: 3,
  swift: 7,
  heron: 12,
};

const PAINT_MEDALS: Readonly<Record<Outfit['paint'], number>> = {
  coral: 0,
  sky: 0,
  sunshine: 1,
  mint: 5,
  plum: 11,
  tiger: 19,
  midnight: 28,
  gold: 33,
};

interface Reward {
  readonly kind: 'plane' | 'paint';
  readonly name: MessageDescriptor;
  readonly medals: number;
}

function entries<Id extends string>(table: Readonly<Record<Id, number>>): [Id, number][] {
  return Object.entries(table) as [Id, number][];
}

export const MODELS_IN_ORDER = entries(MODEL_MEDALS);
export const PAINTS_IN_ORDER = entries(PAINT_MEDALS);

/** The soonest first. */
export const REWARDS: readonly Reward[] = [
  ...MODELS_IN_ORDER.map(([id, medals]): Reward => ({ kind: 'plane', name: PLANE_MODELS[id].name, medals })),
  ...PAINTS_IN_ORDER.map(([id, medals]): Reward => ({ kind: 'paint', name: PAINTS[id].name, medals })),
].sort((a, b) => a.medals - b.medals);

/** One for each player. The second flies the same plane in another colour. */
export function chosenOutfits(saves: Saves, players: number): Outfit[] {
  const { plane, paint } = saves.read(FLYER_PREFERENCES).value;
  const earned = saves.read(CAREER).value.medals.length;
  const owned = <Id extends string>(all: [Id, number][], chosen: string): Id =>
    (all.find(([id, medals]) => id === chosen && medals <= earned) ?? all[0]!)[0];
  const first = { model: owned(MODELS_IN_ORDER, plane), paint: owned(PAINTS_IN_ORDER, paint) };
  const cool = first.paint === 'sky' || first.paint === 'mint' || first.paint === 'midnight';
  return players === 1 ? [first] : [first, { ...first, paint: cool ? 'coral' : 'sky' }];
}
