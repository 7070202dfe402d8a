import { hurtShape, hurtSphere } from '#sim/sortie/combat/body.ts';
import { fan, ring, single } from '#sim/sortie/weapons/weapons.ts';
import { chill, type EnemyKind, type EnemyPhase, phase, shoot, spawn } from './kind.ts';

function boss(hull: number, ...phases: EnemyPhase[]): EnemyKind {
  return {
    boss: true,
    hull,
    hurt: hurtShape('foe', hurtSphere(6.2), hurtSphere(3, -7), hurtSphere(3, 7)),
    hit: { side: 'foe', radius: 4.5 },
    bump: 25,
    weight: 12,
    standOff: 25,
    closing: 44,
    range: 55,
    weave: 6,
    patience: Number.POSITIVE_INFINITY,
    phases,
    loot: 'boss',
    points: 3000,
  };
}

export const BOSSES = {
  owl: boss(
    720,
    phase(1, 1.2, shoot(0.9, 'plane', fan('orb', 5, 24)), shoot(0.9, 'first', single('shell'), 3, 0.35)),
    phase(0.66, 1, spawn(0.9, 'drone', 2), shoot(0.9, 'plane', ring('orb', 10, 10), 2, 0.6)),
    phase(
      0.33,
      0.7,
      shoot(0.8, 'all', single('sting'), 3, 0.3),
      shoot(0.8, 'plane', fan('orb', 7, 30), 2, 0.5),
    ),
  ),
  crab: boss(
    680,
    phase(1, 1.1, spawn(0.9, 'rock', 2), shoot(0.9, 'plane', fan('shell', 3, 14), 2, 0.6)),
    phase(0.66, 0.9, shoot(0.9, 'weakest', single('shell'), 4, 0.3), spawn(0.8, 'pebble', 4)),
    phase(
      0.33,
      0.7,
      shoot(0.8, 'plane', ring('shell', 8, 9)),
      shoot(0.8, 'plane', fan('orb', 7, 27), 3, 0.45),
    ),
  ),
  puffer: boss(
    700,
    phase(1, 1.1, shoot(0.9, 'plane', ring('sting', 12, 9), 2, 0.5), shoot(0.9, 'all', single('seeker'))),
    phase(0.66, 0.9, chill(1, 2.5), shoot(0.8, 'plane', fan('sting', 5, 18), 2, 0.5), spawn(0.9, 'wasp', 2)),
    phase(
      0.33,
      0.7,
      shoot(0.8, 'plane', ring('seeker', 5, 24)),
      shoot(0.8, 'plane', fan('orb', 9, 36), 3, 0.4),
    ),
  ),
} as const;
