// A client's copy of one match's log. It plays the log into a `Match`, and sends what the player adds to it.
import { hashData } from '#sim/core/hash.ts';
import type { Command, Simulation, Timed } from '#sim/match/game.ts';
import type { Match } from '#sim/match/match.ts';
import { type Claim, REPLAY_FORMAT, REPLAY_VERSION, type ReplayResult } from '#sim/replay/format.ts';
import { ROOM_LIMITS } from './limits.ts';
import { type LogMessage, type MatchHeader, packCommand, unpackCommand } from './messages.ts';
import type { PlayMessage } from './schemas.ts';

interface FeedHost {
  /** Whether the message went out. */
  send(message: PlayMessage): boolean;
  conflict(feed: MatchFeed): void;
}

/** The time between reports of progress. Others wait on a flight's, or a shared round's. */
const REPORT_SECONDS = { watched: 0.1, alone: 2 };

export class MatchFeed {
  readonly header: MatchHeader;
  /** Which of the match's players this client is, or -1 if it only watches. */
  readonly player: number;
  /** What the server holds. */
  readonly confirmed: Timed<Command>[] = [];
  /** This player's commands that the server has yet to acknowledge. */
  readonly pending: Timed<Command>[] = [];
  /** How many of this player's commands the server has acknowledged. */
  acknowledged = 0;
  /** The server's verdict, once the round is over. */
  result: ReplayResult | undefined;
  readonly #host: FeedHost;
  #confirmedThrough = 0;
  /** The tick that this player has played to, and that which they have reported. */
  #played = 0;
  #reported = 0;
  /** How many of `pending` have gone out. */
  #sent = 0;
  #match: { readonly tick: number; readonly game: { readonly ticksPerSecond: number } } | undefined;

  constructor(header: MatchHeader, player: number, host: FeedHost) {
    this.header = header;
    this.player = player;
    this.#host = host;
  }

  /**
   * Every command before this tick is known. A new `Match` must be stepped to here before its player takes the
   * controls, and must not go past here while another player or the server has them.
   */
  get through(): number {
    return Math.max(this.#confirmedThrough, (this.pending.at(-1)?.tick ?? -1) + 1, this.#played);
  }

  /**
   * Plays the log into a new match, and sends whatever else that match obeys. Its other sources speak for
   * `player`. If the two ever disagree, the client emits `conflict`, and the match must be made again.
   */
  drive<Setup, C extends Command, Sim extends Simulation<C>>(match: Match<Setup, C, Sim>): () => void {
    let next = 0;
    let replayed = 0;
    const stopSource = match.addSource({
      players: this.header.seats.map((_, player) => player),
      poll: (send, { tick }) => {
        replayed = 0;
        for (let command = this.#at(next); command && command.tick <= tick; command = this.#at(++next)) {
          if (command.tick < tick) continue;
          send(command as Timed<C>, command.player);
          replayed++;
        }
      },
    });
    const stopListener = match.listen({
      ticked: (obeyed) => {
        if (this.result || this.#match !== match) return;
        if (match.tick > this.through) this.#play(obeyed, match.tick, match.ended);
        else if (obeyed.length !== replayed) this.#conflict();
      },
    });
    this.#match = match;
    return () => {
      stopSource();
      stopListener();
      if (this.#match !== match) return;
      this.flush();
      this.#match = undefined;
    };
  }

  /** The finished match, as `verifyInSteps` takes it to make a whole replay. */
  claim(): Claim | undefined {
    const { result, confirmed: commands } = this;
    const { game, mode, rules, setup } = this.header;
    const format = { format: REPLAY_FORMAT, version: REPLAY_VERSION } as const;
    return result && { ...format, game, mode, rules, result, setup, tuning: {}, commands };
  }

  /** Sends all that has been played and not yet reported. */
  flush(): void {
    const rate = this.#match?.game.ticksPerSecond ?? 60;
    const { commands: most, seconds } = ROOM_LIMITS.batch;
    while (!this.result && (this.#sent < this.pending.length || this.#reported < this.#played)) {
      const from = Math.max(this.#reported, this.#confirmedThrough);
      const unsent = this.pending.slice(this.#sent, this.#sent + most + 1);
      // A batch ends between two ticks, so that it leaves out no command before its `through`.
      const through = Math.min(this.#played, from + seconds * rate, unsent[most]?.tick ?? Infinity);
      const commands = unsent.filter(({ tick }) => tick < through).map(packCommand);
      const first = this.acknowledged + this.#sent;
      const stuck = commands.length === 0 && through <= this.#reported;
      if (stuck || !this.#host.send({ type: 'play', match: this.header.id, first, commands, through }))
        return;
      this.#sent += commands.length;
      this.#reported = through;
    }
  }

  /** Sends again all that is unacknowledged. The server ignores what it already has. */
  resend(): void {
    this.#sent = 0;
    this.#reported = Math.min(this.#played, this.#confirmedThrough);
    this.flush();
  }

  receive({ from, commands, through, counts, refused, result }: LogMessage): void {
    const played = Math.max(this.#played, this.#match?.tick ?? 0);
    let foreseen = !refused;
    for (const packed of commands.slice(this.confirmed.length - from)) {
      const command = unpackCommand(packed);
      this.confirmed.push(command);
      if (this.pending[0] && hashData(this.pending[0]) === hashData(command)) {
        this.pending.shift();
        this.#sent = Math.max(0, this.#sent - 1);
      } else if (command.tick < played) foreseen = false;
    }
    this.acknowledged = counts[this.player] ?? 0;
    this.#confirmedThrough = through;
    this.result = result;
    if (foreseen && !result) return;
    this.pending.length = 0;
    [this.#sent, this.#played, this.#reported] = [0, 0, 0];
    if (!result) this.#conflict();
  }

  #at(index: number): Timed<Command> | undefined {
    return this.confirmed[index] ?? this.pending[index - this.confirmed.length];
  }

  #play(obeyed: readonly Timed<Command>[], tick: number, ended: boolean): void {
    if (this.player < 0) return;
    this.pending.push(...obeyed);
    this.#played = tick;
    const flight = this.header.game === 'flyer';
    const every = REPORT_SECONDS[flight || this.header.seats.length > 1 ? 'watched' : 'alone'];
    const due = tick - this.#reported >= every * this.#match!.game.ticksPerSecond;
    if (due || ended || (obeyed.length > 0 && !flight)) this.flush();
  }

  /** The match is no longer listened to, since all that it does from here is wrong. */
  #conflict(): void {
    if (!this.#match) return;
    this.#match = undefined;
    this.#host.conflict(this);
  }
}
