import { type Signal, signal } from '@preact/signals';
import { Keys } from '#flyer/controls/keys.ts';
import { Seat } from '#flyer/controls/seat.ts';
import { SORTIE_BINDINGS, type SortieAction } from '#flyer/play/bindings.ts';
import { Flow, type FlowParts } from '#flyer/play/flow.ts';
import type { Dials } from '#platform/dials/dials.ts';
import { Actions } from '#platform/input/actions.ts';
import { tuneCommand } from '#sim/core/tuning.ts';
import { stickChanged, stickCommand } from '#sim/flyer/index.ts';
import { Recorder } from '#sim/match/recorder.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { SortieCommand } from '#sim/sortie/commands.ts';
import { SORTIE } from '#sim/sortie/game.ts';
import type { Haul } from '#sim/sortie/items.ts';
import type { Loadout } from '#sim/sortie/loadout.ts';
import type { UpgradeName } from '#sim/sortie/loot/upgrades.ts';
import type { Sortie, SortieSetup } from '#sim/sortie/sortie.ts';
import type { SORTIE_TUNING } from '#sim/sortie/tuning.ts';
import { SORTIE_RECORDS, type SortieRecords } from './records.ts';

export interface SortieParts extends FlowParts {
  readonly rapier: Rapier;
  readonly rules: Dials<typeof SORTIE_TUNING>;
  readonly loadout: Loadout;
  /** Called once for each run that took off, however it ends. */
  bankHaul(haul: Haul): void;
  /** Called after each tick, while the sortie still holds its events. */
  afterTick(sortie: Sortie): void;
}

/** A thumb that is still tapping Fire must neither pick from a chest nor skip the results. */
const DEAF_SECONDS = 0.7;

/** A sortie as it is played, without a picture. The simulation never waits for a chest: the session holds it. */
export class SortieSession extends Flow {
  readonly seats: readonly Seat[];
  readonly actions: Actions<SortieAction>;
  readonly run: Signal<Recorder<SortieSetup, SortieCommand, Sortie>>;
  readonly offer = signal<readonly UpgradeName[] | null>(null);
  /** The records as they stood before the run that has just ended. */
  readonly result = signal<SortieRecords | undefined>(undefined);
  /** Whether the rules differed from the usual at any moment of the run, which then sets no record. */
  readonly tuned = signal(false);
  readonly #parts: SortieParts;
  readonly #keys: Keys<SortieAction>;
  #seed: string;
  #sent = stickCommand(0, 0);
  #deaf = 0;

  constructor(parts: SortieParts, seed: string) {
    super(parts);
    this.#parts = parts;
    this.#seed = seed;
    this.seats = [new Seat(parts, 0, 1, SORTIE_BINDINGS)];
    this.actions = new Actions(parts.input, SORTIE_BINDINGS, 'flyer');
    this.#keys = new Keys(this.actions);
    this.run = signal(this.#createRun());
  }

  get sortie(): Sortie {
    return this.run.peek().sim;
  }

  /** Whether the fight stands still in the middle of a run. */
  get held(): boolean {
    return this.offer.peek() !== null || this.phase.peek() === 'countdown';
  }

  override get alpha(): number {
    return this.held ? 1 : super.alpha;
  }

  override frame(seconds: number, listening = true): void {
    this.#deaf -= seconds;
    this.#keys.beginFrame();
    super.frame(seconds, listening && (this.#deaf <= 0 || this.phase.peek() === 'waiting'));
    this.#keys.endFrame();
    if (this.phase.peek() !== 'flying') this.#keys.clearTaps();
  }

  changeSeed(seed: string): void {
    this.#seed = seed;
    this.prepare();
  }

  choose(option: number): void {
    if (!this.offer.peek()?.[option] || this.#deaf > 0) return;
    this.offer.value = null;
    this.run.peek().send({ type: 'choose', option });
    this.countDown();
  }

  override dispose(): void {
    super.dispose();
    this.sortie.dispose();
  }

  protected renew(): void {
    this.sortie.dispose();
    this.run.value = this.#createRun();
    this.result.value = undefined;
  }

  protected tune(key: string, value: number): void {
    this.tuned.value = true;
    this.run.peek().send(tuneCommand(key, value));
  }

  protected step(share: number): boolean {
    if (this.offer.peek()) return false;
    const run = this.run.peek();
    const { sortie } = this;
    const keys = this.#keys;
    const seat = this.seats[0]!;
    keys.advanceTo(share);
    const stick = { ...seat.command(share), boost: Number(keys.held('boost')) };
    // A thumb that steers also fires at what is in the sights, so that one hand is enough.
    const firing =
      keys.held('fire') || (seat.stick.shape.peek()?.kind === 'thumb' && sortie.battle.lock !== 0);
    keys.clearTaps();
    if (stickChanged(this.#sent, stick)) run.send(stick);
    if (firing !== sortie.battle.firing) run.send({ type: 'trigger', held: Number(firing) });
    this.#sent = stick;
    run.step();
    this.#parts.afterTick(sortie);
    this.offer.value = sortie.battle.offer;
    if (sortie.battle.offer) this.#deaf = DEAF_SECONDS;
    return sortie.finished;
  }

  protected bank(): void {
    const { saves } = this.#parts;
    const { score, plane, haul } = this.sortie;
    const ranked = Number(!this.tuned.peek());
    this.#deaf = DEAF_SECONDS;
    this.offer.value = null;
    this.result.value = saves.read(SORTIE_RECORDS).peek();
    this.#parts.bankHaul(haul);
    saves.update(SORTIE_RECORDS, (best) => ({
      score: Math.max(best.score, ranked * score),
      distance: Math.max(best.distance, ranked * plane.furthest),
      runs: best.runs + 1,
    }));
  }

  #createRun(): Recorder<SortieSetup, SortieCommand, Sortie> {
    const { rapier, rules, loadout } = this.#parts;
    this.#sent = stickCommand(0, 0);
    this.tuned.value = Object.keys(rules.changes).length > 0;
    return new Recorder(SORTIE, rapier, { seed: this.#seed, loadout }, rules.changes);
  }
}
