import { planeStatus } from '#flyer/play/status.ts';
import { presentBoss } from '#sim/sortie/enemies/waves.ts';
import type { SortieSession } from './session.ts';

/** A sortie's part of `window.birdie.status()`. `phase` is `choosing` while a chest is open. */
export function sortieStatus({ sortie, phase, offer, tuned }: SortieSession): Record<string, unknown> {
  const { battle, setup, tick, plane, haul } = sortie;
  const boss = presentBoss(sortie);
  return {
    phase: offer.peek() ? 'choosing' : phase.peek(),
    mode: 'sortie',
    hull: battle.ship.health.hull,
    energy: battle.energy,
    enemies: battle.enemies.length,
    shots: battle.shots.length,
    shotKinds: [...new Set(battle.shots.map(({ kind }) => kind))],
    locked: battle.lock !== 0,
    boss: boss ? { kind: boss.kind, hull: boss.health.hull, phase: boss.phase } : null,
    ...battle.tally,
    upgrades: [...battle.upgrades],
    haul,
    ...setup,
    tick,
    tuned: tuned.peek(),
    ...planeStatus(plane),
  };
}
