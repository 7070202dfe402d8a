// Together: each golfer has a round of their own, and all play the same hole at once against one clock.
import { ROOM_TIMES } from '#protocol/limits.ts';
import type { MatchData } from '#server/rooms/judged-match.ts';
import type { GolfMoment, GolfReport } from '#server/rooms/simulation/jobs.ts';
import type { GolfCommand } from '#sim/golf/rules/commands.ts';
import type { Timed } from '#sim/match/game.ts';
import {
  type DueMoment,
  GolfContest,
  type GolferData,
  MILLISECONDS_PER_TICK,
  ROOM_GOLF_RULES,
} from './golf.ts';

/** The commands that leave a round picked up on a hole, from wherever it stands. */
function pickUpThrough(hole: number, tick: number, latest?: GolfMoment): Timed<GolfCommand>[] {
  const { holeIndex = 0, phase = 'aim' } = latest ?? {};
  const types: ('pick-up' | 'next-hole')[] = phase === 'holed' || phase === 'finished' ? [] : ['pick-up'];
  for (let index = holeIndex; index < hole; index++) types.push('next-hole', 'pick-up');
  return types.map((type, step) => ({ type, tick: tick + step, player: 0 }));
}

export class TogetherContest extends GolfContest {
  protected readonly allowed = ['begin-power', 'cancel', 'place', 'strike', 'pick-up', 'next-hole'] as const;

  open(seats: readonly number[]): void {
    for (const seat of seats) {
      this.enrol(seat, 0);
      this.announce(this.addMatch({ seats: [seat], firstHole: 0, rules: ROOM_GOLF_RULES }));
    }
  }

  /** A late arrival's round is picked up as far as this hole, so they watch it as if they had holed out. */
  override greet(seat: number): void {
    const { golfers, hole } = this.data;
    if (!golfers[seat] && !this.isOver) {
      this.enrol(seat, hole + 1);
      this.addMatch({ seats: [seat], firstHole: 0, rules: ROOM_GOLF_RULES }, pickUpThrough(hole, 0));
    }
    super.greet(seat);
  }

  protected get lastOpenHole(): number {
    return this.data.hole;
  }

  protected hasControls(): boolean {
    return true;
  }

  protected override watches(seat: number, { seats }: MatchData): boolean {
    return seats[0] === seat;
  }

  protected start(now: number): void {
    this.beginHole(now);
  }

  protected beginHole(now: number): void {
    const { data } = this;
    data.startsAt = now;
    data.endsAt = data.nextAt === null ? now + data.settings.holeSeconds * 1000 : null;
  }

  protected playHole(now: number): void {
    const { golfers, hole, endsAt, latest } = this.data;
    this.#dropLeavers();
    const unfinished = this.matches.filter(({ data }) => golfers[data.seats[0]!]!.card.length <= hole);
    if (unfinished.length === 0) this.endHole(now);
    const inTime = now < (endsAt ?? Infinity) + ROOM_TIMES.grace * 1000;
    if (inTime && unfinished.some(({ data }) => this.host.seats.isPresent(data.seats[0]!))) return;
    for (const match of unfinished) match.force((tick) => pickUpThrough(hole, tick, latest[match.data.id]));
  }

  protected ticksTaken(_: GolferData, { at }: DueMoment): number {
    return Math.max(0, at - (this.data.startsAt ?? this.data.openedAt)) / MILLISECONDS_PER_TICK;
  }

  protected override reported(report: GolfReport, anchor: number, match: MatchData): void {
    const seat = match.seats[0]!;
    for (const piece of report.paths)
      this.host.send({ type: 'path', seat, ...piece }, (other) => other !== seat);
    super.reported(report, anchor, match);
  }

  /** Otherwise players who came and went could make a room grow without end. */
  #dropLeavers(): void {
    const { data, host } = this;
    const gone = data.matches.filter(({ seats }) => !host.seats.find(seats[0]!));
    for (const { id, seats } of gone) {
      delete data.golfers[seats[0]!];
      delete data.latest[id];
    }
    data.matches = data.matches.filter((match) => !gone.includes(match));
    this.matches = this.matches.filter((match) => !gone.includes(match.data));
  }
}
