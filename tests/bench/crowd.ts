import { nextBetween, pick, seededRandom } from '#sim/core/random.ts';
import { normalize, vec3 } from '#sim/core/vec3.ts';
import { ENEMIES, type EnemyName } from '#sim/sortie/enemies/kinds.ts';
import { addEnemy } from '#sim/sortie/enemies/spawn.ts';
import type { Sortie } from '#sim/sortie/sortie.ts';
import { fireVolley } from '#sim/sortie/weapons/emit.ts';
import { SHOTS, type ShotName } from '#sim/sortie/weapons/shots.ts';
import { single } from '#sim/sortie/weapons/weapons.ts';

const KINDS = (Object.keys(ENEMIES) as EnemyName[]).filter((kind) => !('boss' in ENEMIES[kind]));
const HOSTILE: ShotName[] = ['orb', 'shell', 'sting', 'seeker'];
const FRIENDLY = (Object.keys(SHOTS) as ShotName[]).filter((kind) => !HOSTILE.includes(kind));

/** Call before each step: it tops a sortie up to so many enemies and shots, of every kind, and mends the plane. */
export function crowd(sortie: Sortie, enemies: number, shots: number): void {
  const { battle } = sortie;
  const { ship } = battle;
  const random = seededRandom('crowd', sortie.tick);
  const spread = (most: number): number => nextBetween(random, -most, most);
  ship.health.hull = ship.health.most;
  while (battle.enemies.length < enemies) {
    const [across, up] = [spread(16), 5 + spread(7)];
    const ahead = 45 + spread(28);
    const enemy = addEnemy(
      sortie,
      pick(random, KINDS),
      vec3(across, ship.at.y + up, ship.at.z + ahead),
      across,
      up,
    );
    if (enemy.post.z > 0) enemy.post.z = ahead;
  }
  while (battle.shots.length < shots) {
    const hostile = nextBetween(random, 0, 1) < 0.3;
    const aim = vec3(spread(0.5), 0.1 + spread(0.3), hostile ? -1 : 1);
    fireVolley(
      sortie,
      hostile ? pick(random, battle.enemies) : ship,
      single(pick(random, hostile ? HOSTILE : FRIENDLY)),
      normalize(aim, aim),
      0.02,
    );
  }
}
