import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import { createCombatant } from '#sim/sortie/combat/body.ts';
import type { Enemy, Fight } from '#sim/sortie/state.ts';
import { type EnemyName, enemyKindOf } from './kinds.ts';
import { addArmour } from './weak-points.ts';

const MAX_OFFSPRING_HEIGHT = 4;

/** Enemies grow stronger ever faster, so that every sortie ends. */
function strengthAt({ tuning, battle }: Fight): number {
  const share = Math.max(0, battle.ship.at.z) / tuning.doubling;
  return 1 + (share + share * share) / 2;
}

/** `across` and `up` place its post, from the flyable line. */
export function addEnemy(fight: Fight, kind: EnemyName, place: Vec3, across = 0, up = 0): Enemy {
  const { battle } = fight;
  const { hurt, hull, standOff, armour } = enemyKindOf({ kind });
  const strength = strengthAt(fight);
  const { id, at, was, health, push, chilled } = createCombatant(
    battle.nextId++,
    place,
    hurt,
    hull * strength,
  );
  const enemy: Enemy = {
    id,
    at,
    was,
    hurt,
    health,
    push,
    chilled,
    kind,
    state: { name: 'patrol', ticks: 0 },
    post: vec3(across, up, standOff),
    strength,
    charge: null,
    huddle: 0,
    age: 0,
    phase: 0,
    attacks: 0,
  };
  if (armour && fight.rules.armouredBosses) addArmour(fight, enemy);
  battle.enemies.push(enemy);
  return enemy;
}

/** Spawns a row of enemies from a parent, with posts `gap` metres apart. */
export function spawnOffspring(
  fight: Fight,
  parent: Enemy,
  kind: EnemyName,
  count: number,
  gap: number,
): void {
  for (let index = 0; index < count; index++) {
    const across = (index - (count - 1) / 2) * gap;
    const child = addEnemy(
      fight,
      kind,
      parent.at,
      parent.post.x + across,
      Math.min(parent.post.y, MAX_OFFSPRING_HEIGHT) + (index % 2),
    );
    child.push.x = across * 3;
  }
}
