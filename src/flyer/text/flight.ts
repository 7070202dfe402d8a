// The words for the simulation's codes: endings, warnings, worlds and levels.
import type { MessageDescriptor } from '@lingui/core';
import { i18n } from '#i18n/i18n.ts';
import type { Ending, JourneyWorld, Obstacle, PropKindName, Warning } from '#sim/flyer/index.ts';

const CRASHES: Readonly<Record<Obstacle, MessageDescriptor>> = {
  tower: /*i18n*/ { id: 'You hit a building' },
  gatehouse: /*i18n*/ { id: 'You hit a building' },
  arcade: /*i18n*/ { id: 'You hit the tunnel' },
  skybridge: /*i18n*/ { id: 'You hit a skybridge' },
  billboard: /*i18n*/ { id: 'You hit a billboard' },
  chimney: /*i18n*/ { id: 'You hit a chimney' },
  waterTower: /*i18n*/ { id: 'You hit a water tower' },
  crane: /*i18n*/ { id: 'You hit a crane' },
  cliff: /*i18n*/ { id: 'You hit a cliff' },
  hoodoo: /*i18n*/ { id: 'You hit a rock spire' },
  balancedRock: /*i18n*/ { id: 'You hit a balanced rock' },
  arch: /*i18n*/ { id: 'You hit an arch' },
  cave: /*i18n*/ { id: 'You hit the cave wall' },
  slot: /*i18n*/ { id: 'You hit the side of a slot' },
  needle: /*i18n*/ { id: 'You hit the side of a slot' },
  trestle: /*i18n*/ { id: 'You hit a trestle bridge' },
  seaStack: /*i18n*/ { id: 'You hit a sea stack' },
  lighthouse: /*i18n*/ { id: 'You hit the lighthouse' },
  bridge: /*i18n*/ { id: 'You hit a bridge' },
  turbine: /*i18n*/ { id: 'You hit a wind turbine' },
  ship: /*i18n*/ { id: 'You hit a ship' },
  windsock: /*i18n*/ { id: 'You hit a windsock' },
  flock: /*i18n*/ { id: 'You hit a flock of birds' },
  balloon: /*i18n*/ { id: 'You hit a balloon' },
  blimp: /*i18n*/ { id: 'You hit a blimp' },
  biplane: /*i18n*/ { id: 'You hit another plane' },
  rotor: /*i18n*/ { id: 'You hit a turbine blade' },
  wreckingBall: /*i18n*/ { id: 'You hit a wrecking ball' },
  crag: /*i18n*/ { id: 'You hit a crag' },
  larch: /*i18n*/ { id: 'You hit a larch' },
  cableway: /*i18n*/ { id: 'You hit the cableway' },
  cableCar: /*i18n*/ { id: 'You hit a cable car' },
  viaduct: /*i18n*/ { id: 'You hit the viaduct' },
  train: /*i18n*/ { id: 'You hit a train' },
  trunk: /*i18n*/ { id: 'You hit a tree' },
  parkTree: /*i18n*/ { id: 'You hit a tree' },
  root: /*i18n*/ { id: 'You hit a root' },
  log: /*i18n*/ { id: 'You hit the hollow log' },
  treeHouse: /*i18n*/ { id: 'You hit a tree house' },
  ropeBridge: /*i18n*/ { id: 'You hit a rope bridge' },
  island: /*i18n*/ { id: 'You hit a floating island' },
  thunderhead: /*i18n*/ { id: 'You hit a thunderhead' },
  skyDock: /*i18n*/ { id: 'You hit a sky dock' },
  mooringMast: /*i18n*/ { id: 'You hit a mooring mast' },
  cavern: /*i18n*/ { id: 'You hit the cave wall' },
  stalactite: /*i18n*/ { id: 'You hit a stalactite' },
  landmark: /*i18n*/ { id: 'You hit a landmark' },
  cloud: /*i18n*/ { id: 'You sank into the storm below' },
  avalanche: /*i18n*/ { id: 'An avalanche caught you' },
  lightning: /*i18n*/ { id: 'Lightning struck you' },
  ground: /*i18n*/ { id: 'You hit the ground' },
  water: /*i18n*/ { id: 'You hit the water' },
  enemy: /*i18n*/ { id: 'You hit the enemy' },
};

/** Only what moves is warned of. */
const HAZARDS: Readonly<Partial<Record<PropKindName, MessageDescriptor>>> = {
  flock: /*i18n*/ { id: 'A flock of birds ahead' },
  balloon: /*i18n*/ { id: 'A balloon ahead' },
  blimp: /*i18n*/ { id: 'A blimp ahead' },
  biplane: /*i18n*/ { id: 'Another plane ahead' },
  rotor: /*i18n*/ { id: 'A turbine blade ahead' },
  wreckingBall: /*i18n*/ { id: 'A wrecking ball ahead' },
};

const OTHER_HAZARD = /*i18n*/ { id: 'Something is moving ahead' };

/** A world's name as a headline, and as a label on the chart. */
export const FLIGHT_WORLD_NAMES: Readonly<
  Record<JourneyWorld, Record<'headline' | 'label', MessageDescriptor>>
> = {
  city: { headline: /*i18n*/ { id: 'The city' }, label: /*i18n*/ { id: 'City' } },
  canyon: { headline: /*i18n*/ { id: 'The canyon' }, label: /*i18n*/ { id: 'Canyon' } },
  coast: { headline: /*i18n*/ { id: 'The coast' }, label: /*i18n*/ { id: 'Coast' } },
  peaks: { headline: /*i18n*/ { id: 'The peaks' }, label: /*i18n*/ { id: 'Peaks' } },
  forest: { headline: /*i18n*/ { id: 'The forest' }, label: /*i18n*/ { id: 'Forest' } },
  clouds: {
    headline: /*i18n*/ { id: 'The clouds' },
    label: /*i18n*/ { id: 'world.clouds', message: 'Clouds' },
  },
};

export function endingText(ending: Ending): string {
  if (ending.outcome === 'crashed') return i18n._(CRASHES[ending.obstacle]);
  return ending.outcome === 'dry' ? i18n._('You ran out of fuel') : i18n._('You reached the goal');
}

export function warningText(warning: Warning): string {
  if (warning.hazard === 'gust')
    return warning.gust.push > 0 ? i18n._('Gust from the left') : i18n._('Gust from the right');
  return i18n._(HAZARDS[warning.prop.kind] ?? OTHER_HAZARD);
}

/** The simulation counts levels from 0, and people from 1. */
export function levelText(level: number): string {
  return i18n._('Level {level, number}', { level: level + 1 });
}
