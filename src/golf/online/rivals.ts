import type { GolfControlTuning } from '#golf/play/controls/tunables.ts';
import { MAX_BALLS } from '#golf/view/balls/looks.ts';
import type { RoomPlayer } from '#protocol/room.ts';
import type { RivalStroke } from '#protocol/room-client.ts';
import { wrap } from '#sim/core/scalar.ts';
import type { BallEvent } from '#sim/golf/rules/events.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { isDone } from '#sim/golf/rules/turns.ts';
import type { OnlineRound } from './online-round.ts';
import { RivalBall } from './rival-ball.ts';

/** The camera stays this long on a ball that has stopped, before it turns to another. */
const LINGER_SECONDS = 1.5;

/** The other players' balls where everyone putts at once, and which of them to watch after holing out. */
export class Rivals {
  /** In the room's order. The presenter numbers them from 1, after the player's own ball. */
  players: readonly RoomPlayer[] = [];
  balls: readonly Ball[] = [];
  /** What the last `advance` showed. */
  events: BallEvent[] = [];
  readonly #round: OnlineRound;
  readonly #stopListening: () => void;
  #bySeat = new Map<number, RivalBall>();
  /** Strokes wait here until their hole is in view. */
  #arrived: RivalStroke[] = [];
  #hole = -1;
  #watchedSeat: number | undefined;
  #chosen = false;
  #stillSeconds = 0;

  constructor(round: OnlineRound) {
    this.#round = round;
    this.#stopListening = round.client.listen({ stroke: (stroke) => this.#arrived.push(stroke) });
  }

  /** An index into `players`, or -1 if nobody is left to watch. */
  get watched(): number {
    return this.players.findIndex(({ id }) => id === this.#watchedSeat);
  }

  advance(seconds: number, tuning: GolfControlTuning): void {
    const { client, hole } = this.#round;
    if (hole !== this.#hole) [this.#hole, this.#bySeat, this.#watchedSeat] = [hole, new Map(), undefined];
    this.players = client.state.players.filter(({ id }) => id !== client.seat).slice(0, MAX_BALLS - 1);
    for (const stroke of this.#arrived) if (stroke.hole === hole) this.#ballOf(stroke.seat).add(stroke);
    this.#arrived = this.#arrived.filter((stroke) => stroke.hole > hole);
    this.events = [];
    this.balls = this.players.map((player, at) => {
      const rival = this.#ballOf(player.id);
      const event = rival.advance(seconds, tuning);
      if (event) this.events.push({ ...event, player: at + 1, position: { ...rival.ball.position } });
      if (client.state.round?.hole === hole) rival.place(player, player.card[hole]?.holed ?? false);
      return rival.ball;
    });
    this.#round.othersRolling = this.players.some(({ id }) => this.#ballOf(id).rolling);
    this.#follow(seconds);
  }

  /** Turns to the next or the previous player who is still on the hole, and stays with them until they are done. */
  watchNext(step: 1 | -1): void {
    const seats = this.#seatsInPlay();
    if (seats.length === 0) return;
    this.#watchedSeat = seats[wrap(seats.indexOf(this.#watchedSeat!) + step, seats.length)];
    this.#chosen = true;
  }

  dispose(): void {
    this.#stopListening();
  }

  #ballOf(seat: number): RivalBall {
    if (!this.#bySeat.has(seat)) this.#bySeat.set(seat, new RivalBall(this.#round.local.round.hole));
    return this.#bySeat.get(seat)!;
  }

  #seatsInPlay(): number[] {
    const inPlay = this.players.filter(({ playing }, at) => playing && !isDone(this.balls[at]!));
    return inPlay.map(({ id }) => id);
  }

  /** Unless the player has chosen one, the camera goes where a ball is rolling. */
  #follow(seconds: number): void {
    const seats = this.#seatsInPlay();
    const present = this.watched >= 0;
    const inPlay = seats.includes(this.#watchedSeat!);
    this.#stillSeconds =
      present && this.#ballOf(this.#watchedSeat!).rolling ? 0 : this.#stillSeconds + seconds;
    this.#chosen &&= inPlay;
    if (this.#chosen || (present && this.#stillSeconds < LINGER_SECONDS)) return;
    const rolling = seats.find((seat) => this.#ballOf(seat).rolling);
    this.#watchedSeat = rolling ?? (inPlay ? this.#watchedSeat : (seats[0] ?? this.#watchedSeat));
  }
}
