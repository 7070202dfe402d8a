// The planes of a journey. A classic flight is always flown with the sparrow's figures.
import type { FlyerTuning } from '#sim/flyer/tuning.ts';

/** Each figure is a multiple of the sparrow's. */
export interface Craft {
  readonly speed: number;
  /** How far it slides for each metre flown, and how soon it answers the stick. */
  readonly agility: number;
  /** Wide wings skim from further off, and narrow ones fit where others do not. */
  readonly span: number;
  /** How far a tank takes it. */
  readonly range: number;
}

export const CRAFT = {
  sparrow: { speed: 1, agility: 1, span: 1, range: 1 },
  bumble: { speed: 0.88, agility: 1.25, span: 0.8, range: 0.9 },
  puffin: { speed: 0.94, agility: 0.92, span: 0.9, range: 1.25 },
  swift: { speed: 1.18, agility: 1.05, span: 0.9, range: 0.8 },
  heron: { speed: 1.04, agility: 0.9, span: 1.25, range: 1.4 },
} as const satisfies Record<string, Craft>;

export type CraftName = keyof typeof CRAFT;

export const CRAFT_NAMES = Object.keys(CRAFT) as CraftName[];

/** A journey's boost is dear, so that it has to be spent where it pays. */
const BOOST_COST = 1.6;

/** The tuning as this plane flies it on a journey. */
export function handlingOf(tuning: FlyerTuning, { speed, agility, range }: Craft): FlyerTuning {
  return {
    ...tuning,
    startSpeed: tuning.startSpeed * speed,
    speedGain: tuning.speedGain * speed,
    sideways: tuning.sideways * agility,
    vertical: tuning.vertical * agility,
    bankTime: tuning.bankTime / agility,
    pitchTime: tuning.pitchTime / agility,
    levelTime: tuning.levelTime / agility,
    tankTime: tuning.tankTime * range,
    boostBurn: tuning.boostBurn * BOOST_COST,
  };
}
