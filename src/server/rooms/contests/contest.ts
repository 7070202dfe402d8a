// One round of a room, in any way to play: its matches, who sees them, and the wait for players to load.
import { ROOM_TIMES } from '#protocol/limits.ts';
import type { ServerMessage } from '#protocol/messages.ts';
import type { RoomRound, RoomSettings, SeatScore } from '#protocol/room.ts';
import type { PlayMessage } from '#protocol/schemas.ts';
import { appendToLog } from '#server/rooms/command-log.ts';
import { JudgedMatch, type MatchData, type MatchJudge } from '#server/rooms/judged-match.ts';
import type { Seats } from '#server/rooms/seats.ts';
import type { Checkpoint, Outcome, Report, Simulator } from '#server/rooms/simulation/jobs.ts';
import type { Command, Timed } from '#sim/match/game.ts';

/** What a contest needs of its room. */
export interface ContestHost {
  readonly seats: Seats;
  readonly simulator: Simulator;
  now(): number;
  newSeed(): string;
  /** Whether the room has used up its share of simulation. */
  isOverworked(): boolean;
  worked(seconds: number): void;
  /** It goes out once the room has been saved. */
  send(message: ServerMessage, to: (seat: number) => boolean): void;
  failed(error: unknown): void;
}

/** Plain data, from which another process can take the contest up. */
export interface ContestData<Saved extends Checkpoint = Checkpoint> {
  readonly number: number;
  readonly settings: RoomSettings;
  readonly seed: string;
  readonly openedAt: number;
  startsAt: number | null;
  endsAt: number | null;
  /** The seats whose players are still loading. */
  loading: number[];
  nextMatch: number;
  matches: MatchData<Saved>[];
  /** As JSON, by the hole at which a match starts. */
  readonly setups: Record<number, string>;
}

/** The part of a match's judge that differs between ways to play. */
export type ContestJudge<Saved extends Checkpoint, Full extends Report<Saved>> = Omit<
  MatchJudge<Saved, Full>,
  'setup' | 'send' | 'failed'
>;

export const UNPLAYED: SeatScore = {
  playing: false,
  score: 0,
  total: 0,
  place: 1,
  done: false,
  strokes: 0,
  card: [],
  lie: null,
};

export abstract class Contest<
  Saved extends Checkpoint = Checkpoint,
  Full extends Report<Saved> = Report<Saved>,
  Data extends ContestData<Saved> = ContestData<Saved>,
> {
  readonly data: Data;
  protected readonly host: ContestHost;
  protected matches: JudgedMatch<Saved, Full>[] = [];

  constructor(data: Data, host: ContestHost) {
    this.data = data;
    this.host = host;
  }

  abstract get round(): RoomRound;
  abstract scores(seats: readonly number[]): SeatScore[];
  /** Makes the first matches of a new contest. */
  abstract open(seats: readonly number[]): void;
  /** Acts on the clock and on who is present. */
  protected abstract advance(now: number): void;
  protected abstract start(now: number): void;
  protected abstract judge(match: MatchData<Saved>): ContestJudge<Saved, Full>;

  get isOver(): boolean {
    return this.matches.length > 0 && this.matches.every(({ data }) => data.sealed);
  }

  /** Takes up the matches of saved data. */
  restore(): void {
    for (const match of this.data.matches) this.#adopt(match);
  }

  update(): void {
    const { data, host } = this;
    const now = host.now();
    // The server has to load too: a match has a result once its first hole has been built.
    const loaded =
      data.loading.every((seat) => !host.seats.isPresent(seat)) && data.matches.every(({ result }) => result);
    if (data.startsAt === null && (loaded || now >= data.openedAt + ROOM_TIMES.loading * 1000))
      this.start(now);
    if (!this.isOver) this.advance(now);
  }

  /** Gives a player who has just connected all that they may watch. */
  greet(seat: number): void {
    for (const match of this.matches) if (this.watches(seat, match.data)) this.#introduce(match, seat);
  }

  /** Called when a player connects to a room that had nobody in it. */
  resume(): void {}

  ready(seat: number): void {
    this.data.loading = this.data.loading.filter((other) => other !== seat);
  }

  play(seat: number, batch: PlayMessage): void {
    const match = this.matches.find(({ data }) => data.id === batch.match);
    const player = match?.data.seats.indexOf(seat) ?? -1;
    if (player >= 0) match!.play(player, batch);
  }

  protected watches(_seat: number, _match: MatchData<Saved>): boolean {
    return true;
  }

  /** `opening` are commands of the server's with which the log begins. */
  protected addMatch(
    start: Pick<MatchData, 'seats' | 'firstHole' | 'rules'>,
    opening: readonly Timed<Command>[] = [],
  ): JudgedMatch<Saved, Full> {
    const match: MatchData<Saved> = {
      ...start,
      // No two rounds share an id, so a batch that was delayed cannot land in the rematch.
      id: this.data.nextMatch++,
      log: [],
      counts: start.seats.map(() => 0),
      through: (opening.at(-1)?.tick ?? -1) + 1,
      checkpoint: null,
      result: null,
      unsettled: false,
      sealed: false,
    };
    appendToLog(match.log, opening);
    this.data.matches.push(match);
    return this.#adopt(match);
  }

  /** Tells everyone who watches of a new match. */
  protected announce(match: JudgedMatch<Saved, Full>): void {
    for (const { id } of this.host.seats.all) if (this.watches(id, match.data)) this.#introduce(match, id);
  }

  /** Runs a job and charges it to the room. Over its share, a room is refused all that its players ask. */
  protected async run(
    sender: number | undefined,
    job: () => Promise<Outcome<Full>>,
  ): Promise<Full | undefined> {
    if (sender !== undefined && this.host.isOverworked()) return undefined;
    const { report, seconds } = await job();
    this.host.worked(seconds);
    return report;
  }

  #introduce(match: JudgedMatch<Saved, Full>, seat: number): void {
    const to = (other: number): boolean => other === seat;
    const { header } = match;
    this.host.send(
      { type: 'match', round: this.data.number, header, player: header.seats.indexOf(seat) },
      to,
    );
    this.host.send(match.wholeLog, to);
  }

  #adopt(data: MatchData<Saved>): JudgedMatch<Saved, Full> {
    const match = new JudgedMatch<Saved, Full>(data, {
      ...this.judge(data),
      setup: () => this.data.setups[data.firstHole]!,
      send: (message, player) =>
        this.host.send(message, (seat) =>
          player === undefined ? this.watches(seat, data) : seat === data.seats[player],
        ),
      failed: (error) => this.host.failed(error),
    });
    this.matches.push(match);
    match.settle();
    return match;
  }
}
