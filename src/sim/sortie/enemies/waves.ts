// The spawn schedule: waves of enemies in formation, and one boss at the end of each world.
import { nextUnit, pickWeighted } from '#sim/core/random.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { CEILING } from '#sim/flyer/world/corridor.ts';
import { type FlightWorld, worldAt } from '#sim/flyer/world/worlds.ts';
import { arenasBy, inArena } from '#sim/sortie/arena.ts';
import { isAlive } from '#sim/sortie/combat/body.ts';
import type { Enemy, Fight } from '#sim/sortie/state.ts';
import { type BossName, type EnemyName, enemyKindOf } from './kinds.ts';
import { addEnemy } from './spawn.ts';

/** Metres to the right of the flyable line, above it, and behind the wave's leader. */
type FormationSlot = readonly [kind: EnemyName, across: number, up: number, behind?: number];

interface Wave {
  readonly weights: Readonly<Record<FlightWorld, number>>;
  readonly places: readonly FormationSlot[];
}

function wave([city, canyon, coast]: readonly [number, number, number], ...places: FormationSlot[]): Wave {
  return { weights: { city, canyon, coast }, places };
}

// biome-ignore format: one wave a line
const WAVES = {
  pair: wave([0, 0, 0], ['drone', -8, 4], ['drone', 8, 4, 2]),
  vee: wave([3, 2, 2], ['drone', 0, 8.5, 4], ['drone', -6.5, 6, 2], ['drone', 6.5, 6, 2], ['drone', -11, 2], ['drone', 11, 2]),
  column: wave([2, 2, 2], ['drone', 6, 4], ['drone', 8, 5, 6], ['drone', 10, 6, 12], ['drone', 12, 7, 18]),
  wasps: wave([2, 2, 3], ['wasp', -9, 4], ['wasp', 0, 8, 2], ['wasp', 9, 4, 4]),
  boulder: wave([1, 1, 1], ['boulder', 6, 4]),
  rockfall: wave([0, 5, 1], ['boulder', -8, 3], ['rock', 8, 5, 8], ['boulder', 5, 6, 24]),
  sentry: wave([2, 1, 1], ['sentry', 9, 5], ['drone', -8, 4]),
  snipers: wave([2, 2, 2], ['sniper', -10, 5], ['sniper', 10, 5, 3]),
  flak: wave([2, 2, 3], ['flak', 0, 9], ['wasp', -10, 3], ['wasp', 10, 3, 3]),
  frost: wave([1, 2, 3], ['frost', -9, 4], ['sentry', 9, 6]),
  blimp: wave([2, 1, 3], ['blimp', 0, 11]),
} as const;

type WaveName = keyof typeof WAVES;

/** Every sortie starts with these, which introduce one enemy at a time. */
const OPENING: readonly WaveName[] = ['pair', 'boulder', 'sentry', 'wasps', 'vee', 'blimp'];
const WORLD_BOSSES: Readonly<Record<FlightWorld, BossName>> = {
  city: 'owl',
  canyon: 'crab',
  coast: 'puffer',
};
/** They dive in from this far ahead, and from above the ceiling. */
const SPAWN_OFFSET = vec3(0, CEILING + 18, 90);
/** A wave waits while this many enemies are about, and none comes this near an arena. */
const MAX_ENEMIES = 8;
const ARENA_MARGIN = 90;

export function spawnWave(fight: Fight, name: WaveName): void {
  const { ship, random } = fight.battle;
  const mirror = nextUnit(random) < 0.5 ? -1 : 1;
  for (const [kind, across, up, behind = 0] of WAVES[name].places) {
    const at = vec3(across * mirror * 1.3, SPAWN_OFFSET.y, ship.at.z + SPAWN_OFFSET.z + behind);
    addEnemy(fight, kind, at, across * mirror, up).post.z += behind;
  }
}

/** The boss that is still in the fight, if there is one. */
export function presentBoss({ battle }: Pick<Fight, 'battle'>): Enemy | undefined {
  return battle.enemies.find(
    (enemy) => enemyKindOf(enemy).boss && isAlive(enemy) && enemy.state.name !== 'return',
  );
}

export function spawnEnemies(fight: Fight): void {
  const { ship, schedule, enemies, random } = fight.battle;
  const distance = ship.at.z;
  const world = worldAt(distance);
  if (schedule.bosses < arenasBy(distance)) {
    schedule.bosses = arenasBy(distance);
    const enemy = addEnemy(
      fight,
      WORLD_BOSSES[world],
      vec3(0, SPAWN_OFFSET.y * 2, distance + SPAWN_OFFSET.z),
    );
    fight.events.push({ type: 'boss', enemy, news: 'arrived' });
  }
  if (distance < schedule.waveAt || enemies.length >= MAX_ENEMIES || inArena(distance + ARENA_MARGIN)) return;
  if (presentBoss(fight)) return;
  const names = Object.keys(WAVES) as WaveName[];
  spawnWave(
    fight,
    OPENING[schedule.waves++] ?? pickWeighted(random, names, (name) => WAVES[name].weights[world]),
  );
  schedule.waveAt = distance + fight.tuning.waveGap;
}
