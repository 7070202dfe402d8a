// Sortie's side of the phase controller: what each attempt flies, and what it brings home.
import type { PhaseServices, PlayMode } from '#flyer/play/phases.ts';
import type { Saves } from '#platform/storage/saves.ts';
import type { TuningChanges } from '#sim/core/tuning.ts';
import { Match } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { SORTIE, type SortieMatch } from '#sim/sortie/game.ts';
import type { Loadout } from '#sim/sortie/loadout.ts';
import { bankHaul, savedLoadout } from '#sortie/hangar/save.ts';
import { LocalSortiePilot, TAP_GUARD_SECONDS } from './local-pilot.ts';
import { SORTIE_RECORDS, type SortieRecords } from './records.ts';

export interface SortiePlan {
  readonly seed: string;
  /** A challenge's version of the rules. Without one, it is the latest. */
  readonly rules?: number;
}

export interface SortieAttempt {
  readonly match: SortieMatch;
}

/** An attempt's result is the records as they stood before it. */
export class SortieMode implements PlayMode<SortieAttempt, SortieRecords> {
  readonly pilots: readonly [LocalSortiePilot];
  readonly retryDelay = TAP_GUARD_SECONDS;
  /** What the next attempt flies. */
  plan: SortiePlan;
  readonly #saves: Saves;
  readonly #rapier: Rapier;
  /** It is read once, since the view builds the models of one loadout. */
  readonly #loadout: Loadout;

  constructor(services: PhaseServices, rapier: Rapier, plan: SortiePlan) {
    this.pilots = [new LocalSortiePilot(services)];
    this.plan = plan;
    this.#saves = services.saves;
    this.#rapier = rapier;
    this.#loadout = savedLoadout(services.saves);
  }

  start(tuning: TuningChanges): SortieAttempt {
    const { seed, rules } = this.plan;
    const { offer } = this.pilots[0];
    const setup = { seed, loadout: this.#loadout };
    const match = new Match(SORTIE, this.#rapier, { setup, tuning, rules }, this.pilots);
    match.listen({
      ticked() {
        offer.value = match.sim.battle.offer;
      },
    });
    return { match };
  }

  /** Under the first rules a chest does not hold the fight, so the clock waits for the player instead. */
  stopped({ match }: SortieAttempt): boolean {
    return this.pilots[0].offer.peek() !== null && !match.sim.held;
  }

  finish({ match }: SortieAttempt): SortieRecords {
    const { score, plane, haul } = match.sim;
    const ranked = Number(!match.tuned);
    const before = this.#saves.read(SORTIE_RECORDS).peek();
    this.pilots[0].offer.value = null;
    bankHaul(this.#saves, crypto.getRandomValues(new Uint32Array(2)).join('-'), haul);
    this.#saves.update(SORTIE_RECORDS, (best) => ({
      score: Math.max(best.score, ranked * score),
      distance: Math.max(best.distance, ranked * plane.furthest),
      runs: best.runs + 1,
    }));
    return before;
  }
}
