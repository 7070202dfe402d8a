// Who is in a room: their secrets, whether they are there, and which of them is the host.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { ROOM_TIMES, RoomRefusal } from '#protocol/limits.ts';
import type { SeatLook } from '#protocol/room.ts';
import type { SeatRequest } from '#protocol/schemas.ts';

const REMOVED_REMEMBERED = 64;

export interface Seat {
  readonly id: number;
  /** Empty once its player has left for good. The seat stays for as long as its score is shown. */
  secret: string;
  name: string;
  look: SeatLook;
  /** Null while connected. */
  awaySince: number | null;
}

export interface SeatsData {
  all: Seat[];
  nextId: number;
  /** The secrets of players whom the host has removed. */
  removed: string[];
  locked: boolean;
}

function isSecret(secret: string, given: string): boolean {
  const [a, b] = [Buffer.from(secret), Buffer.from(given)];
  return a.length > 0 && a.length === b.length && timingSafeEqual(a, b);
}

export class Seats {
  readonly #data: SeatsData;
  readonly #now: () => number;

  constructor(data: SeatsData, now: () => number) {
    this.#data = data;
    this.#now = now;
  }

  /** In order of arrival. */
  get all(): readonly Seat[] {
    return this.#data.all;
  }

  /** The seats whose players have not left for good. */
  get taken(): Seat[] {
    return this.all.filter(({ secret }) => secret);
  }

  /** The earliest arrival who is there. A host who reloads, or who comes back from sharing the link, is host again. */
  get host(): number {
    const { taken } = this;
    return (taken.find((seat) => this.#secondsAway(seat) < ROOM_TIMES.hostAbsent) ?? taken[0])?.id ?? -1;
  }

  find(id: number): Seat | undefined {
    return this.all.find((seat) => seat.id === id);
  }

  withSecret(secret = ''): Seat | undefined {
    return this.all.find((seat) => isSecret(seat.secret, secret));
  }

  isConnected(id: number): boolean {
    return this.find(id)?.awaySince === null;
  }

  /** Whether they are connected, or have been gone so briefly that the others wait. */
  isPresent(id: number): boolean {
    const seat = this.find(id);
    return seat !== undefined && this.#secondsAway(seat) < ROOM_TIMES.absent;
  }

  /** The seat whose secret the request has, or a new one. `isFree` says which absent players may lose theirs. */
  admit({ secret = '', name, looks }: SeatRequest, capacity: number, isFree: (seat: Seat) => boolean): Seat {
    const data = this.#data;
    const known = this.withSecret(secret);
    if (known) return known;
    if (data.removed.includes(secret))
      throw new RoomRefusal('removed', 'The host removed you from this room.');
    if (data.locked) throw new RoomRefusal('locked', 'The host has locked this room.');
    if (data.all.length >= capacity) {
      const free = data.all.findLast((seat) => !seat.secret || (!this.isPresent(seat.id) && isFree(seat)));
      if (!free) throw new RoomRefusal('full', `This room is full, with ${capacity} players.`);
      this.drop(free.id);
    }
    const look =
      looks.find(({ colour }) => data.all.every((seat) => seat.look.colour !== colour)) ?? looks[0]!;
    const seat = {
      id: data.nextId++,
      secret: randomBytes(18).toString('base64url'),
      name,
      look,
      awaySince: this.#now(),
    };
    data.all.push(seat);
    return seat;
  }

  /** Their secret no longer opens the room. */
  remove({ id, secret }: Seat): void {
    const data = this.#data;
    if (secret) data.removed = [...data.removed, secret].slice(-REMOVED_REMEMBERED);
    this.drop(id);
  }

  drop(id: number): void {
    this.#data.all = this.all.filter((seat) => seat.id !== id);
  }

  /** Gives up the seats of those who have left, or have been away for this long. */
  dropAway(seconds: number): void {
    this.#data.all = this.all.filter((seat) => this.#secondsAway(seat) < seconds);
  }

  #secondsAway({ secret, awaySince }: Seat): number {
    if (!secret) return Infinity;
    return awaySince === null ? 0 : (this.#now() - awaySince) / 1000;
  }
}
