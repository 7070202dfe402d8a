// The flyer's modes and seeds, and the addresses that name them.
import type { MessageDescriptor } from '@lingui/core';
import { formatList } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { randomWords } from '#platform/random-words.ts';
import { type Route, RouteError } from '#platform/screen.ts';
import { today } from '#platform/today.ts';
import { dateIn } from '#sharing/route-date.ts';
import { dailyFlightMode, dailySeed, type FlightMode } from '#sim/flyer/index.ts';

interface Mode {
  readonly label: MessageDescriptor;
  readonly players: number;
  readonly ranked: boolean;
}

/** Addresses and kept flights hold these names, so Classic keeps its first one, `endless`. */
export const FLYER_MODES = {
  journey: {
    label: /*i18n*/ { id: 'Journey', comment: 'The flyer’s main mode. Very short.' },
    players: 1,
    ranked: true,
  },
  endless: { label: /*i18n*/ { id: 'flyer.classic', message: 'Classic' }, players: 1, ranked: true },
  daily: {
    label: /*i18n*/ { id: 'Daily', comment: 'The mode with one course a day. Very short.' },
    players: 1,
    ranked: true,
  },
  calm: {
    label: /*i18n*/ { id: 'Calm', comment: 'The mode without danger. Very short.' },
    players: 1,
    ranked: false,
  },
  versus: { label: /*i18n*/ { id: '2 players' }, players: 2, ranked: false },
} as const satisfies Record<string, Mode>;

export type FlyerModeName = keyof typeof FLYER_MODES;

export const FLYER_MODE_NAMES = Object.keys(FLYER_MODES) as FlyerModeName[];

/** What is to be flown: all that an address holds. */
export interface FlightPlan {
  readonly mode: FlyerModeName;
  readonly seed: string;
  /** The day of a daily flight that is not today's. */
  readonly date?: string;
}

/** The simulation's mode that a plan flies. */
export function flightModeOf({ mode, seed }: FlightPlan): FlightMode {
  if (mode === 'daily') return dailyFlightMode(seed);
  if (mode === 'endless') return 'classic';
  return mode === 'calm' ? 'calm' : 'journey';
}

/** The day whose daily flight a plan flies, if any. It goes by the seed, so a challenge on that course counts too. */
export function dailyFlightDay(plan: FlightPlan): string | undefined {
  const { mode, seed } = plan;
  const time: string | null = new Date(seed.slice(-10)).toJSON();
  const daily = time && dailySeed(time) === seed && flightModeOf(plan) === dailyFlightMode(seed);
  return daily && FLYER_MODES[mode].ranked ? time.slice(0, 10) : undefined;
}

/** Words, so that a seed can be said aloud and typed. */
export function randomSeed(): string {
  return [...randomWords(), Math.floor(Math.random() * 90) + 10].join('-');
}

/** A daily flight takes its seed from the date. Any other takes a random one, if it is given none. */
export function planFor(mode: FlyerModeName, seed = ''): FlightPlan {
  return { mode, seed: mode === 'daily' ? dailySeed(today()) : seed || randomSeed() };
}

export function readFlightPlan(route: Route): FlightPlan {
  const { parts, query } = route;
  const asked = query.get('mode')?.toLowerCase() || 'endless';
  // The command line and replays call this mode classic.
  const mode = asked === 'classic' ? 'endless' : FLYER_MODE_NAMES.find((name) => name === asked);
  if (!mode) {
    throw new RouteError(() =>
      i18n._('The flyer has no mode “{mode}”. It has {modes}.', {
        mode: asked.slice(0, 40),
        modes: formatList([...FLYER_MODE_NAMES, 'sortie']),
      }),
    );
  }
  const date = mode === 'daily' ? dateIn(route) : today();
  if (date !== today()) return { mode, seed: dailySeed(date), date };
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

export function flightAddress({ mode, seed, date }: FlightPlan): string {
  if (mode === 'daily') return `#/flyer?mode=daily${date ? `&date=${date}` : ''}`;
  return `#/flyer${pathOf(seed)}${mode === 'endless' ? '' : `?mode=${mode}`}`;
}

/** A sortie is a screen of its own, so that no other mode loads its code. */
export function sortieAddress(seed: string): string {
  return `#/flyer${pathOf(seed)}?mode=sortie`;
}
