// What the flyer and Sortie share around their matches: waiting for take-off, the countdown after a pause, the
// results and the retry. It decides when the match's time moves, and draws nothing.
import { type Signal, signal } from '@preact/signals';
import type { GenericSchema } from 'valibot';
import type { FlightControls, FlightDevices } from '#flyer/controls/flight-controls.ts';
import { Actions } from '#platform/input/actions.ts';
import type { Saves } from '#platform/storage/saves.ts';
import type { VisitStore } from '#platform/storage/visit.ts';
import type { Tunables } from '#platform/tunables/tunables.ts';
import { unreachable } from '#sim/core/scalar.ts';
import { type TuneCommand, type TuningChanges, tuneCommand } from '#sim/core/tuning.ts';
import { MAX_FRAME_SECONDS } from '#sim/match/clock.ts';
import type { Command } from '#sim/match/game.ts';
import type { Match } from '#sim/match/match.ts';
import { CommandQueue, type CommandSource } from '#sim/match/sources.ts';
import { MENU_BINDINGS } from './bindings.ts';
import { growSavedGarden } from './garden.ts';
import { flyAgain, type KeptFlight, keptFlight, readKeptFlight } from './kept-flight.ts';
import { FLYER_PREFERENCES } from './preferences.ts';

/** `countdown` follows a pause. `ending` is the moment after a crash in which keys do nothing. */
export type FlightPhase = 'waiting' | 'flying' | 'countdown' | 'ending' | 'over';

export interface PhaseServices extends FlightDevices {
  readonly saves: Saves;
  readonly visit: Pick<VisitStore, 'read' | 'write'>;
  /** The tuning panel's values for the game's rules. */
  readonly rules: Pick<Tunables, 'watch' | 'changes'>;
}

/** One flight from take-off to its end. A mode may keep more beside the match. */
interface FlightAttempt {
  readonly match: Match;
}

type Pilot = Pick<FlightControls, 'reset' | 'beginFrame' | 'start' | 'endFrame'> & CommandSource<Command>;

/** What differs between the flyer, Sortie and a race. */
export interface PlayMode<Attempt extends FlightAttempt, Result> {
  readonly pilots: readonly Pilot[];
  readonly resultSchema: GenericSchema<unknown, Result>;
  /** The least seconds from the end of an attempt to a retry by key. */
  readonly retryDelay?: number;
  /** Whether a room decides when it is flown. No key then takes off or retries. */
  readonly online?: boolean;
  /** A new attempt, with no sources. Given a flight that was `kept`, it has that one's setup and rules. */
  start(tuning: TuningChanges, kept?: KeptFlight<Result>): Attempt;
  /** Whether an attempt would start otherwise now, as on a new day or after a refit. */
  outdated(attempt: Attempt): boolean;
  /** Whether the match's clock must stand still in mid-flight. */
  stopped?(attempt: Attempt): boolean;
  /**
   * Saves what the attempt has earned beyond `saved`, which the last call returned. It is called at the end of each
   * that took off, and maybe before. `leaving` says that this call may be the last.
   */
  save(attempt: Attempt, saved: Result | undefined, leaving: boolean): Result;
}

export class PhaseController<Attempt extends FlightAttempt = FlightAttempt, Result = unknown> {
  readonly phase = signal<FlightPhase>('waiting');
  readonly attempt: Signal<Attempt>;
  /** What the attempt came to, from its end until the next one. */
  readonly result = signal<Result | undefined>(undefined);
  /** Follows the match's `tuned`, and does not wait for the tick that takes a change in. */
  readonly tuned = signal(false);
  /** The whole seconds left of a countdown. */
  readonly count = signal(0);
  readonly #services: PhaseServices;
  readonly #mode: PlayMode<Attempt, Result>;
  readonly #menu: Actions<'go' | 'retry'>;
  readonly #unwatch: () => void;
  #tunes = new CommandQueue<TuneCommand>();
  /** Seconds since the countdown began, or since the attempt ended. */
  #phaseSeconds = 0;
  #retuned = false;
  #saved: Result | undefined;

