import { RECORDS } from '#golf/play/records.ts';
import { addressOf } from '#golf/play/round/address.ts';
import { saveRound } from '#golf/play/round/saved-rounds.ts';
import type { Session } from '#golf/play/round/session.ts';
import type { Services } from '#platform/screen.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import { ACHIEVEMENTS, type Achievement } from './achievements.ts';
import { withRound } from './scoring.ts';

const SAVED_AT: readonly GolfEvent['type'][] = ['strike', 'turn', 'hole-done'];

/** Keeps a round, its address and the records up to date. A stroke is saved as it is struck, so a reload is no second try. */
export class Keeper {
  /** Whether the finished round beat the record. */
  newBest = false;
  readonly #services: Pick<Services, 'saves' | 'showAddress'>;
  readonly #session: Session;
  readonly #award: (achievement: Achievement) => void;
  /** None until the first stroke: a hole that was only looked at leaves nothing behind. */
  #id: string | undefined;

  constructor(
    services: Pick<Services, 'saves' | 'showAddress'>,
    session: Session,
    id: string | undefined,
    award: (achievement: Achievement) => void,
  ) {
    this.#services = services;
    this.#session = session;
    this.#id = id;
    this.#award = award;
  }

  hear(events: readonly GolfEvent[]): void {
    if (!events.some(({ type }) => SAVED_AT.includes(type))) return;
    if (this.#session.stroke) this.#id ??= Math.random().toString(36).slice(2, 8);
    this.keep();
  }

  /** Without touching the address, which may already be another screen's. */
  save(): void {
    if (this.#id && this.#session.plan.courseId) saveRound(this.#services.saves, this.#id, this.#session);
  }

  keep(): void {
    const session = this.#session;
    if (!this.#id || !session.plan.courseId) return;
    this.save();
    this.#services.showAddress(addressOf({ ...session.plan, first: session.holeNumber - 1 }, this.#id));
    this.#services.saves.update(RECORDS, (old) => {
      const records = withRound(old, session);
      this.newBest ||= records.rounds !== old.rounds || records.coins !== old.coins;
      for (const id of records.achievements.slice(old.achievements.length))
        this.#award(ACHIEVEMENTS.find((won) => won.id === id)!);
      return records;
    });
  }
}
