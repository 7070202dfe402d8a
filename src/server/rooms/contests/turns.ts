// In turns: all share one round, with knocks and shared switches, and each turn has a timer.
import { ROOM_TIMES } from '#protocol/limits.ts';
import type { JudgedMatch, MatchData } from '#server/rooms/judged-match.ts';
import type { GolfMoment, GolfReport } from '#server/rooms/simulation/jobs.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { type GolfCommand, HOST } from '#sim/golf/rules/commands.ts';
import type { GolfSetup } from '#sim/golf/rules/setup.ts';
import type { RoundState } from '#sim/golf/rules/state.ts';
import type { Timed } from '#sim/match/game.ts';
import {
  type DueMoment,
  GolfContest,
  type GolferData,
  MILLISECONDS_PER_TICK,
  ROOM_GOLF_RULES,
} from './golf.ts';

/** A player who lets this many turns in a row pass is picked up. */
const MAX_SKIPS = 3;

export class TurnsContest extends GolfContest {
  protected readonly allowed = ['begin-power', 'cancel', 'place', 'strike', 'pick-up', 'skip'] as const;

  /** A round's players are fixed, so a new line-up needs a new match, on the holes that are left. */
  open(seats: readonly number[]): void {
    const { data } = this;
    const { hole, setups, settings } = data;
    const whole: GolfSetup = JSON.parse(setups[0]!);
    const holes = whole.holes.slice(hole);
    setups[hole] = JSON.stringify({ ...whole, holes, players: seats.length, collisions: settings.knocks });
    for (const seat of seats) this.enrol(seat, hole);
    this.announce(this.addMatch({ seats, firstHole: hole, rules: ROOM_GOLF_RULES }));
    this.#beginTurn(seats[0]!, this.host.now());
  }

  protected get lastOpenHole(): number {
    return Infinity;
  }

  protected hasControls(player: number, latest: GolfMoment | undefined): boolean {
    return player === (latest?.player ?? 0) && latest?.phase !== 'holed';
  }

  protected start(now: number): void {
    const { data } = this;
    data.startsAt = now;
    if (data.turn && !data.turn.struck) this.#beginTurn(data.turn.seat, now);
  }

  protected beginHole(): void {
    const { data, host } = this;
    // A player who was picked up for letting turns pass has one turn on this hole to come back in.
    for (const golfer of Object.values(data.golfers)) golfer.skips = Math.min(golfer.skips, MAX_SKIPS - 1);
    if (this.#isMovingOn) return;
    const { seats } = this.#match.data;
    const lineUp = host.seats.taken.filter(({ id }) => seats.includes(id) || host.seats.isConnected(id));
    this.open(lineUp.map(({ id }) => id));
  }

  protected playHole(): void {
    if (this.#overdue(0).length > 0) this.#match.force((tick) => this.#overdue(tick));
  }

  /** The next hole is written into the log ahead of time, so that every player's round runs on into it. */
  protected override betweenHoles(): void {
    const { seats } = this.host;
    const arrived = seats.all.some(({ id }) => seats.isConnected(id) && !this.#match.data.seats.includes(id));
    if (this.#isMovingOn || (arrived && !this.isLastHole)) return;
    const wait = ROOM_TIMES.betweenHoles * TICKS_PER_SECOND;
    this.#match.force((tick) =>
      this.#isMovingOn ? [] : [{ type: 'next-hole', tick: tick + wait, player: HOST }],
    );
  }

  protected ticksTaken({ ticks }: GolferData): number {
    return ticks;
  }

  protected override show(moment: DueMoment, match: MatchData, now: number): void {
    const { data } = this;
    if (match !== this.#match.data) return;
    if (match.firstHole + moment.holeIndex > data.hole) this.nextHole(now);
    const { turn } = data;
    const golfer = turn && data.golfers[turn.seat]!;
    if (golfer && moment.phase === 'rolling') golfer.skips = 0;
    else if (golfer) {
      golfer.ticks += Math.max(0, moment.at - turn.since) / MILLISECONDS_PER_TICK;
      if (!turn.struck && this.host.seats.isPresent(turn.seat)) golfer.skips++;
    }
    super.show(moment, match, now);
    if (moment.phase === 'holed') this.endHole(now);
    else if (moment.phase === 'aim') this.#beginTurn(match.seats[moment.player]!, now);
    else if (turn) Object.assign(data, { turn: { ...turn, struck: true }, endsAt: null });
  }

  get #match(): JudgedMatch<RoundState, GolfReport> {
    return this.matches.at(-1)!;
  }

  /** Whether the log has gone past the end of the last hole that was played. */
  get #isMovingOn(): boolean {
    return this.data.latest[this.#match.data.id]?.phase !== 'holed';
  }

  #beginTurn(seat: number, now: number): void {
    const { data } = this;
    data.turn = { seat, since: now, struck: false };
    data.endsAt = data.startsAt === null ? null : now + data.settings.turnSeconds * 1000;
  }

  /** The command that ends the turn of a player who is out of time or not there, if that is so. */
  #overdue(tick: number): Timed<GolfCommand>[] {
    const { turn, due, endsAt, golfers, hole } = this.data;
    const { seats } = this.host;
    if (!turn || turn.struck || due.length > 0) return [];
    const late = this.host.now() >= (endsAt ?? Infinity) + ROOM_TIMES.grace * 1000;
    const idle = golfers[turn.seat]!.skips + Number(late) >= MAX_SKIPS;
    if (!late && !idle && seats.isPresent(turn.seat)) return [];
    const lineUp = this.#match.data.seats;
    const othersWait = lineUp.some(
      (seat) => seat !== turn.seat && seats.isPresent(seat) && golfers[seat]!.card.length <= hole,
    );
    const mayReturn = !idle && seats.find(turn.seat)?.secret;
    return [{ type: othersWait && mayReturn ? 'skip' : 'pick-up', tick, player: lineUp.indexOf(turn.seat) }];
  }
}