  constructor(services: PhaseServices, mode: PlayMode<Attempt, Result>) {
    this.#services = services;
    this.#mode = mode;
    this.#menu = new Actions(services.input, { go: MENU_BINDINGS.go, retry: MENU_BINDINGS.retry }, 'flyer');
    this.attempt = signal(this.#restore() ?? this.#start());
    this.#unwatch = services.rules.watch((key, value) => {
      if (this.underWay) {
        this.#tunes.push(tuneCommand(key, value));
        this.tuned.value = true;
      } else this.#retuned = true;
    });
  }

  get match(): Attempt['match'] {
    return this.attempt.peek().match;
  }

  get underWay(): boolean {
    return this.phase.peek() === 'flying' || this.phase.peek() === 'countdown';
  }

  /** What the saves hold of the present attempt. */
  get saved(): Result | undefined {
    return this.#saved;
  }

  /** While a dialog has the keys, `listening` is false and nothing takes off. */
  frame(seconds: number, listening = true): void {
    listening &&= !this.#mode.online;
    // A preset changes many values at once, so the waiting attempt is replaced here and not at each change.
    if (this.phase.peek() === 'waiting' && (this.#retuned || this.#mode.outdated(this.attempt.peek())))
      this.prepare();
    const retrying =
      listening && this.underWay && this.#mode.pilots.length === 1 && this.#menu.pressed('retry');
    if (retrying) this.prepare();
    const phase = this.phase.peek();
    const preferences = this.#services.saves.read(FLYER_PREFERENCES).peek();
    for (const pilot of this.#mode.pilots) pilot.beginFrame(seconds, preferences);
    const from = retrying ? 1 : this.#flightStartsAt(phase, seconds, listening);
    if (from !== undefined && phase !== 'flying') this.takeOff(from);
    if (from !== undefined) this.#fly(seconds * (1 - from));
    for (const pilot of this.#mode.pilots) pilot.endFrame();
  }

  /** Puts a new attempt on the starting line. */
  prepare(): void {
    if (this.underWay) this.save(true);
    this.#services.visit.write(undefined);
    this.match.dispose();
    this.#saved = this.result.value = undefined;
    this.attempt.value = this.#start();
    this.phase.value = 'waiting';
  }

  /** Flies from this share of the present frame. After an attempt's end, it is a retry. */
  takeOff(share = 0): void {
    if (this.phase.peek() === 'over') this.prepare();
    if (!this.underWay && this.match.tick === 0) void growSavedGarden(this.#services.saves);
    for (const pilot of this.#mode.pilots) pilot.start(share, !this.underWay);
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
    this.result.value = this.save(true);
    this.#services.visit.write(keptFlight(this.match, this.#saved, true));
    this.#phaseSeconds = 0;
    this.phase.value = 'ending';
  }

  /** Saves what the attempt has earned so far. */
  save(leaving = false): Result {
    this.#saved = this.#mode.save(this.attempt.peek(), this.#saved, leaving);
    return this.#saved;
  }

  /** A page that is hidden may be closed without another word, so the attempt is saved, and kept for a reload. */
  hiddenChanged(hidden: boolean): void {
    // A room is never paused, so this is what greets a pilot who comes back.
    if (this.#mode.online) this.countDown();
    if (this.underWay)
      this.#services.visit.write(hidden ? keptFlight(this.match, this.save(true), false) : undefined);
  }

  dispose(): void {
    this.finish();
    this.#unwatch();
    this.match.dispose();
  }

  #start(): Attempt {
    return this.#join(this.#mode.start(this.#services.rules.changes));
  }

  /** Flies what the visit kept up to where it was left, and takes up its phase. */
  #restore(): Attempt | undefined {
    const kept = readKeptFlight(this.#services.visit.read(), this.#mode.resultSchema);
    if (!kept) return undefined;
    const attempt = flyAgain(kept.replay, () => this.#mode.start(kept.replay.tuning, kept));
    if (!attempt) return undefined;
    const over = kept.over || this.#mode.outdated(attempt);
    this.#saved = kept.result;
    this.result.value = over ? kept.result : undefined;
    this.phase.value = over ? 'over' : 'countdown';
    if (!over) this.#services.visit.write(undefined);
    return this.#join(attempt);
  }

  /** Hands the match to the players and the tuning panel. */
  #join(attempt: Attempt): Attempt {
    for (const pilot of this.#mode.pilots) {
      pilot.reset(attempt.match.tick > 0);
      attempt.match.addSource(pilot);
    }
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
        if (phase === 'ending' && now < deafTime) return undefined;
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
    this.#menu.forEachEdge((action, down, share) => {
      if (action === 'go' && down && share >= earliest) at ??= share;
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
    if (!match.ended) return;
    this.finish();
    this.#phaseSeconds = seconds - spent;
  }
}
