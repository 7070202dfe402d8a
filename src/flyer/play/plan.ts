import { type Route, RouteError } from '#platform/screen.ts';
import { dailySeed, FLYER_GAMES, type FlyerGame } from '#sim/flyer/index.ts';

interface Mode {
  readonly label: string;
  readonly game: FlyerGame;
  readonly players: number;
  /** Whether it sets records, leaves a ghost and counts toward missions. */
  readonly ranked: boolean;
}

export const MODES = {
  endless: { label: 'Endless', game: FLYER_GAMES.classic, players: 1, ranked: true },
  daily: { label: 'Daily', game: FLYER_GAMES.classic, players: 1, ranked: true },
  calm: { label: 'Calm', game: FLYER_GAMES.calm, players: 1, ranked: false },
  versus: { label: '2 players', game: FLYER_GAMES.classic, players: 2, ranked: false },
} as const satisfies Record<string, Mode>;

export type ModeName = keyof typeof MODES;

export const MODE_NAMES = Object.keys(MODES) as ModeName[];

/** What is to be flown: all that an address holds. */
export interface Plan {
  readonly mode: ModeName;
  readonly seed: string;
}

const MOODS =
  'amber bold breezy dizzy early gentle jolly lucky misty nimble plucky rosy silver sunny swift wild';
const BIRDS =
  'crane curlew egret falcon finch heron kestrel lark magpie osprey owl petrel puffin robin tern wren';

/** Words, so that a seed can be said aloud and typed. */
export function randomSeed(): string {
  const pick = (words: string[]): string => words[Math.floor(Math.random() * words.length)]!;
  return `${pick(MOODS.split(' '))}-${pick(BIRDS.split(' '))}-${Math.floor(Math.random() * 90) + 10}`;
}

/** A daily flight takes its seed from the date. Any other takes a random one, if it is given none. */
export function planFor(mode: ModeName, seed = '', now = new Date()): Plan {
  return { mode, seed: mode === 'daily' ? dailySeed(now.toISOString()) : seed || randomSeed() };
}

export function readPlan({ parts, query }: Route): Plan {
  const asked = query.get('mode')?.toLowerCase() || 'endless';
  // The command line and replays call an endless flight classic.
  const mode = asked === 'classic' ? 'endless' : MODE_NAMES.find((name) => name === asked);
  if (!mode) {
    throw new RouteError(
      `The flyer has no mode “${asked.slice(0, 40)}”. It has ${MODE_NAMES.join(', ')} and sortie.`,
    );
  }
  return planFor(mode, parts.join('/'));
}

function pathOf(seed: string): string {
  // Half of a surrogate pair has no encoding, and would throw.
  return seed && `/${encodeURIComponent(seed.replace(/\p{Surrogate}/gu, '\ufffd'))}`;
}

export function addressOf({ mode, seed }: Plan): string {
  return `#/flyer${mode === 'daily' ? '' : pathOf(seed)}${mode === 'endless' ? '' : `?mode=${mode}`}`;
}

/** A sortie is a screen of its own, so that no other mode loads its code. */
export function sortieAddress(seed: string): string {
  return `#/flyer${pathOf(seed)}?mode=sortie`;
}
