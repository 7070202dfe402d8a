import { TICK_SECONDS, ticksIn } from '#sim/flyer/clock.ts';

/** The plane, its drones and every enemy share these rules, each with its own numbers. */
export interface HealthRules {
  /** The share of the maximum that repairs may add on top of it. */
  readonly overheal: number;
  /** Hull regenerated per second, once `quietTime` seconds have passed without a hit. It never overheals. */
  readonly mending: number;
  readonly quietTime: number;
  /** Seconds of invulnerability after a hit. */
  readonly safeTime: number;
}

export interface Health {
  hull: number;
  most: number;
  /** Ticks since the last hit. The view times its hit flash by this. */
  quiet: number;
  /** Ticks of invulnerability left. */
  safe: number;
}

const LOW_HULL_SHARE = 0.3;
const NEVER_HIT = 1_000_000;

export function fullHealth(most: number): Health {
  return { hull: most, most, quiet: NEVER_HIT, safe: 0 };
}

/** Whether the pilot should be warned. */
export function isLow({ hull, most }: Pick<Health, 'hull' | 'most'>): boolean {
  return hull < LOW_HULL_SHARE * most;
}

/** Returns the hull that was lost. Invulnerability starts with the next tick, so that a volley lands whole. */
export function takeDamage(health: Health, damage: number): number {
  if (health.safe > 0 || damage <= 0) return 0;
  const lost = Math.min(health.hull, damage);
  health.hull -= lost;
  health.quiet = 0;
  return lost;
}

/** Returns the hull that was gained. A wreck cannot be repaired. */
export function repair(health: Health, amount: number, overheal: number): number {
  if (health.hull === 0) return 0;
  const gained = Math.max(0, Math.min(amount, health.most * (1 + overheal) - health.hull));
  health.hull += gained;
  return gained;
}

/** Call once a tick, before anything can hit. */
export function tickHealth(health: Health, rules: HealthRules): void {
  health.safe =
    health.quiet === 0 ? Math.max(health.safe, ticksIn(rules.safeTime)) : Math.max(0, health.safe - 1);
  health.quiet++;
  health.hull = Math.min(health.hull, health.most * (1 + rules.overheal));
  if (health.quiet > ticksIn(rules.quietTime)) repair(health, rules.mending * TICK_SECONDS, 0);
}
