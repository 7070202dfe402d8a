import type { FlightPhase } from '#flyer/play/phases.ts';
import { planeStatus } from '#flyer/play/status.ts';
import { presentBoss } from '#sim/sortie/enemies/waves.ts';
import type { SortieMatch } from '#sim/sortie/game.ts';

/** A sortie's part of `window.birdie.status()`. `phase` is `choosing` while a chest is open. */
export function sortieStatus(
  { sim: sortie, tuned }: SortieMatch,
  phase: FlightPhase | 'choosing',
): Record<string, unknown> {
  const { battle, setup, flight, plane, haul } = sortie;
  const boss = presentBoss(sortie);
  const spot = boss?.weakPoint?.spot;
  return {
    phase,
    mode: 'sortie',
    hull: battle.ship.health.hull,
    energy: battle.energy,
    enemies: battle.enemies.length,
    shots: battle.shots.length,
    shotKinds: [...new Set(battle.shots.map(({ kind }) => kind))],
    locked: battle.lock !== 0,
    boss: boss
      ? {
          kind: boss.kind,
          hull: boss.health.hull,
          phase: boss.phase,
          weakPoint: spot ? { offset: spot.x, height: spot.y } : null,
        }
      : null,
    ...battle.tally,
    upgrades: [...battle.upgrades],
    haul,
    ...setup,
    tick: flight.tick,
    tuned,
    ...planeStatus(plane),
  };
}
