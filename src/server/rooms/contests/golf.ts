// What both ways to play golf share: the holes in order, the cards, and the moment at which a score is shown.
import { ROOM_LIMITS, ROOM_TIMES } from '#protocol/limits.ts';
import type { RoomRound, SeatScore } from '#protocol/room.ts';
import type { MatchData } from '#server/rooms/judged-match.ts';
import type { GolfMoment, GolfReport } from '#server/rooms/simulation/jobs.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { type HoleScore, type PartyFormat, type PartyStanding, partyStandings } from '#sim/golf/party.ts';
import type { GolfCommand } from '#sim/golf/rules/commands.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import type { RoundState } from '#sim/golf/rules/state.ts';
import { latestRules, type Timed } from '#sim/match/game.ts';
import { MAX_TICKS } from '#sim/replay/format.ts';
import { Contest, type ContestData, type ContestJudge, UNPLAYED } from './contest.ts';

export const ROOM_GOLF_RULES = latestRules(GOLF);
export const MILLISECONDS_PER_TICK = 1000 / TICKS_PER_SECOND;

export interface GolferData {
  /** The first hole that they play. */
  readonly joinsAt: number;
  readonly card: (HoleScore | null)[];
  /** Their ball on the hole in play. */
  strokes: number;
  lie: SeatScore['lie'];
  /** In turns: their time on this hole, and the turns that they have let pass since their last stroke. */
  ticks: number;
  skips: number;
}

/** The server knows how a stroke ends as soon as it is struck, but tells only when the players can see it. */
export interface DueMoment extends GolfMoment {
  readonly match: number;
  readonly at: number;
  readonly seen?: boolean;
}

export interface GolfData extends ContestData<RoundState> {
  readonly pars: readonly number[];
  hole: number;
  /** When the next hole starts, once this one is over. */
  nextAt: number | null;
  /** By seat. */
  readonly golfers: Record<number, GolferData>;
  due: DueMoment[];
  /** By match: the last moment that has been simulated. */
  readonly latest: Record<number, GolfMoment>;
  /** In turns: whose turn the players see, and since when. */
  turn: { readonly seat: number; readonly since: number; readonly struck: boolean } | null;
}

export abstract class GolfContest extends Contest<RoundState, GolfReport, GolfData> {
  protected abstract readonly allowed: readonly GolfCommand['type'][];
  /** The furthest hole that a match may start. */
  protected abstract get lastOpenHole(): number;
  protected abstract hasControls(player: number, latest: GolfMoment | undefined): boolean;
  /** Called while the hole is in play. */
  protected abstract playHole(now: number): void;
  /** Called once `hole` has gone up. */
  protected abstract beginHole(now: number): void;
  /** How long a player took over a hole that they finished at this moment. */
  protected abstract ticksTaken(golfer: GolferData, moment: DueMoment): number;

  get round(): RoomRound {
    const { number, startsAt, endsAt, seed, hole, nextAt, pars, turn } = this.data;
    return {
      number,
      startsAt,
      endsAt,
      seed,
      hole,
      pars,
      holeOver: nextAt !== null,
      turn: turn?.seat ?? null,
    };
  }

  scores(seats: readonly number[]): SeatScore[] {
    const { golfers, hole, nextAt, pars, settings } = this.data;
    const cards = seats.map((seat) => golfers[seat]?.card ?? []);
    const over = pars.slice(0, nextAt === null ? hole : hole + 1);
    const by = (format: PartyFormat): PartyStanding[] =>
      partyStandings(format, over, cards).sort((a, b) => a.player - b.player);
    const [standings, strokesSoFar] = [by(settings.format), by('strokes')];
    return seats.map((seat, at) => {
      const golfer = golfers[seat];
      const { total, place } = standings[at]!;
      const score = strokesSoFar[at]!.total + (nextAt === null ? (golfer?.strokes ?? 0) : 0);
      if (!golfer || golfer.joinsAt > hole) return { ...UNPLAYED, score, total, place };
      const { strokes, lie, card } = golfer;
      return { playing: true, score, total, place, done: card.length > hole, strokes, lie, card: [...card] };
    });
  }

