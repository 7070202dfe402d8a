// The server's side of one match. A command enters the log only after the simulation has obeyed it.
import * as v from 'valibot';
import { ROOM_LIMITS } from '#protocol/limits.ts';
import { type LogMessage, type MatchHeader, packCommand, unpackCommand } from '#protocol/messages.ts';
import type { PlayMessage } from '#protocol/schemas.ts';
import { isRecord } from '#sim/files/format.ts';
import type { Command, Game, Timed } from '#sim/match/game.ts';
import type { ReplayResult } from '#sim/replay/format.ts';
import { appendToLog, type CommandLog, logLength, logSince } from './command-log.ts';
import type { Checkpoint, Job, Report } from './simulation/jobs.ts';

/** Later batches are ignored while this many wait, and their sender sends them again. */
const MAX_WAITING = 128;

export interface MatchData<Saved extends Checkpoint = Checkpoint>
  extends Pick<MatchHeader, 'id' | 'seats' | 'firstHole' | 'rules'> {
  readonly log: CommandLog;
  /** How many commands each player has sent. */
  readonly counts: number[];
  /** No command may be added before this tick. */
  through: number;
  checkpoint: Saved | null;
  /** As far as the match has been simulated, which a wait for the player may leave short of `through`. */
  result: ReplayResult | null;
  unsettled: boolean;
  /** Once it is, nothing is added. */
  sealed: boolean;
}

/** What a match needs of the contest that it is part of. */
export interface MatchJudge<Saved extends Checkpoint, Full extends Report<Saved>> {
  readonly game: Pick<Game, 'name' | 'mode' | 'ticksPerSecond' | 'commandSchema'>;
  /** The types of command that a player may send. */
  readonly allowed: readonly string[];
  readonly maxCommands: number;
  /** The match ends here, if it has not before. */
  readonly lastTick: number;
  /** A report of progress with no command in it is not simulated until this many ticks have built up. */
  readonly idleTicks: number;
  setup(): string;
  /** The furthest tick that the server's clock allows now. */
  latestTick(): number;
  hasControls(player: number): boolean;
  /** Undefined if a command was refused. */
  simulate(job: Job<Saved>): Promise<Full | undefined>;
  /** `anchor` is the tick at which the players are, as of now. A report may run ahead of it. */
  reported(report: Full, anchor: number): void;
  /** To one player, or else to all who watch. */
  send(message: LogMessage, player?: number): void;
  failed(error: unknown): void;
}

/** Gives the commands that the server is to add, from the tick that it is given. */
type Compose = (tick: number) => readonly Timed<Command>[];

export class JudgedMatch<Saved extends Checkpoint = Checkpoint, Full extends Report<Saved> = Report<Saved>> {
  readonly data: MatchData<Saved>;
  readonly #judge: MatchJudge<Saved, Full>;
  #queue: Promise<void> = Promise.resolve();
  #waiting = 0;
  #forcing = false;

  constructor(data: MatchData<Saved>, judge: MatchJudge<Saved, Full>) {
    this.data = data;
    this.#judge = judge;
  }

