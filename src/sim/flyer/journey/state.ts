import type { JourneyWorld } from '#sim/flyer/world/worlds.ts';

/** What a pilot stands to win or lose. A gate adds `pot` times `multiplier` to the score, and starts both afresh. */
export interface Gamble {
  pot: number;
  multiplier: number;
  /** Ticks since the last bold act. After a short while the multiplier decays. */
  idle: number;
  /** How near the plane is to what it skims: 0 for out of reach, and 1 for touching. */
  closeness: number;
  /** Ticks until another gap counts, so that a tunnel is not a new gap in every tick. */
  gapRest: number;
  /** The gates flown past since the last bank. */
  gatesPassed: number;
  readonly tally: {
    banks: number;
    bestBank: number;
    bestMultiplier: number;
    gaps: number;
    skimTicks: number;
  };
}

/** What a journey adds to a plane, as plain data. */
export interface JourneyState {
  world: JourneyWorld;
  /** A calm flight has no score, unless it is a race. */
  readonly gamble: Gamble | null;
  /** The id of the zone that the plane is in. */
  zone: number | null;
  /** The latest avalanche that this plane set off, and when. */
  avalanche: { readonly id: number; readonly tick: number } | null;
}

export function startJourney(world: JourneyWorld, scored: boolean): JourneyState {
  const tally = { banks: 0, bestBank: 0, bestMultiplier: 1, gaps: 0, skimTicks: 0 };
  const gamble = { pot: 0, multiplier: 1, idle: 0, closeness: 0, gapRest: 0, gatesPassed: 0, tally };
  return { world, gamble: scored ? gamble : null, zone: null, avalanche: null };
}

/** Whether a plane is on a journey without a score, which warns of nothing either. */
export function isCalm({ journey }: { readonly journey?: JourneyState | null }): boolean {
  return journey?.gamble === null;
}

/** Gives what was added. */
export function addToPot({ gamble }: JourneyState, points: number): number {
  if (!gamble) return 0;
  gamble.pot += points;
  return points;
}

/** The multiplier as it is shown and paid: in whole tenths. */
export function paidMultiplier({ multiplier }: Gamble): number {
  return Math.floor(multiplier * 10) / 10;
}

/** What a gate would pay now. */
export function potValue(gamble: Gamble): number {
  return Math.round(gamble.pot * paidMultiplier(gamble));
}
