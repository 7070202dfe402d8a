// A race: each pilot flies the same seed in a flight of their own, and the most points win.
import { ROOM_LIMITS, ROOM_TIMES } from '#protocol/limits.ts';
import type { RoomRound, SeatScore } from '#protocol/room.ts';
import type { MatchData } from '#server/rooms/judged-match.ts';
import type { Report } from '#server/rooms/simulation/jobs.ts';
import { FLIGHT_TICKS_PER_SECOND, ticksIn } from '#sim/flyer/clock.ts';
import type { SavedFlight } from '#sim/flyer/flight.ts';
import { FLYER_GAMES, raceSetup } from '#sim/flyer/game.ts';
import { latestRules } from '#sim/match/game.ts';
import { Contest, type ContestJudge, UNPLAYED } from './contest.ts';

export class RaceContest extends Contest<SavedFlight> {
  get round(): RoomRound {
    const { number, startsAt, endsAt, seed } = this.data;
    return { number, startsAt, endsAt, seed, hole: 0, holeOver: false, pars: [], turn: null };
  }

  scores(seats: readonly number[]): SeatScore[] {
    const flights = seats.map((seat) => this.data.matches.find((match) => match.seats[0] === seat));
    const points = flights.map((flight) => (flight ? (flight.result?.score ?? 0) : -1));
    return flights.map((flight, at) => {
      const place = 1 + points.filter((other) => other > points[at]!).length;
      if (!flight) return { ...UNPLAYED, place };
      return {
        ...UNPLAYED,
        playing: true,
        score: points[at]!,
        total: points[at]!,
        place,
        done: this.#isDone(flight),
      };
    });
  }

  open(seats: readonly number[]): void {
    const { flight, raceSeconds } = this.data.settings;
    this.data.setups[0] = JSON.stringify(raceSetup(flight, this.data.seed, raceSeconds));
    const rules = latestRules(FLYER_GAMES[flight]);
    for (const seat of seats) this.announce(this.addMatch({ seats: [seat], firstHole: 0, rules }));
  }

  protected start(now: number): void {
    const { data } = this;
    data.startsAt = now + ROOM_TIMES.countdown * 1000;
    data.endsAt = data.startsAt + data.settings.raceSeconds * 1000;
  }

  protected advance(now: number): void {
    const { matches, endsAt } = this.data;
    const flying = matches.some(
      (flight) => !this.#isDone(flight) && this.host.seats.isPresent(flight.seats[0]!),
    );
    if (flying && now < (endsAt ?? Infinity) + ROOM_TIMES.overtime * 1000) return;
    for (const match of this.matches) match.force(() => [], { seal: true });
  }

  protected judge(): ContestJudge<SavedFlight, Report<SavedFlight>> {
    const { data, host } = this;
    const { flight: mode } = data.settings;
    return {
      game: FLYER_GAMES[mode],
      allowed: ['stick'],
      maxCommands: 2 * this.#lastTick,
      lastTick: this.#lastTick,
      idleTicks: 0,
      latestTick: () => {
        const seconds = (host.now() - (data.startsAt ?? Infinity)) / 1000;
        return (seconds * ROOM_LIMITS.speed.flight + ROOM_LIMITS.leadSeconds) * FLIGHT_TICKS_PER_SECOND;
      },
      hasControls: () => true,
      simulate: (job) => this.run(job.sender, () => host.simulator.flight({ ...job, mode })),
      reported: () => {},
    };
  }

  get #lastTick(): number {
    return ticksIn(this.data.settings.raceSeconds);
  }

  #isDone({ result, through, sealed }: MatchData): boolean {
    return sealed || result?.finished === true || through >= this.#lastTick;
  }
}
