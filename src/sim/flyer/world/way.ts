import { CEILING, HALF_WIDTH } from './corridor.ts';
import type { JourneyWorld } from './worlds.ts';

/** Which way of a fork: -1 is the left. */
export type ForkSide = -1 | 1;

/** The plane's centre is held between these offsets, and below this height. */
export interface AirLimits {
  left: number;
  right: number;
  ceiling: number;
}

export const CORRIDOR_LIMITS: Readonly<AirLimits> = {
  left: -HALF_WIDTH,
  right: HALF_WIDTH,
  ceiling: CEILING,
};

/** The air that can be flown at one distance, and what lies under it. Where a course has forked there are two. */
export interface Way extends AirLimits {
  world: JourneyWorld;
  /** The offset of its middle, and the height of its floor. A plane is carried along as these change. */
  centre: number;
  lift: number;
  /** The y of its ground. */
  ground: number;
  surface: 'ground' | 'water' | 'cloud';
}

export function blankWay(): Way {
  return { ...CORRIDOR_LIMITS, world: 'city', centre: 0, lift: 0, ground: 0, surface: 'ground' };
}

/** A fork's ways lie on either side of the track's middle, so an offset tells which a plane is on. */
export function forkSideOf(offset: number): ForkSide {
  return offset < 0 ? -1 : 1;
}

/** Picks from a left and a right. */
export function onSide<Item>(pair: readonly [Item, Item], side: number): Item {
  return pair[side < 0 ? 0 : 1];
}
