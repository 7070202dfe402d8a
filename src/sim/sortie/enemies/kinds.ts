import { hurtShape, hurtSphere } from '#sim/sortie/combat/body.ts';
import type { Enemy } from '#sim/sortie/state.ts';
import { single } from '#sim/sortie/weapons/weapons.ts';
import { BOSSES } from './bosses.ts';
import { type Attack, chill, type EnemyKind, type EnemyPhase, phase, ram, shoot, spawn } from './kind.ts';

function sphereShapes(radius: number): Pick<EnemyKind, 'hurt' | 'hit'> {
  return { hurt: hurtShape('foe', hurtSphere(radius)), hit: { side: 'foe', radius: radius * 0.45 } };
}

const DRONE: EnemyKind = {
  hull: 20,
  ...sphereShapes(2),
  bump: 10,
  weight: 1,
  standOff: 17,
  closing: 40,
  range: 45,
  weave: 2,
  patience: 11,
  phases: [phase(1, 1.3, shoot(0.7, 'plane', single('orb')))],
  loot: 'drone',
  points: 100,
};

function stone(hull: number, radius: number, rest: Partial<EnemyKind>): EnemyKind {
  const phases = [phase(1, 0.3, ram(0.7, 22))];
  const drifting = { standOff: 0, closing: 19, range: 40, weave: 0, loot: 'rock' } as const;
  return {
    ...DRONE,
    hull,
    ...sphereShapes(radius),
    ...drifting,
    weight: radius,
    phases,
    points: 50,
    ...rest,
  };
}

function turret(attack: Attack, rest = 1.1): EnemyKind {
  const floating = { standOff: 22, closing: 36, range: 55, weave: 0.6, weight: 3 };
  const phases = [phase(1, rest, attack)];
  return { ...DRONE, hull: 55, ...sphereShapes(2.7), ...floating, phases, loot: 'turret', points: 250 };
}

export const ENEMIES = {
  drone: DRONE,
  wasp: {
    ...DRONE,
    hull: 14,
    bump: 10,
    standOff: 21,
    phases: [phase(1, 1.1, ram(0.8, 26))],
  },
  boulder: stone(30, 3.3, { bump: 20, splitsInto: 'rock' }),
  rock: stone(12, 2.2, { bump: 12, splitsInto: 'pebble' }),
  pebble: stone(5, 1.4, { bump: 6, loot: 'pebble', points: 25 }),
  blimp: {
    ...DRONE,
    hull: 150,
    hurt: hurtShape('foe', hurtSphere(3.5), hurtSphere(2.7, -3.1), hurtSphere(2.7, 3.1)),
    hit: { side: 'foe', radius: 2.2 },
    bump: 20,
    weight: 6,
    standOff: 29,
    closing: 34,
    range: 65,
    weave: 1,
    patience: 15,
    phases: [phase(1, 1.6, spawn(1, 'drone', 2))],
    loot: 'blimp',
    points: 600,
  },
  sentry: turret(shoot(0.9, 'first', single('shell'))),
  sniper: turret(shoot(1.1, 'weakest', single('sting'), 2, 0.25)),
  flak: turret(shoot(1, 'all', single('orb'), 2, 0.4)),
  frost: { ...turret(chill(1.1, 2.5), 1.6), standOff: 18, range: 32 },
  ...BOSSES,
} as const satisfies Record<string, EnemyKind>;

export type EnemyName = keyof typeof ENEMIES;
export type BossName = keyof typeof BOSSES;

export function enemyKindOf({ kind }: { readonly kind: EnemyName }): EnemyKind {
  return ENEMIES[kind];
}

export function enemyPhase(enemy: Enemy): EnemyPhase {
  const kind = enemyKindOf(enemy);
  return (enemy.weakPoint ? kind.armour! : kind).phases[enemy.phase]!;
}

export function nextAttack(enemy: Enemy): Attack {
  const { attacks } = enemyPhase(enemy);
  return attacks[enemy.attacks % attacks.length]!;
}
