// Keeps a round's save, its address and the records up to date as the match is played.
import { signal } from '@preact/signals';
import { GOLF_ACHIEVEMENTS, type GolfAchievement } from '#golf/play/progress/achievements.ts';
import { finishedNine } from '#golf/play/progress/daily.ts';
import type { Golfer } from '#golf/play/progress/party.ts';
import { roundKey, withRound } from '#golf/play/progress/scoring.ts';
import { GOLF_RECORDS } from '#golf/play/records.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import type { GolfCommand } from '#sim/golf/rules/commands.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import { recordDaily } from '#today/record.ts';
import { DAILY, roundAddress, savedRoundAddress } from './address.ts';
import type { LocalRound } from './local-round.ts';
import {
  compareRounds,
  discardRound,
  findRound,
  SAVED_ROUNDS,
  type SavedRound,
  snapshotRound,
  withSavedRound,
} from './saved-rounds.ts';

/** A stroke is saved as it is struck, so that a reload gives no second try. */
const SAVED_AT: readonly GolfEvent['type'][] = ['strike', 'limit', 'turn', 'hole-done'];

type SavingServices = Pick<Services, 'saves' | 'showAddress' | 'notify'>;

interface AutosaveOptions {
  readonly golfers: readonly Golfer[];
  /** The id of the saved round that this resumes. */
  readonly id?: string;
  /** Takes each save of a round whose course is not built in, and so has no place among the saved rounds. */
  keep?(round: SavedRound): void;
  award(achievement: GolfAchievement): void;
}

function newRoundId(): string {
  return Math.random().toString(36).slice(2, 8);
}

export class RoundAutosave {
  /** Whether the finished round beat the record. */
  readonly newBest = signal(false);
  readonly #services: SavingServices;
  readonly #local: LocalRound;
  readonly #options: AutosaveOptions;
  /** None until the ball is placed or struck: a hole that was only looked at leaves nothing behind. */
  #id: string | undefined;

  constructor(services: SavingServices, local: LocalRound, options: AutosaveOptions) {
    this.#services = services;
    this.#local = local;
    this.#options = options;
    this.#id = options.id;
    local.match.listen({ ticked: (obeyed) => this.#ticked(obeyed) });
  }

  /** Where to take the round up, if another tab has played it further. */
  get newerAddress(): string | undefined {
    const stored = findRound(this.#services.saves, this.#id);
    if (!stored) return undefined;
    const mine = snapshotRound(stored.id, this.#local, this.#options.golfers);
    return compareRounds(mine, stored) === 'behind' ? savedRoundAddress(stored) : undefined;
  }

  /** Saves the round without touching the address, which may already be another screen's. */
  save(): void {
    if (this.#id) this.#write(false);
  }

  /** For a round that the player gives up, to start it afresh. */
  discard(): void {
    if (this.#id && !this.newerAddress) discardRound(this.#services.saves, this.#id);
    this.#id = undefined;
  }

  /** Saves the round, and updates the address and the records. */
  update(): void {
    const local = this.#local;
    if (this.#id) this.#write(true);
    this.#recordDaily();
    if (!this.#id || !local.plan.courseId) return;
    this.#services.showAddress(roundAddress({ ...local.plan, first: local.holeNumber - 1 }, this.#id));
    this.#services.saves.update(GOLF_RECORDS, (old) => {
      const records = withRound(old, local);
      if (records.rounds !== old.rounds || records.coins !== old.coins) this.newBest.value = true;
      for (const id of records.achievements.slice(old.achievements.length))
        this.#options.award(GOLF_ACHIEVEMENTS.find((won) => won.id === id)!);
      return records;
    });
  }

  #recordDaily(): void {
    const { saves } = this.#services;
    const daily = finishedNine(this.#local);
    if (!daily) return;
    const key = roundKey({ courseId: DAILY, date: daily.day, mode: 'round' });
    recordDaily(saves, daily, saves.read(GOLF_RECORDS).peek().rounds[key]?.strokes);
  }

  /** It never replaces what another tab has played: an older copy is not stored, and a different one is stored apart. */
  #write(played: boolean): void {
    const { saves, notify } = this.#services;
    const mine = snapshotRound(this.#id!, this.#local, this.#options.golfers);
    if (!mine.plan.courseId) {
      this.#options.keep?.(mine);
      return;
    }
    saves.update(SAVED_ROUNDS, (rounds) => {
      const stored = rounds.find(({ id }) => id === mine.id);
      // A round that was discarded in another tab comes back only if it is played on.
      if (!stored && !played) return rounds;
      const standing = stored ? compareRounds(mine, stored) : 'ahead';
      if (standing === 'behind' || (standing === 'level' && mine.ticks <= stored!.ticks)) return rounds;
      if (standing === 'diverged') {
        this.#id = newRoundId();
        notify(() => i18n._('This round went on differently in another tab. Both are saved.'));
      }
      return withSavedRound(rounds, { ...mine, id: this.#id! });
    });
  }

  #ticked(obeyed: readonly GolfCommand[]): void {
    const { round, over } = this.#local;
    // Later moves come many times a second, so they wait for the save that is made on leaving the page.
    const firstPlaced = !this.#id && obeyed.some(({ type }) => type === 'place');
    if (!over && !firstPlaced && !round.events.some(({ type }) => SAVED_AT.includes(type))) return;
    if (firstPlaced || this.#local.hasStrokes) this.#id ??= newRoundId();
    this.update();
  }
}
