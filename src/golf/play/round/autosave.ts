// Keeps a round's save, its address and the records up to date as the match is played.
import { signal } from '@preact/signals';
import { GOLF_ACHIEVEMENTS, type GolfAchievement } from '#golf/play/progress/achievements.ts';
import { withRound } from '#golf/play/progress/scoring.ts';
import { GOLF_RECORDS } from '#golf/play/records.ts';
import type { Services } from '#platform/screen.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import { roundAddress } from './address.ts';
import type { LocalRound } from './local-round.ts';
import { saveRound } from './saved-rounds.ts';

/** A stroke is saved as it is struck, so that a reload gives no second try. */
const SAVED_AT: readonly GolfEvent['type'][] = ['strike', 'turn', 'hole-done'];

export class RoundAutosave {
  /** Whether the finished round beat the record. */
  readonly newBest = signal(false);
  readonly #services: Pick<Services, 'saves' | 'showAddress'>;
  readonly #local: LocalRound;
  readonly #award: (achievement: GolfAchievement) => void;
  /** None until the first stroke: a hole that was only looked at leaves nothing behind. */
  #id: string | undefined;

  constructor(
    services: Pick<Services, 'saves' | 'showAddress'>,
    local: LocalRound,
    id: string | undefined,
    award: (achievement: GolfAchievement) => void,
  ) {
    this.#services = services;
    this.#local = local;
    this.#id = id;
    this.#award = award;
    local.match.listen({ ticked: () => this.#ticked() });
  }

  /** Saves the round without touching the address, which may already be another screen's. */
  save(): void {
    if (this.#id && this.#local.plan.courseId) saveRound(this.#services.saves, this.#id, this.#local);
  }

  /** Saves the round, and updates the address and the records. */
  update(): void {
    const local = this.#local;
    if (!this.#id || !local.plan.courseId) return;
    this.save();
    this.#services.showAddress(roundAddress({ ...local.plan, first: local.holeNumber - 1 }, this.#id));
    this.#services.saves.update(GOLF_RECORDS, (old) => {
      const records = withRound(old, local);
      if (records.rounds !== old.rounds || records.coins !== old.coins) this.newBest.value = true;
      for (const id of records.achievements.slice(old.achievements.length))
        this.#award(GOLF_ACHIEVEMENTS.find((won) => won.id === id)!);
      return records;
    });
  }

  #ticked(): void {
    const { round, stroke, over } = this.#local;
    if (!over && !round.events.some(({ type }) => SAVED_AT.includes(type))) return;
    if (stroke) this.#id ??= Math.random().toString(36).slice(2, 8);
    this.update();
  }
}
