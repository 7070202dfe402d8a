import { hurtShape, hurtSphere } from '#sim/sortie/combat/body.ts';
import { fan, ring, single } from '#sim/sortie/weapons/weapons.ts';
import {
  type Armour,
  beams,
  chill,
  type EnemyKind,
  type EnemyPhase,
  phase,
  roundBeam,
  shoot,
  spawn,
} from './kind.ts';

// Each has a weak point far out on either side, so that one is always away from the plane.
// biome-ignore format: one phase a line
const ARMOUR = {
  // Its beams are the hands of a clock.
  owl: {
    weakPoints: [[-7, 0], [0, -3.5], [7, 0], [0, 5.5]],
    phases: [
      phase(1, 1.3, shoot(0.9, 'plane', fan('orb', 5, 24)), beams(1.6, 90)),
      phase(0.66, 1.1, beams(1.5, 45), spawn(0.9, 'drone', 2), beams(1.5, 135), shoot(0.9, 'plane', ring('orb', 10, 10))),
      phase(0.33, 0.9, beams(1.5, 0, 90), shoot(0.8, 'plane', fan('orb', 7, 30))),
    ],
  },
  // Its beams lie level, and then close like a claw.
  crab: {
    weakPoints: [[7, 1.5], [-7, 1.5], [0, -3.5], [0, 5.5]],
    phases: [
      phase(1, 1.2, beams(1.5, 0), spawn(0.9, 'rock', 2)),
      phase(0.66, 1, beams(1.4, 20, 160), shoot(0.9, 'weakest', single('shell'), 3, 0.3), spawn(0.8, 'pebble', 4)),
      phase(0.33, 0.8, beams(1.4, 45, 135), shoot(0.8, 'plane', ring('shell', 8, 9)), beams(1.3, 0)),
    ],
  },
  puffer: {
    weakPoints: [[0, 5.5], [-7, -1.3], [7, -1.3], [0, -4]],
    phases: [
      phase(1, 1.1, roundBeam(1.4, 3.6), shoot(0.9, 'plane', ring('sting', 12, 9), 2, 0.5)),
      phase(0.66, 0.9, roundBeam(1.4, 4.4), spawn(0.9, 'wasp', 2), shoot(0.9, 'all', single('seeker'))),
      phase(0.33, 0.7, beams(1.5, 30, 90, 150), shoot(0.8, 'plane', ring('seeker', 5, 24)), roundBeam(1.4, 5)),
    ],
  },
} as const satisfies Record<string, Armour>;

function boss(hull: number, armour: Armour, ...phases: EnemyPhase[]): EnemyKind {
  return {
    boss: true,
    armour,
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
    ARMOUR.owl,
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
    ARMOUR.crab,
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
    ARMOUR.puffer,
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
