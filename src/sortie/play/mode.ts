// Sortie's side of the phase controller: what each attempt flies, and what it brings home.
import * as v from 'valibot';
import type { KeptFlight } from '#flyer/play/kept-flight.ts';
import type { PhaseServices, PlayMode } from '#flyer/play/phases.ts';
import type { Saves } from '#platform/storage/saves.ts';
import type { TuningChanges } from '#sim/core/tuning.ts';
import { Match } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { SORTIE, type SortieMatch } from '#sim/sortie/game.ts';
import { HAUL_IDS } from '#sim/sortie/items.ts';
import { sameLoadout } from '#sim/sortie/loadout.ts';
import { bankHaul, savedLoadout } from '#sortie/hangar/save.ts';
import { LocalSortiePilot, TAP_GUARD_SECONDS } from './local-pilot.ts';
import { SORTIE_RECORDS } from './records.ts';

export interface SortiePlan {
  readonly seed: string;
  /** A challenge's version of the rules. Without one, it is the latest. */
  readonly rules?: number;
}

export interface SortieAttempt {
  readonly match: SortieMatch;
}

const sortieResultSchema = v.object({
  /** The records as they stood before it. */
  records: SORTIE_RECORDS.schema,
  /** The salvage that the hangar has been paid. */
  banked: v.record(v.string(), v.number()),
});

export type SortieResult = v.InferOutput<typeof sortieResultSchema>;

export class SortieMode implements PlayMode<SortieAttempt, SortieResult> {
  readonly resultSchema = sortieResultSchema;
  readonly pilots: readonly [LocalSortiePilot];
  readonly retryDelay = TAP_GUARD_SECONDS;
  /** What the next attempt flies. */
  plan: SortiePlan;
  readonly #saves: Saves;
  readonly #rapier: Rapier;

  constructor(services: PhaseServices, rapier: Rapier, plan: SortiePlan) {
    this.pilots = [new LocalSortiePilot(services)];
    this.plan = plan;
    this.#saves = services.saves;
    this.#rapier = rapier;
  }

  start(tuning: TuningChanges, kept?: KeptFlight<SortieResult>): SortieAttempt {
    const flown = kept?.replay;
    const { offer } = this.pilots[0];
    const setup = flown
      ? SORTIE.readSetup(flown.setup)
      : { seed: this.plan.seed, loadout: savedLoadout(this.#saves) };
    const match = new Match(SORTIE, this.#rapier, { setup, tuning, rules: flown?.rules ?? this.plan.rules });
    this.plan = { ...this.plan, seed: setup.seed };
    offer.value = null;
    match.listen({
      ticked() {
        offer.value = match.sim.battle.offer;
      },
    });
    return { match };
  }

  outdated({ match }: SortieAttempt): boolean {
    return !sameLoadout(match.setup.loadout, savedLoadout(this.#saves));
  }

  /** Under the first rules a chest does not hold the fight, so the clock waits for the player instead. */
  stopped({ match }: SortieAttempt): boolean {
    return this.pilots[0].offer.peek() !== null && !match.sim.held;
  }

  save({ match }: SortieAttempt, saved: SortieResult | undefined): SortieResult {
    const { score, plane, haul } = match.sim;
    const ranked = Number(!match.tuned);
    const unpaid = HAUL_IDS.map((id) => [id, (haul[id] ?? 0) - (saved?.banked[id] ?? 0)]);
    bankHaul(this.#saves, crypto.getRandomValues(new Uint32Array(2)).join('-'), Object.fromEntries(unpaid));
    let records = saved?.records;
    this.#saves.update(SORTIE_RECORDS, (best) => {
      records ??= best;
      return {
        score: Math.max(best.score, ranked * score),
        distance: Math.max(best.distance, ranked * plane.furthest),
        runs: best.runs + (saved ? 0 : 1),
      };
    });
    return { records: records!, banked: haul };
  }
}