  /** No clock ran out on anyone while the room was empty or moving. */
  override resume(): void {
    const { data } = this;
    if (data.endsAt !== null) data.endsAt = Math.max(data.endsAt, this.host.now() + ROOM_TIMES.absent * 1000);
  }

  protected get isLastHole(): boolean {
    return this.data.hole === this.data.pars.length - 1;
  }

  protected enrol(seat: number, joinsAt: number): void {
    const card = Array<HoleScore | null>(joinsAt).fill(null);
    this.data.golfers[seat] ??= { joinsAt, card, strokes: 0, lie: null, ticks: 0, skips: 0 };
  }

  protected advance(now: number): void {
    const { data } = this;
    this.#showDue(now);
    if (data.nextAt === null) this.playHole(now);
    else if (now < data.nextAt) this.betweenHoles();
    else if (!this.isLastHole) this.nextHole(now);
    else
      for (const match of this.matches) match.force((tick) => this.#finish(match.data, tick), { seal: true });
  }

  protected betweenHoles(): void {}

  protected endHole(now: number): void {
    const { data } = this;
    data.nextAt = now + ROOM_TIMES.betweenHoles * 1000;
    data.endsAt = null;
    data.turn = null;
  }

  protected nextHole(now: number): void {
    const { data } = this;
    data.hole++;
    data.nextAt = null;
    for (const golfer of Object.values(data.golfers))
      Object.assign(golfer, { strokes: 0, lie: null, ticks: 0 });
    this.beginHole(now);
  }

  protected show(moment: DueMoment, { seats, firstHole }: MatchData, _now: number): void {
    const { golfers, hole } = this.data;
    if (firstHole + moment.holeIndex !== hole) return;
    for (const [player, { strokes, done, holed, lie }] of moment.balls.entries()) {
      const golfer = golfers[seats[player]!];
      if (!golfer || golfer.card.length > hole) continue;
      Object.assign(golfer, { strokes, lie });
      if (done) golfer.card.push({ strokes, holed, ticks: Math.round(this.ticksTaken(golfer, moment)) });
    }
  }

  protected judge(match: MatchData<RoundState>): ContestJudge<RoundState, GolfReport> {
    const { data, host } = this;
    return {
      game: GOLF,
      allowed: this.allowed,
      maxCommands: ROOM_LIMITS.commandsPerHole * data.pars.length,
      lastTick: MAX_TICKS,
      idleTicks: TICKS_PER_SECOND,
      latestTick: () =>
        ((host.now() - data.openedAt) * ROOM_LIMITS.speed.golf + ROOM_LIMITS.leadSeconds * 1000) /
        MILLISECONDS_PER_TICK,
      hasControls: (player) => this.hasControls(player, data.latest[match.id]),
      simulate: (job) =>
        this.run(job.sender, () => host.simulator.golf({ ...job, lastHole: this.lastOpenHole })),
      reported: (report, anchor) => this.reported(report, anchor, match),
    };
  }

  protected reported({ moments }: GolfReport, anchor: number, { id }: MatchData): void {
    const { data } = this;
    const now = this.host.now();
    // A player who hurries has already seen all that came before their latest command.
    data.due = data.due.map((due) => (due.match === id && due.tick <= anchor ? { ...due, seen: true } : due));
    for (const moment of moments) {
      data.latest[id] = moment;
      data.due.push({
        ...moment,
        match: id,
        at: now + Math.max(0, moment.tick - anchor) * MILLISECONDS_PER_TICK,
      });
    }
    this.#showDue(now);
  }

  #showDue(now: number): void {
    const { data } = this;
    const held = new Set<number>();
    const due = data.due;
    data.due = [];
    for (const moment of due) {
      const match = data.matches.find(({ id }) => id === moment.match);
      if (held.has(moment.match) || (moment.at > now && !moment.seen)) {
        held.add(moment.match);
        data.due.push(moment);
      } else if (match) this.show(moment, match, now);
    }
  }

  /** A match that reached the last hole is played out, so that its replay is of a finished round. */
  #finish({ id, firstHole }: MatchData, tick: number): Timed<GolfCommand>[] {
    const { phase, holeIndex = 0 } = this.data.latest[id] ?? {};
    return phase === 'holed' && firstHole + holeIndex === this.data.hole
      ? [{ type: 'next-hole', tick, player: 0 }]
      : [];
  }
}