  get header(): MatchHeader {
    const { id, seats, firstHole, rules } = this.data;
    const { name: game, mode } = this.#judge.game;
    return { id, seats, firstHole, rules, game, mode, setup: JSON.parse(this.#judge.setup()) };
  }

  get wholeLog(): LogMessage {
    return this.#logMessage(this.data.log.flat());
  }

  play(player: number, batch: PlayMessage): void {
    if (this.#waiting < MAX_WAITING) this.#enqueue(() => this.#play(player, batch));
  }

  /** Adds the server's own commands, once all that came before has been simulated. It may be called repeatedly. */
  force(compose: Compose, { seal = false } = {}): void {
    if (this.#forcing || this.data.sealed) return;
    this.#forcing = true;
    this.#enqueue(async () => {
      const { data } = this;
      const anchor = data.through;
      const behind = !data.result || data.unsettled || data.result.ticks < data.through;
      if (behind && !data.result?.finished) await this.#extend([], data.through, { anchor });
      const commands = compose(data.through);
      const through = (commands.at(-1)?.tick ?? data.through - 1) + 1;
      if (commands.length > 0 || seal) await this.#extend(commands, through, { anchor, seal });
      this.#forcing = false;
    });
  }

  /** Simulates all that the log holds, as for a new match, or one that another process left in mid-stroke. */
  settle(): void {
    this.force(() => []);
  }

  #enqueue(task: () => Promise<void>): void {
    this.#waiting++;
    this.#queue = this.#queue
      .then(task)
      .catch((error: unknown) => this.#judge.failed(error))
      .finally(() => this.#waiting--);
  }

  async #play(player: number, batch: PlayMessage): Promise<void> {
    const { data } = this;
    const judge = this.#judge;
    const repeated = data.counts[player]! - batch.first;
    const furthest = data.through + ROOM_LIMITS.batch.seconds * judge.game.ticksPerSecond;
    const early = batch.through > Math.max(data.through, Math.min(furthest, judge.latestTick()));
    // A batch that is early, or follows one that has not come, is sent again for want of an acknowledgement.
    if (data.sealed || repeated < 0 || early) return;
    const through = Math.min(batch.through, judge.lastTick);
    const read = this.#read(batch.commands.slice(repeated), player, batch.through);
    const commands = read?.filter(({ tick }) => tick < through);
    if (commands?.length === 0) return this.#wait(player, through);
    const allowed =
      commands && judge.hasControls(player) && data.counts[player]! + commands.length <= judge.maxCommands;
    if (allowed && (await this.#extend(commands, through, { sender: player }))) return;
    judge.send({ ...this.#logMessage([]), refused: true }, player);
  }

  /** Undefined unless each command is well formed, the player's own, allowed, in order and not yet past. */
  #read(packed: readonly unknown[], sender: number, through: number): Timed<Command>[] | undefined {
    const { game, allowed } = this.#judge;
    const commands: Timed<Command>[] = [];
    for (const command of packed.map(unpackCommand)) {
      if (!isRecord(command)) return undefined;
      const { tick, player, ...order } = command;
      const inOrder = tick >= (commands.at(-1)?.tick ?? this.data.through) && tick < through;
      if (!Number.isInteger(tick) || !inOrder || player !== sender) return undefined;
      if (!allowed.includes(order.type) || !v.is(game.commandSchema, order)) return undefined;
      commands.push({ ...order, tick, player });
    }
    return commands;
  }

  async #wait(player: number, through: number): Promise<void> {
    const { data } = this;
    const judge = this.#judge;
    if (through <= data.through || data.result?.finished || !judge.hasControls(player)) return;
    // A mover can push a ball into the cup while its player aims, so a wait must be simulated too.
    if (through - (data.result?.ticks ?? 0) > judge.idleTicks)
      await this.#extend([], through, { sender: player });
    else {
      data.through = through;
      judge.send(this.#logMessage([]));
    }
  }

  async #extend(
    added: readonly Timed<Command>[],
    through: number,
    { sender, anchor = through, seal = false }: { sender?: number; anchor?: number; seal?: boolean },
  ): Promise<boolean> {
    const { data } = this;
    const { rules, checkpoint, log } = data;
    const judge = this.#judge;
    const commands = [...logSince(log, checkpoint?.tick ?? 0), ...added];
    const from = data.result?.ticks ?? 0;
    const report = await judge.simulate({
      setup: judge.setup(),
      rules,
      checkpoint,
      commands,
      from,
      through,
      sender,
    });
    if (!report && sender === undefined) throw new Error('the rules refused a command of the server');
    if (!report) return false;
    appendToLog(log, added);
    if (sender !== undefined) data.counts[sender]! += added.length;
    data.through = Math.max(data.through, report.result.ticks);
    data.checkpoint = report.checkpoint;
    data.result = report.result;
    data.unsettled = report.unsettled;
    data.sealed = seal;
    judge.send(this.#logMessage(added));
    judge.reported(report, anchor);
    return !report.unsettled || this.#extend([], data.through, { anchor, seal });
  }

  /** `commands` are the last of the log. */
  #logMessage(commands: readonly Timed<Command>[]): LogMessage {
    const { id, log, through, counts, sealed, result } = this.data;
    return {
      type: 'log',
      match: id,
      from: logLength(log) - commands.length,
      commands: commands.map(packCommand),
      through,
      counts: [...counts],
      result: sealed ? result! : undefined,
    };
  }
}
