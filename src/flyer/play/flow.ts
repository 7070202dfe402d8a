import { signal } from '@preact/signals';
import type { Devices, Seat } from '#flyer/controls/seat.ts';
import type { Dials } from '#platform/dials/dials.ts';
import { Actions } from '#platform/input/actions.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { unreachable } from '#sim/core/scalar.ts';
import { Ticker } from '#sim/core/ticker.ts';
import { TICKS_A_SECOND } from '#sim/flyer/index.ts';
import { MENU_BINDINGS } from './bindings.ts';
import { PREFERENCES } from './preferences.ts';

/** `countdown` follows a pause. `ending` is the moment after a crash in which keys do nothing. */
export type Phase = 'waiting' | 'flying' | 'countdown' | 'ending' | 'over';

export interface FlowParts extends Devices {
  readonly saves: Saves;
  readonly rules: Pick<Dials, 'watch'>;
}

/** The phases of any mode of the flyer, run after run, and how frames and presses become its ticks. */
export abstract class Flow {
  readonly phase = signal<Phase>('waiting');
  /** The whole seconds left of a countdown. */
  readonly count = signal(0);
  abstract readonly seats: readonly Seat[];
  readonly #parts: FlowParts;
  readonly #menu: Actions<'go'>;
  readonly #ticker = new Ticker(TICKS_A_SECOND);
  readonly #unwatch: () => void;
  /** Seconds since the countdown began, or since the run ended. */
  #clock = 0;
  #retuned = false;

  constructor(parts: FlowParts) {
    this.#parts = parts;
    this.#menu = new Actions(parts.input, { go: MENU_BINDINGS.go }, 'flyer');
    this.#unwatch = parts.rules.watch((key, value) => {
      if (this.underWay) this.tune(key, value);
      else this.#retuned = true;
    });
  }

  /** Replaces the run with a new one. */
  protected abstract renew(): void;
  /** A dial of the rules was turned in the middle of a run. */
  protected abstract tune(key: string, value: number): void;
  /** One tick, which ends at this share of the frame. Returns whether it ended the run. */
  protected abstract step(share: number): boolean;
  /** Keeps what the run has earned. It is called once for each run that took off, however that ends. */
  protected abstract bank(): void;

  get underWay(): boolean {
    return this.phase.peek() === 'flying' || this.phase.peek() === 'countdown';
  }

  /** How far the picture lies between the last two ticks. */
  get alpha(): number {
    return this.underWay ? this.#ticker.alpha : 1;
  }

  /** While a menu has the keys, `listening` is false and nothing takes off. */
  frame(seconds: number, listening = true): void {
    // A preset turns many dials at once, so the waiting run is made anew here and not at each.
    if (this.#retuned && this.phase.peek() === 'waiting') this.prepare();
    const phase = this.phase.peek();
    const preferences = this.#parts.saves.read(PREFERENCES).peek();
    for (const seat of this.seats) seat.beginFrame(preferences);
    const from = this.#flightStartsAt(phase, seconds, listening);
    if (from !== undefined && phase !== 'flying') this.takeOff(from);
    if (from !== undefined) this.#fly(seconds, from);
    for (const seat of this.seats) seat.endFrame();
  }

  /** Sets a new run on the starting line. */
  prepare(): void {
    this.finish();
    this.renew();
    this.#retuned = false;
    this.#ticker.alpha = 0;
    this.phase.value = 'waiting';
  }

  /** Flies from this share of the present frame. After a run's end, it is a retry. */
  takeOff(share = 0): void {
    if (this.phase.peek() === 'over') this.prepare();
    for (const seat of this.seats) seat.start(share);
    this.phase.value = 'flying';
  }

  /** Gives a player who comes back from a pause time to find the keys. */
  countDown(): void {
    if (!this.underWay) return;
    this.#clock = 0;
    this.count.value = 0;
    this.phase.value = 'countdown';
  }

  /** Ends the run where it is. A calm flight has no other end. */
  finish(): void {
    if (!this.underWay) return;
    this.bank();
    this.#clock = 0;
    this.phase.value = 'ending';
  }

  dispose(): void {
    this.finish();
    this.#unwatch();
  }

  /** Runs the phase's clock, and gives the share of this frame from which the planes fly, if they do. */
  #flightStartsAt(phase: Phase, seconds: number, listening: boolean): number | undefined {
    const { countdown, deafTime } = this.#parts.tuning;
    const before = this.#clock;
    this.#clock += seconds;
    switch (phase) {
      case 'flying':
        return 0;
      case 'waiting':
        return listening ? (this.#pressedGo(0) ?? this.#touched()) : undefined;
      case 'countdown':
        this.count.value = Math.max(0, Math.ceil(countdown - this.#clock));
        // Its dial may be turned below the time that has already passed, even in a pause.
        return this.#clock > countdown && seconds > 0 ? Math.max(0, countdown - before) / seconds : undefined;
      case 'ending':
      case 'over':
        if (this.#clock < deafTime) return undefined;
        this.phase.value = 'over';
        return listening ? this.#pressedGo((deafTime - before) / seconds) : undefined;
      default:
        return unreachable(phase);
    }
  }

  #pressedGo(earliest: number): number | undefined {
    let at: number | undefined;
    this.#menu.forEachEdge((_, down, share) => {
      if (down && share >= earliest) at ??= share;
    });
    return at;
  }

  #touched(): number | undefined {
    return this.#parts.input.pointers.fingers.length > 0 ? 1 : undefined;
  }

  #fly(seconds: number, from: number): void {
    const begun = this.#ticker.alpha;
    const due = this.#ticker.advance(seconds * (1 - from));
    for (let tick = 1; tick <= due; tick++) {
      const share = from + (tick - begun) / (seconds * TICKS_A_SECOND);
      if (!this.step(share)) continue;
      this.finish();
      this.#clock = (1 - share) * seconds;
      return;
    }
  }
}
