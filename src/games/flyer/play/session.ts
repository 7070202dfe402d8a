import { type Signal, signal } from '@preact/signals';
import type { Dials } from '../../../platform/dials/dials.ts';
import { Actions } from '../../../platform/input/actions.ts';
import type { Saves } from '../../../platform/storage/saves.ts';
import { unreachable } from '../../../sim/core/scalar.ts';
import { Ticker } from '../../../sim/core/ticker.ts';
import { TICKS_A_SECOND } from '../../../sim/flyer/index.ts';
import type { Rapier } from '../../../sim/physics/rapier.ts';
import { type Debrief, debrief } from '../career/debrief.ts';
import { ghostTape } from '../career/ghosts.ts';
import { type Devices, Seat } from '../controls/seat.ts';
import { MENU_BINDINGS } from './bindings.ts';
import type { FLYER_RULES } from './dials.ts';
import { MODES, type Plan } from './plan.ts';
import { PREFERENCES } from './preferences.ts';
import { Run } from './run.ts';

/** `countdown` follows a pause. `ending` is the moment after a crash in which keys do nothing. */
export type Phase = 'waiting' | 'flying' | 'countdown' | 'ending' | 'over';

export interface SessionParts extends Devices {
  readonly rapier: Rapier;
  readonly saves: Saves;
  readonly rules: Dials<typeof FLYER_RULES.table>;
  /** Called after each tick, while the flight still holds its events. */
  afterTick(run: Run): void;
}

/** The flyer as it is played, without a picture: turns frames and presses into ticks, run after run. */
export class Session {
  readonly phase = signal<Phase>('waiting');
  readonly run: Signal<Run>;
  /** What the last run came to, from its end until the next one. */
  readonly result = signal<Debrief | undefined>(undefined);
  /** The whole seconds left of a countdown. */
  readonly count = signal(0);
  seats: readonly Seat[] = [];
  readonly #parts: SessionParts;
  readonly #menu: Actions<'go'>;
  readonly #unwatch: () => void;
  #ticker = new Ticker(TICKS_A_SECOND);
  /** Seconds since the countdown began, or since the run ended. */
  #clock = 0;
  #retuned = false;

  constructor(parts: SessionParts, plan: Plan) {
    this.#parts = parts;
    this.#menu = new Actions(parts.input, { go: MENU_BINDINGS.go });
    this.run = signal(this.#createRun(plan));
    this.#unwatch = parts.rules.watch((key, value) => {
      if (this.underWay) this.run.peek().tune(key, value);
      else this.#retuned = true;
    });
  }

  get underWay(): boolean {
    return this.phase.peek() === 'flying' || this.phase.peek() === 'countdown';
  }

  /** How far the picture lies between the last two ticks. */
  get alpha(): number {
    return this.run.peek().flight.finished ? 1 : this.#ticker.alpha;
  }

  /** While a menu has the keys, `listening` is false and nothing takes off. */
  frame(seconds: number, listening = true): void {
    const phase = this.phase.peek();
    if (this.#retuned && phase === 'waiting') this.prepare();
    const preferences = this.#parts.saves.read(PREFERENCES).peek();
    for (const seat of this.seats) seat.beginFrame(preferences);
    const from = this.#flightStartsAt(phase, seconds, listening);
    if (from !== undefined && phase !== 'flying') this.takeOff(from);
    if (from !== undefined) this.#fly(seconds, from);
    for (const seat of this.seats) seat.endFrame();
  }

  /** Sets a new run on the starting line. One that is under way keeps what it has earned. */
  prepare(plan = this.run.peek().plan): void {
    this.finish();
    this.run.peek().dispose();
    this.run.value = this.#createRun(plan);
    this.result.value = undefined;
    this.phase.value = 'waiting';
  }

  /** Flies from this share of the present frame. After a run's end, it is a retry of the same course. */
  takeOff(share = 0): void {
    if (this.result.peek() || (this.#retuned && !this.underWay)) this.prepare();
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

  /** Ends the run where it is, and banks it. A calm flight has no other end. */
  finish(): void {
    if (!this.underWay) return;
    this.result.value = debrief(this.#parts.saves, this.run.peek());
    this.#clock = 0;
    this.phase.value = 'ending';
  }

  dispose(): void {
    this.finish();
    this.#unwatch();
    this.run.peek().dispose();
  }

  #createRun(plan: Plan): Run {
    const { rapier, rules, saves } = this.#parts;
    const { players, ranked } = MODES[plan.mode];
    if (this.seats.length !== players)
      this.seats = Array.from({ length: players }, (_, player) => new Seat(this.#parts, player, players));
    this.#ticker = new Ticker(TICKS_A_SECOND);
    this.#retuned = false;
    return new Run(rapier, plan, rules.changes, ranked ? ghostTape(saves, plan.seed) : undefined);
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
        return this.#clock > countdown ? (countdown - before) / seconds : undefined;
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
    const run = this.run.peek();
    const begun = this.#ticker.alpha;
    const due = this.#ticker.advance(seconds * (1 - from));
    for (let tick = 1; tick <= due; tick++) {
      const share = from + (tick - begun) / (seconds * TICKS_A_SECOND);
      run.step(this.seats.map((seat) => seat.command(share)));
      this.#parts.afterTick(run);
      if (!run.flight.finished) continue;
      this.finish();
      this.#clock = (1 - share) * seconds;
      return;
    }
  }
}
