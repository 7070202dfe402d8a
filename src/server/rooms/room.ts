// The rules of a room: its lobby, the host's powers and its rounds. It knows no sockets, threads or timers.
import * as v from 'valibot';
import { ROOM_LIMITS, ROOM_TIMES, RoomRefusal, type RoomRefusalCode } from '#protocol/limits.ts';
import type { ServerMessage } from '#protocol/messages.ts';
import { OWN_COURSE, type RoomSettings, type RoomState } from '#protocol/room.ts';
import { type ClientMessage, clientMessageSchema, type SeatRequest } from '#protocol/schemas.ts';
import type { ContestHost } from './contests/contest.ts';
import { type AnyContest, openContest, restoreContest } from './contests/index.ts';
import { type Peer, Publisher } from './publisher.ts';
import { changedSettings, chosenCourse, type RoomData } from './room-data.ts';
import { phaseOf, roomState } from './room-state.ts';
import { type Seat, Seats } from './seats.ts';
import type { Simulator } from './simulation/jobs.ts';
import { TokenBucket } from './token-bucket.ts';

export interface RoomSurroundings {
  /** `uploaded` says that the work is on a player's own course. */
  simulator(uploaded: boolean): Simulator;
  now(): number;
  /** For a race's world, or a round's surprises. */
  newSeed(): string;
  save(data: RoomData): Promise<void>;
  refused(code: RoomRefusalCode): void;
  failed(error: unknown): void;
}

const everyone = (): boolean => true;

function readMessage(text: string): ClientMessage {
  try {
    return v.parse(clientMessageSchema, JSON.parse(text), { abortEarly: true });
  } catch {
    throw new RoomRefusal('bad-request');
  }
}

export class GameRoom {
  readonly data: RoomData;
  readonly seats: Seats;
  readonly #around: RoomSurroundings;
  readonly #publisher: Publisher;
  readonly #work: TokenBucket;
  readonly #starts: TokenBucket;
  readonly #allowances = new WeakMap<Peer, Record<'messages' | 'emotes', TokenBucket>>();
  #contest: AnyContest | undefined;
  /** Counts contests, so that what an abandoned one still says is ignored. */
  #epoch = 0;
  #occupiedAt: number;

