// How a flight ended, in the command line's English. Scripts read these words, so they never change.
import type { Ending, Obstacle } from '#sim/flyer/plane/state.ts';
import type { EnemyName } from '#sim/sortie/enemies/kinds.ts';

const OBSTACLES: Readonly<Record<Obstacle, string>> = {
  tower: 'a building',
  gatehouse: 'a building',
  arcade: 'the tunnel',
  skybridge: 'a skybridge',
  billboard: 'a billboard',
  chimney: 'a chimney',
  waterTower: 'a water tower',
  crane: 'a crane',
  cliff: 'a cliff',
  hoodoo: 'a rock spire',
  balancedRock: 'a balanced rock',
  arch: 'an arch',
  cave: 'the cave wall',
  slot: 'the side of a slot',
  needle: 'the side of a slot',
  trestle: 'a trestle bridge',
  seaStack: 'a sea stack',
  lighthouse: 'the lighthouse',
  bridge: 'a bridge',
  turbine: 'a wind turbine',
  ship: 'a ship',
  windsock: 'a windsock',
  flock: 'a flock of birds',
  balloon: 'a balloon',
  blimp: 'a blimp',
  biplane: 'another plane',
  rotor: 'a turbine blade',
  wreckingBall: 'a wrecking ball',
  crag: 'a crag',
  larch: 'a larch',
  cableway: 'the cableway',
  cableCar: 'a cable car',
  viaduct: 'the viaduct',
  train: 'a train',
  trunk: 'a tree',
  parkTree: 'a tree',
  root: 'a root',
  log: 'the hollow log',
  treeHouse: 'a tree house',
  ropeBridge: 'a rope bridge',
  island: 'a floating island',
  thunderhead: 'a thunderhead',
  skyDock: 'a sky dock',
  mooringMast: 'a mooring mast',
  cavern: 'the cave wall',
  stalactite: 'a stalactite',
  landmark: 'a landmark',
  cloud: 'the storm below',
  avalanche: 'an avalanche',
  lightning: 'a bolt of lightning',
  ground: 'the ground',
  water: 'the water',
  enemy: 'the enemy',
};

const ENEMY_NAMES: Readonly<Record<EnemyName, string>> = {
  drone: 'a drone',
  wasp: 'a wasp',
  boulder: 'a boulder',
  rock: 'a rock',
  pebble: 'a pebble',
  blimp: 'a blimp',
  sentry: 'a sentry turret',
  sniper: 'a sniper turret',
  flak: 'a flak turret',
  frost: 'a frost turret',
  owl: 'Tick-Tock',
  crab: 'King Crag',
  puffer: 'Admiral Puffer',
};

/** `downedBy` is the enemy that shot a sortie down, if one did. */
export function endingInEnglish(ending: Ending, downedBy?: EnemyName | null): string {
  if (downedBy) return `fell to ${ENEMY_NAMES[downedBy]}`;
  if (ending.outcome === 'crashed') return `hit ${OBSTACLES[ending.obstacle]}`;
  return ending.outcome === 'dry' ? 'ran out of fuel' : 'reached the goal';
}
