// The one driver of every simulation. Live play, bots, replays, ghosts and verification differ only in
// their command sources. It is headless: whoever owns a match moves its time, by `step` or `advance`.
import { changedTuning, type TuningChanges } from '#sim/core/tuning.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { REPLAY_FORMAT, REPLAY_VERSION, type Replay } from '#sim/replay/format.ts';
import { Clock } from './clock.ts';
import {
  type Command,
  EMPTY_LIST,
  type Game,
  latestRules,
  type MatchStart,
  type RecordedMatch,
  type Refusal,
  type Simulation,
  type Timed,
} from './game.ts';
import { Recorder } from './recorder.ts';
import { type CommandSource, ReplaySource } from './sources.ts';

export type { MatchStart, RecordedMatch };

export interface MatchListener<C extends Command> {
  /** After each tick that is played, while the simulation still holds that tick's events. */
  ticked?(obeyed: readonly Timed<C>[]): void;
  /** After a seek. `match.sim` may be a new object, and nothing should trail across the jump. */
  jumped?(): void;
}

interface Keyframe<Sim> {
  readonly tick: number;
  restore(): Sim;
}

interface Sent<C extends Command, Sim> {
  readonly command: Timed<C>;
  readonly source: CommandSource<C, Sim>;
}

interface TickOutcome<C extends Command> {
  readonly obeyed: readonly Timed<C>[];
  readonly refusals: readonly Refusal<C>[];
}

const QUIET_TICK: TickOutcome<never> = { obeyed: EMPTY_LIST, refusals: EMPTY_LIST };

export class Match<Setup = unknown, C extends Command = Command, Sim extends Simulation<C> = Simulation<C>> {
  readonly game: Game<Setup, C, Sim>;
  readonly setup: Setup;
  /** What differed from the defaults at the start. */
  readonly tuning: TuningChanges;
  readonly rules: number;
  readonly clock: Clock;
  #sim: Sim;
  #tuned: boolean;
  #lastTick = Number.POSITIVE_INFINITY;
  /** Only a live match has one. */
  #recorder: Recorder<C> | undefined;
  /** Only a playback has them. */
  #keyframes: Keyframe<Sim>[] | undefined;
  readonly #sources: CommandSource<C, Sim>[];
  /** An array, since looping over a set would allocate. It is replaced, so a listener may leave during a call. */
  #listeners: readonly MatchListener<C>[] = [];
  /** The source being polled, and what has been sent in this tick. */
  #polled: CommandSource<C, Sim> | undefined;
  readonly #sent: Sent<C, Sim>[] = [];

  /** A live match, which records all that it obeys. */
  constructor(
    game: Game<Setup, C, Sim>,
    rapier: Rapier,
    { setup, tuning = {}, rules = latestRules(game) }: MatchStart<Setup>,
    sources: readonly CommandSource<C, Sim>[] = [],
  ) {
    if (!game.rulesVersions.includes(rules))
      throw new RangeError(`${game.name} has no rules of version ${rules}`);
    this.game = game;
    this.setup = setup;
    this.tuning = changedTuning(game.tuning, tuning);
    this.rules = rules;
    this.clock = new Clock(game.ticksPerSecond);
    this.#sim = game.start(rapier, setup, this.tuning, rules);
    this.#tuned = Object.keys(this.tuning).length > 0;
    this.#recorder = new Recorder(this.#sim, game.ticksPerSecond);
    this.#sources = [...sources];
  }

