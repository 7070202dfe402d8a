import type { Striker } from '#golf/play/controls/striker.ts';
import { lerp, wrap } from '#sim/core/scalar.ts';
import type { OnlineRound } from './online-round.ts';

const SEND_SECONDS = 0.2;
/** The time in which the shown aim covers most of the way to the latest report. */
const EASING_SECONDS = 0.25;

interface Aim {
  /** In degrees. */
  heading: number;
  /** From 0 to 1. */
  power: number;
}

/** In turns, tells the room how this player aims, and follows the aim of whoever else has the turn. */
export class SharedAim {
  /** The aim of the player who is being watched. */
  readonly shown: Aim = { heading: 0, power: 0 };
  readonly #round: OnlineRound;
  readonly #stopListening: () => void;
  /** The latest report of each seat, until its turn is over. */
  readonly #heard = new Map<number, Aim>();
  #sent = '';
  #sinceSent = 0;
  #seat: number | undefined;

  constructor(round: OnlineRound) {
    this.#round = round;
    this.#stopListening = round.client.listen({
      aim: (seat, heading, power) => this.#heard.set(seat, { heading: heading / 100, power: power / 1000 }),
    });
  }

  advance(seconds: number, striker: Striker): void {
    const { local, feed } = this.#round;
    const { phase, player } = local.round.state;
    const { shown } = this;
    const seat = phase === 'aim' || phase === 'power' ? feed.header.seats[player] : undefined;
    if (seat !== this.#seat) {
      this.#heard.delete(this.#seat!);
      this.#seat = seat;
      const heading = phase === 'rolling' && local.stroke ? local.stroke.command.heading / 100 : striker.line;
      Object.assign(shown, { heading, power: 0 });
    }
    if (striker.stage !== 'idle') this.#send(seconds, striker);
    const heard = this.#heard.get(seat!);
    if (!heard) return;
    const share = 1 - Math.exp(-seconds / EASING_SECONDS);
    shown.heading = wrap(shown.heading + share * (wrap(heard.heading - shown.heading + 180, 360) - 180), 360);
    shown.power = lerp(shown.power, heard.power, share);
  }

  dispose(): void {
    this.#stopListening();
  }

  /** It sends the line, and not a swinging arrow, since the others' cameras turn with it. */
  #send(seconds: number, { line, power }: Striker): void {
    const aim = { heading: Math.round(wrap(line, 360) * 100), power: Math.round(power * 1000) };
    const text = `${aim.heading} ${aim.power}`;
    this.#sinceSent += seconds;
    if (text === this.#sent || this.#sinceSent < SEND_SECONDS) return;
    this.#round.client.send({ type: 'aim', ...aim });
    [this.#sent, this.#sinceSent] = [text, 0];
  }
}
