// What the flyer and Sortie share around their matches: waiting for take-off, the countdown after a pause, the
// results and the retry. It decides when the match's time moves, and draws nothing.
import { type Signal, signal } from '@preact/signals';
import type { FlightControls, FlightDevices } from '#flyer/controls/flight-controls.ts';
import { Actions } from '#platform/input/actions.ts';
import type { Saves } from '#platform/storage/saves.ts';
import type { Tunables } from '#platform/tunables/tunables.ts';
import { unreachable } from '#sim/core/scalar.ts';
import { type TuneCommand, type TuningChanges, tuneCommand } from '#sim/core/tuning.ts';
import { MAX_FRAME_SECONDS } from '#sim/match/clock.ts';
import type { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import { MENU_BINDINGS } from './bindings.ts';
import { FLYER_PREFERENCES } from './preferences.ts';

/** `countdown` follows a pause. `ending` is the moment after a crash in which keys do nothing. */
export type FlightPhase = 'waiting' | 'flying' | 'countdown' | 'ending' | 'over';

export interface PhaseServices extends FlightDevices {
  readonly saves: Saves;
  /** The tuning panel's values for the game's rules. */
  readonly rules: Pick<Tunables, 'watch' | 'changes'>;
}

/** One flight from take-off to its end. A mode may keep more beside the match. */
interface FlightAttempt {
  readonly match: Match;
}

/** What differs between the flyer and Sortie. */
export interface PlayMode<Attempt extends FlightAttempt, Result> {
  readonly pilots: readonly Pick<FlightControls, 'reset' | 'beginFrame' | 'start' | 'endFrame'>[];
  /** The least seconds from the end of an attempt to a retry by key. */
  readonly retryDelay?: number;
  /** A new attempt, whose match already has the pilots as its sources. */
  start(tuning: TuningChanges): Attempt;
  /** Whether the match's clock must stand still in mid-flight. */
  stopped?(attempt: Attempt): boolean;
  /** Saves what the attempt earned. It is called once for each that took off, however that ends. */
  finish(attempt: Attempt): Result;
}

export class PhaseController<Attempt extends FlightAttempt = FlightAttempt, Result = unknown> {
  readonly phase = signal<FlightPhase>('waiting');
  readonly attempt: Signal<Attempt>;
  /** What the attempt came to, from its end until the next one. */
  readonly result = signal<Result | undefined>(undefined);
  /** Follows the match's `tuned`. */
  readonly tuned = signal(false);
  /** The whole seconds left of a countdown. */
  readonly count = signal(0);
  readonly #services: PhaseServices;
  readonly #mode: PlayMode<Attempt, Result>;
  readonly #menu: Actions<'go'>;
  readonly #unwatch: () => void;
  #tunes = new CommandQueue<TuneCommand>();
  /** Seconds since the countdown began, or since the attempt ended. */
  #phaseSeconds = 0;
  #retuned = false;

  constructor(services: PhaseServices, mode: PlayMode<Attempt, Result>) {
    this.#services = services;
    this.#mode = mode;
    this.#menu = new Actions(services.input, { go: MENU_BINDINGS.go }, 'flyer');
    this.attempt = signal(this.#start());
    this.#unwatch = services.rules.watch((key, value) => {
      if (this.underWay) this.#tunes.push(tuneCommand(key, value));
      else this.#retuned = true;
    });
  }

  get match(): Attempt['match'] {
    return this.attempt.peek().match;
  }

  get underWay(): boolean {
    return this.phase.peek() === 'flying' || this.phase.peek() === 'countdown';
  }

  /** While a dialog has the keys, `listening` is false and nothing takes off. */
  frame(seconds: number, listening = true): void {
    // A preset changes many values at once, so the waiting attempt is replaced here and not at each change.
    if (this.#retuned && this.phase.peek() === 'waiting') this.prepare();
    const phase = this.phase.peek();
    const preferences = this.#services.saves.read(FLYER_PREFERENCES).peek();
    for (const pilot of this.#mode.pilots) pilot.beginFrame(seconds, preferences);
    const from = this.#flightStartsAt(phase, seconds, listening);
    if (from !== undefined && phase !== 'flying') this.takeOff(from);
    if (from !== undefined) this.#fly(seconds * (1 - from));
    for (const pilot of this.#mode.pilots) pilot.endFrame();
  }

  /** Puts a new attempt on the starting line. */
  prepare(): void {
    this.finish();
    this.match.dispose();
    this.attempt.value = this.#start();
    this.result.value = undefined;
    this.phase.value = 'waiting';
  }

  /** Flies from this share of the present frame. After an attempt's end, it is a retry. */
  takeOff(share = 0): void {
    if (this.phase.peek() === 'over') this.prepare();
    for (const pilot of this.#mode.pilots) pilot.start(share);
    this.phase.value = 'flying';
  }

  /** Gives a player who comes back from a pause time to find the keys. */
  countDown(): void {
    if (!this.underWay) return;
    this.#phaseSeconds = 0;
    this.count.value = 0;
    this.phase.value = 'countdown';
  }

  /** Ends the attempt where it is. A calm flight has no other end. */
  finish(): void {
    if (!this.underWay) return;
    this.result.value = this.#mode.finish(this.attempt.peek());
    this.#phaseSeconds = 0;
    this.phase.value = 'ending';
  }

  dispose(): void {
    this.finish();
    this.#unwatch();
    this.match.dispose();
  }

  #start(): Attempt {
    for (const pilot of this.#mode.pilots) pilot.reset();
    const attempt = this.#mode.start(this.#services.rules.changes);
    this.#tunes = new CommandQueue();
    attempt.match.addSource(this.#tunes);
    this.tuned.value = attempt.match.tuned;
    this.#retuned = false;
    return attempt;
  }

  /** Runs the phase's timer, and gives the share of this frame from which the planes fly, if they do. */
  #flightStartsAt(phase: FlightPhase, seconds: number, listening: boolean): number | undefined {
    const { countdown, deafTime } = this.#services.tuning;
    const before = this.#phaseSeconds;
    const now = before + seconds;
    this.#phaseSeconds = now;
    switch (phase) {
      case 'flying':
        return 0;
      case 'waiting':
        return listening ? (this.#pressedGo(0) ?? this.#touched()) : undefined;
      case 'countdown':
        this.count.value = Math.max(0, Math.ceil(countdown - now));
        // The countdown may be tuned below the time that has already passed, even in a pause.
        return now > countdown && seconds > 0 ? Math.max(0, countdown - before) / seconds : undefined;
      case 'ending':
      case 'over': {
        if (now < deafTime) return undefined;
        this.phase.value = 'over';
        const delay = Math.max(deafTime, this.#mode.retryDelay ?? 0);
        return listening ? this.#pressedGo((delay - before) / seconds) : undefined;
      }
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
    return this.#services.input.pointers.fingers.length > 0 ? 1 : undefined;
  }

  #fly(seconds: number): void {
    const attempt = this.attempt.peek();
    const { match } = attempt;
    const speed = (): number => (this.#mode.stopped?.(attempt) ? 0 : 1);
    const spent = match.advance(Math.min(seconds, MAX_FRAME_SECONDS), speed);
    this.tuned.value = match.tuned;
    if (!match.ended) return;
    this.finish();
    this.#phaseSeconds = seconds - spent;
  }
}
