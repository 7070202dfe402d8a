// The flyer's modes and seeds, and the addresses that name them.
import type { MessageDescriptor } from '@lingui/core';
import { formatList } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { randomWords } from '#platform/random-words.ts';
import { type Route, RouteError } from '#platform/screen.ts';
import { today } from '#platform/today.ts';
import { dailySeed, FLYER_GAMES, type FlyerGame } from '#sim/flyer/index.ts';

interface Mode {
  readonly label: MessageDescriptor;
  readonly game: FlyerGame;
  readonly players: number;
  readonly ranked: boolean;
}

export const FLYER_MODES = {
  endless: { label: /*i18n*/ { id: 'Endless' }, game: FLYER_GAMES.classic, players: 1, ranked: true },
  daily: { label: /*i18n*/ { id: 'Daily' }, game: FLYER_GAMES.classic, players: 1, ranked: true },
  calm: { label: /*i18n*/ { id: 'Calm' }, game: FLYER_GAMES.calm, players: 1, ranked: false },
  versus: { label: /*i18n*/ { id: '2 players' }, game: FLYER_GAMES.classic, players: 2, ranked: false },
} as const satisfies Record<string, Mode>;

export type FlyerModeName = keyof typeof FLYER_MODES;

export const FLYER_MODE_NAMES = Object.keys(FLYER_MODES) as FlyerModeName[];

/** What is to be flown: all that an address holds. */
export interface FlightPlan {
  readonly mode: FlyerModeName;
  readonly seed: string;
}

/** Words, so that a seed can be said aloud and typed. */
export function randomSeed(): string {
  return [...randomWords(), Math.floor(Math.random() * 90) + 10].join('-');
}

/** A daily flight takes its seed from the date. Any other takes a random one, if it is given none. */
export function planFor(mode: FlyerModeName, seed = ''): FlightPlan {
  return { mode, seed: mode === 'daily' ? dailySeed(today()) : seed || randomSeed() };
}

export function readFlightPlan({ parts, query }: Route): FlightPlan {
  const asked = query.get('mode')?.toLowerCase() || 'endless';
  // The command line and replays call an endless flight classic.
  const mode = asked === 'classic' ? 'endless' : FLYER_MODE_NAMES.find((name) => name === asked);
  if (!mode) {
    throw new RouteError(
      i18n._('The flyer has no mode “{mode}”. It has {modes}.', {
        mode: asked.slice(0, 40),
        modes: formatList([...FLYER_MODE_NAMES, 'sortie']),
      }),
    );
  }
  return planFor(mode, parts.join('/'));
}

/** Whether a flight sets records, leaves a ghost and counts toward missions. */
export function isRanked({ mode }: FlightPlan, tuned: boolean): boolean {
  return FLYER_MODES[mode].ranked && !tuned;
}

function pathOf(seed: string): string {
  // Half of a surrogate pair has no encoding, and would throw.
  return seed && `/${encodeURIComponent(seed.replace(/\p{Surrogate}/gu, '\ufffd'))}`;
}

export function flightAddress({ mode, seed }: FlightPlan): string {
  return `#/flyer${mode === 'daily' ? '' : pathOf(seed)}${mode === 'endless' ? '' : `?mode=${mode}`}`;
}

/** A sortie is a screen of its own, so that no other mode loads its code. */
export function sortieAddress(seed: string): string {
  return `#/flyer${pathOf(seed)}?mode=sortie`;
}