  /** `data` is new, or was saved by another process. */
  constructor(data: RoomData, around: RoomSurroundings) {
    const { now } = around;
    this.data = data;
    this.#around = around;
    this.#occupiedAt = now();
    this.#work = new TokenBucket(ROOM_LIMITS.work, now);
    this.#starts = new TokenBucket(ROOM_LIMITS.starts, now);
    const state = (): RoomState => roomState(data, this.seats, this.#contest);
    this.#publisher = new Publisher({ now, state, save: () => around.save(data) });
    this.seats = new Seats(data.seats, now);
    for (const seat of this.seats.all) seat.awaySince ??= now();
    if (data.contest) this.#contest = restoreContest(data.contest, this.#contestHost());
  }

  get phase(): RoomState['phase'] {
    return phaseOf(this.#contest);
  }

  get connections(): number {
    return this.#publisher.peers.size;
  }

  /** Whether all have left for good, or nobody has been here for a long time. */
  get isAbandoned(): boolean {
    return (
      this.seats.taken.length === 0 || this.#around.now() - this.#occupiedAt > ROOM_TIMES.emptyRoom * 1000
    );
  }

  /** Gives a seat, and saves it. Throws a `RoomRefusal`. */
  async admit(request: SeatRequest): Promise<Seat> {
    // A late arrival's round has to be simulated too.
    if (this.#work.isEmpty && !this.seats.withSecret(request.secret))
      throw new RoomRefusal('busy', 'This room is over its share of the server.');
    const scoring = (id: number): boolean =>
      this.phase === 'playing' && this.#contest!.scores([id])[0]!.playing;
    const seat = this.seats.admit(
      request,
      ROOM_LIMITS.players[this.data.settings.play],
      ({ id }) => !scoring(id),
    );
    if (!(await this.#publisher.publish())) throw new RoomRefusal('busy', 'The room could not be saved.');
    return seat;
  }

  connect(peer: Peer, id: number): void {
    const seat = this.seats.find(id);
    if (!seat?.secret) {
      this.#dismiss(peer, 'removed');
      return;
    }
    if (this.connections === 0) this.#contest?.resume();
    this.#dismissSeat(id, 'replaced');
    const { now } = this.#around;
    const [messages, emotes] = [
      new TokenBucket(ROOM_LIMITS.messages, now),
      new TokenBucket(ROOM_LIMITS.emotes, now),
    ];
    this.#allowances.set(peer, { messages, emotes });
    this.#publisher.peers.set(peer, id);
    seat.awaySince = null;
    this.#contest?.greet(id);
    void this.#publisher.publish();
  }

  disconnect(peer: Peer): void {
    const seat = this.#seatOf(peer);
    this.#publisher.peers.delete(peer);
    if (seat) seat.awaySince = this.#around.now();
  }

  /** It never throws, whatever the text. */
  receive(peer: Peer, text: string): void {
    const seat = this.#seatOf(peer);
    if (!seat) return;
    try {
      if (!this.#allowances.get(peer)!.messages.take()) throw new RoomRefusal('too-many');
      this.#obey(readMessage(text), seat, peer);
    } catch (error) {
      if (!(error instanceof RoomRefusal)) {
        this.#around.failed(error);
        return;
      }
      this.#around.refused(error.code);
      this.#publisher.sendNow({ type: 'refused', code: error.code }, (id) => id === seat.id);
      if (error.code === 'too-many') this.#hangUp(peer);
    }
  }

  /** Throws a `RoomRefusal`. */
  async setOwnCourse(secret: string, file: unknown): Promise<void> {
    const requireHost = (): void => this.#requireHost(this.seats.withSecret(secret), { between: true });
    requireHost();
    const checked = await this.#around.simulator(true).course(file);
    if ('refusal' in checked) throw new RoomRefusal(checked.refusal, checked.message);
    requireHost();
    this.data.ownCourse = checked.course;
    this.#configure({ course: OWN_COURSE, firstHole: 0, holes: checked.course.holes.length });
    await this.#publisher.publish();
  }

  /** Called several times a second. A round stands still while nobody is connected. */
  update(): void {
    if (this.connections > 0) {
      this.#occupiedAt = this.#around.now();
      if (this.phase === 'lobby') this.seats.dropAway(ROOM_TIMES.seatKept);
      try {
        this.#contest?.update();
      } catch (error) {
        this.#abandonRound(error);
      }
    }
    void this.#publisher.publish();
  }

  /** Ends the room in this process. Its players connect again, to wherever it goes on. */
  close(): void {
    this.#epoch++;
    for (const peer of [...this.#publisher.peers.keys()]) this.#hangUp(peer);
  }

  #obey(message: ClientMessage, seat: Seat, peer: Peer): void {
    const contest = this.#contest;
    const { id } = seat;
    const publisher = this.#publisher;
    switch (message.type) {
      case 'ping':
        publisher.sendNow({ type: 'pong', now: this.#around.now() }, (other) => other === id);
        return;
      case 'emote':
        if (this.#allowances.get(peer)!.emotes.take()) publisher.sendNow({ ...message, seat: id }, everyone);
        return;
      case 'aim':
        if (contest?.round.turn === id) publisher.sendNow({ ...message, seat: id }, (other) => other !== id);
        return;
      case 'play':
        contest?.play(id, message);
        return;
      case 'ready':
        if (message.round === contest?.data.number) contest.ready(id);
        break;
      case 'profile':
        Object.assign(seat, { name: message.name ?? seat.name, look: message.look ?? seat.look });
        break;
      case 'leave':
        seat.secret = '';
        this.#hangUp(peer);
        if (!contest) this.seats.drop(id);
        break;
      default:
        this.#requireHost(seat, { between: message.type === 'start' || message.type === 'settings' });
        this.#obeyHost(message, seat);
    }
    void publisher.publish();
  }

  #obeyHost(message: ClientMessage, host: Seat): void {
    if (message.type === 'settings') this.#configure(message.settings);
    else if (message.type === 'lock') this.data.seats.locked = message.locked;
    else if (message.type === 'start') this.#start();
    else if (message.type === 'lobby') this.#endRound();
    else if (message.type === 'remove') {
      const seat = this.seats.find(message.seat);
      if (!seat || seat === host) return;
      this.#dismissSeat(seat.id, 'removed');
      this.seats.remove(seat);
    }
  }

  #requireHost(seat: Seat | undefined, { between }: { between: boolean }): void {
    if (seat?.id !== this.seats.host) throw new RoomRefusal('not-host', 'Only the host can do that.');
    if (between && this.phase === 'playing') throw new RoomRefusal('wrong-moment', 'A round is in play.');
  }

  #configure(change: Partial<RoomSettings>): void {
    const settings = changedSettings(this.data, change);
    if (this.seats.taken.length > ROOM_LIMITS.players[settings.play])
      throw new RoomRefusal('too-many-players');
    this.data.settings = settings;
  }

  #start(): void {
    const { data } = this;
    if (this.#work.isEmpty || !this.#starts.take()) throw new RoomRefusal('busy');
    this.#endRound();
    const plan = {
      number: ++data.rounds,
      nextMatch: data.matches,
      settings: data.settings,
      course: chosenCourse(data),
    };
    this.#contest = openContest(plan, this.#contestHost());
    data.contest = this.#contest.data;
  }

  #endRound(): void {
    const { data } = this;
    this.#epoch++;
    data.matches = data.contest?.nextMatch ?? data.matches;
    data.contest = null;
    this.#contest = undefined;
    this.seats.dropAway(ROOM_TIMES.seatKept);
  }

  /** A round that the server cannot simulate goes back to the lobby, and nothing else is harmed. */
  #abandonRound(error: unknown): void {
    this.#around.failed(error);
    this.#endRound();
    this.#publisher.send({ type: 'refused', code: 'busy' }, everyone);
  }

  #contestHost(): ContestHost {
    const epoch = this.#epoch;
    const { simulator, now, newSeed } = this.#around;
    const { play, course } = this.data.settings;
    return {
      seats: this.seats,
      simulator: simulator(play !== 'race' && course === OWN_COURSE),
      now,
      newSeed,
      isOverworked: () => epoch !== this.#epoch || this.#work.isEmpty,
      worked: (seconds) => this.#work.spend(seconds),
      send: (message, to) => epoch === this.#epoch && this.#publisher.send(message, to),
      failed: (error) => epoch === this.#epoch && this.#abandonRound(error),
    };
  }

  #seatOf(peer: Peer): Seat | undefined {
    return this.seats.find(this.#publisher.peers.get(peer) ?? -1);
  }

  #dismissSeat(id: number, code: RoomRefusalCode): void {
    for (const [peer, seat] of this.#publisher.peers) if (seat === id) this.#dismiss(peer, code);
  }

  #dismiss(peer: Peer, code: RoomRefusalCode): void {
    peer.send(JSON.stringify({ type: 'dismissed', code } satisfies ServerMessage));
    this.#hangUp(peer);
  }

  #hangUp(peer: Peer): void {
    this.disconnect(peer);
    peer.close();
  }
}
