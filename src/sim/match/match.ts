// The one driver of every simulation. Live play, bots, replays, ghosts and verification differ only in
// their command sources. It is headless: whoever owns a match moves its time, by `step` or `advance`.
import { changedTuning, type TuningChanges } from '#sim/core/tuning.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { REPLAY_FORMAT, REPLAY_VERSION, type Replay } from '#sim/replay/format.ts';
import { Clock } from './clock.ts';
import { type Command, type Game, latestRules, type Refusal, type Simulation, type Timed } from './game.ts';
import { Recorder } from './recorder.ts';
import { type CommandSource, ReplaySource } from './sources.ts';

/** All that a match starts from. */
export interface MatchStart<Setup> {
  readonly setup: Setup;
  readonly tuning?: TuningChanges;
  /** The version of the game's rules. It is the latest unless given. */
  readonly rules?: number;
}

/** A match that was played before, as `readRecordedMatch` gives it from a replay. */
export interface RecordedMatch<Setup, C extends Command> extends MatchStart<Setup> {
  readonly commands: readonly Timed<C>[];
  /** The tick at which the recording stops. */
  readonly ticks: number;
}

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
  readonly #listeners = new Set<MatchListener<C>>();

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
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Plays one tick, and returns the commands that were refused. After the end it refuses them all. */
  step(elapsed = 0): readonly Refusal<C>[] {
    const ended = this.ended;
    const { obeyed, refusals } = this.#simulate(elapsed);
    if (!ended) for (const listener of this.#listeners) listener.ticked?.(obeyed);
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
    this.#listeners.clear();
    this.#sim.dispose();
  }

  #simulate(elapsed: number): { obeyed: readonly Timed<C>[]; refusals: readonly Refusal<C>[] } {
    const { sim, ended } = this;
    const commands: Timed<C>[] = [];
    const refusals: Refusal<C>[] = [];
    const senders: [Timed<C>, CommandSource<C, Sim>][] = [];
    for (const source of this.#sources) {
      const send = (order: C, player = source.players[0] ?? 0): void => {
        const command = { ...order, tick: sim.tick, player };
        senders.push([command, source]);
        if (!source.players.includes(player)) refusals.push({ command, reason: 'not-your-player' });
        else if (ended) refusals.push({ command, reason: 'finished' });
        else commands.push(command);
      };
      source.poll(send, sim, elapsed);
    }
    if (!ended) refusals.push(...sim.step(commands));
    const refused = new Map(refusals.map((refusal) => [refusal.command, refusal]));
    const obeyed = commands.filter((command) => !refused.has(command));
    if (!ended) this.#record(obeyed);
    for (const [command, source] of senders)
      if (refused.has(command)) source.refused?.(refused.get(command)!);
    return { obeyed, refusals };
  }

  #record(obeyed: readonly Timed<C>[]): void {
    const sim = this.#sim;
    this.#tuned ||= obeyed.some(({ type }) => type === 'tune');
    this.#recorder?.add(sim, obeyed);
    if (!this.#keyframes || sim.tick <= this.#keyframes.at(-1)!.tick) return;
    const restore = sim.keyframe?.() as (() => Sim) | undefined;
    if (restore) this.#keyframes.push({ tick: sim.tick, restore });
  }
}