  /** A match that plays a recording back, for a replay or a ghost. It can seek, and records nothing. */
  static playback<Setup, C extends Command, Sim extends Simulation<C>>(
    game: Game<Setup, C, Sim>,
    rapier: Rapier,
    recorded: RecordedMatch<Setup, C>,
  ): Match<Setup, C, Sim> {
    const match = new Match<Setup, C, Sim>(game, rapier, recorded, [new ReplaySource(recorded.commands)]);
    match.#lastTick = recorded.ticks;
    match.#recorder = undefined;
    match.#keyframes = [
      { tick: 0, restore: () => game.start(rapier, match.setup, match.tuning, match.rules) },
    ];
    return match;
  }

  /** A seek may replace it. */
  get sim(): Sim {
    return this.#sim;
  }

  get tick(): number {
    return this.#sim.tick;
  }

  /** Whether the game is finished, or a playback has reached the end of its recording. */
  get ended(): boolean {
    return this.#sim.finished || this.#sim.tick >= this.#lastTick;
  }

  /** Whether the tuning differed from the defaults at any moment. Changing it back does not undo this. */
  get tuned(): boolean {
    return this.#tuned;
  }

  /** The source is polled from the next tick, until the returned function is called. */
  addSource(source: CommandSource<C, Sim>): () => void {
    this.#sources.push(source);
    return () => {
      if (this.#sources.includes(source)) this.#sources.splice(this.#sources.indexOf(source), 1);
    };
  }

  /** The listener is called until the returned function is. */
  listen(listener: MatchListener<C>): () => void {
    this.#listeners = [...this.#listeners, listener];
    return () => {
      this.#listeners = this.#listeners.filter((other) => other !== listener);
    };
  }

  /** Plays one tick, and returns the commands that were refused. After the end it refuses them all. */
  step(elapsed = 0): readonly Refusal<C>[] {
    const ended = this.ended;
    const { obeyed, refusals } = this.#simulate(elapsed);
    const listeners = this.#listeners;
    if (!ended) for (let i = 0; i < listeners.length; i++) listeners[i]!.ticked?.(obeyed);
    return refusals;
  }

  /** Plays the ticks that fall due in `seconds`, as `Clock.advance` does. It stops at the match's end. */
  advance(seconds: number, speed: () => number = () => 1): number {
    return this.clock.advance(
      seconds,
      (elapsed) => this.step(elapsed),
      () => (this.ended ? 0 : speed()),
    );
  }

  /**
   * Moves a playback to a tick, unseen by listeners. Returns false if `outOfTime` stopped it on the way; another
   * call goes on from there.
   */
  seek(tick: number, outOfTime: () => boolean = () => false): boolean {
    if (!this.#keyframes) throw new Error('Only a playback can seek.');
    const keyframe = this.#keyframes.findLast((candidate) => candidate.tick <= tick) ?? this.#keyframes[0]!;
    if (tick < this.tick || keyframe.tick > this.tick) {
      this.#sim.dispose();
      this.#sim = keyframe.restore();
    }
    while (this.tick < tick && !this.ended) {
      this.#simulate(0);
      if (outOfTime()) return false;
    }
    for (const listener of this.#listeners) listener.jumped?.();
    return true;
  }

  /** All of a live match so far. */
  replay(): Replay {
    if (!this.#recorder) throw new Error('A playback records nothing.');
    const { sim, game, rules, setup, tuning } = this;
    const { commands, checksums, path } = this.#recorder;
    return {
      format: REPLAY_FORMAT,
      version: REPLAY_VERSION,
      game: game.name,
      mode: game.mode,
      rules,
      result: { score: sim.score, ticks: sim.tick, finished: sim.finished, hash: sim.hash() },
      setup,
      tuning,
      commands: [...commands],
      checksums: [...checksums],
      path: path.map((point) => [...point]),
    };
  }

  dispose(): void {
    this.#listeners = [];
    this.#sim.dispose();
  }

  readonly #send = (order: Command, player = this.#polled!.players[0] ?? 0): void => {
    this.#sent.push({ command: { ...order, tick: this.tick, player } as Timed<C>, source: this.#polled! });
  };

  /** Most ticks have no commands, and those allocate nothing. */
  #simulate(elapsed: number): TickOutcome<C> {
    for (let i = 0; i < this.#sources.length; i++) {
      this.#polled = this.#sources[i]!;
      this.#polled.poll(this.#send, this.#sim, elapsed);
    }
    if (this.#sent.length > 0) return this.#stepWith(this.#sent.splice(0));
    if (!this.ended) {
      this.#sim.step(EMPTY_LIST);
      this.#record(EMPTY_LIST);
    }
    return QUIET_TICK;
  }

  #stepWith(sent: readonly Sent<C, Sim>[]): TickOutcome<C> {
    const { sim, ended } = this;
    const commands: Timed<C>[] = [];
    const refusals: Refusal<C>[] = [];
    for (const { command, source } of sent) {
      if (!source.players.includes(command.player)) refusals.push({ command, reason: 'not-your-player' });
      else if (ended) refusals.push({ command, reason: 'finished' });
      else commands.push(command);
    }
    if (!ended) for (const refusal of sim.step(commands)) refusals.push(refusal);
    const refused = new Map(refusals.map((refusal) => [refusal.command, refusal]));
    const obeyed = commands.filter((command) => !refused.has(command));
    this.#tuned ||= obeyed.some(({ type }) => type === 'tune');
    if (!ended) this.#record(obeyed);
    for (const { command, source } of sent) if (refused.has(command)) source.refused?.(refused.get(command)!);
    return { obeyed, refusals };
  }

  #record(obeyed: readonly Timed<C>[]): void {
    const sim = this.#sim;
    this.#recorder?.add(sim, obeyed);
    if (!this.#keyframes || sim.tick <= this.#keyframes.at(-1)!.tick) return;
    const restore = sim.keyframe?.() as (() => Sim) | undefined;
    if (restore) this.#keyframes.push({ tick: sim.tick, restore });
  }
}
