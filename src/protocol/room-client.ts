// A seat in a room, for the browser and the bots alike. It keeps the room's state and matches, and keeps connected.
import type { Claim, PathPoint } from '#sim/replay/format.ts';
import type { Dial, RoomConnection } from './connection.ts';
import { ROOM_VERSION, RoomRefusal, type RoomRefusalCode } from './limits.ts';
import { MatchFeed } from './match-feed.ts';
import { type MatchHeader, type PathPiece, type ServerMessage, unpackPath } from './messages.ts';
import { applyPatch } from './patch.ts';
import type { Emote, RoomPlayer, RoomState } from './room.ts';
import type { ClientMessage, SeatRequest } from './schemas.ts';
import { ServerClock } from './server-clock.ts';

/** Without a code it makes a new room. */
export type RoomEntry = Omit<SeatRequest, 'version'> & { readonly code?: string };

/** A rival's stroke. Its points have the ticks of that rival's hole, and go on growing until it has an ending. */
export interface RivalStroke {
  readonly seat: number;
  readonly hole: number;
  readonly points: PathPoint[];
  ending: PathPiece['ending'];
}

interface RoomEvents {
  /** `state`, `connection` or `feeds` has changed. */
  change(): void;
  /** The server's log is not what this feed's match played. Make the match again, and step it to `through`. */
  conflict(feed: MatchFeed): void;
  stroke(stroke: RivalStroke): void;
  aim(seat: number, heading: number, power: number): void;
  emote(seat: number, emote: Emote): void;
  refused(code: RoomRefusalCode): void;
}

const PING_INTERVAL = 2000;
/** A connection is given up after this many pings in a row have gone unanswered. */
const SILENT_PINGS = 4;
const RETRY_DELAYS = [0, 300, 600, 1000];
/** These may pass, so they are no reason to stop trying. */
const PASSING: readonly RoomRefusalCode[] = ['unreachable', 'busy', 'too-many'];

export class RoomClient {
  state!: RoomState;
  /** This player's `id`. */
  seat = -1;
  /** Given as `secret`, it returns to this seat. */
  secret = '';
  connection: 'connected' | 'reconnecting' | 'closed' = 'reconnecting';
  /** Why the server closed it. */
  closedBy: RoomRefusalCode | undefined;
  /** The round's matches that this seat plays or watches, oldest first. */
  feeds: readonly MatchFeed[] = [];
  bytesReceived = 0;
  readonly #dial: Dial;
  readonly #entry: RoomEntry;
  readonly #clock = new ServerClock();
  readonly #listeners = new Set<Partial<RoomEvents>>();
  readonly #strokes = new Map<number, RivalStroke>();
  #link: RoomConnection | undefined;
  /** Counts connections, so that what a lost one still says is ignored. */
  #attempt = 0;
  #feedsRound = 0;
  #readyFor = 0;
  #silentPings = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  private constructor(dial: Dial, entry: RoomEntry) {
    this.#dial = dial;
    this.#entry = entry;
  }

  /** Resolves once the state has arrived. Rejects with a `RoomRefusal`. */
  static async enter(dial: Dial, entry: RoomEntry): Promise<RoomClient> {
    const client = new RoomClient(dial, entry);
    await client.#connect(entry);
    return client;
  }

  get me(): RoomPlayer | undefined {
    return this.state.players.find(({ id }) => id === this.seat);
  }

  get isHost(): boolean {
    return this.state.host === this.seat;
  }

  /** The match that this seat plays. In turns, a late arrival has none, and watches the last of `feeds`. */
  get feed(): MatchFeed | undefined {
    return this.feeds.findLast(({ player }) => player >= 0);
  }

  /** The finished matches that this seat played, or else the last that it watched. In turns, each line-up has one. */
  claims(): Claim[] {
    const own = this.feeds.filter(({ player }) => player >= 0);
    return (own.length > 0 ? own : this.feeds.slice(-1)).flatMap((feed) => feed.claim() ?? []);
  }

  serverNow(): number {
    return this.#clock.now();
  }

  /** The listener is called until the returned function is. */
  listen(listener: Partial<RoomEvents>): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Says whether it went out. Nothing is kept for later, except `ready` and the commands of a feed. */
  send(message: ClientMessage): boolean {
    if (message.type === 'ready') this.#readyFor = message.round;
    if (this.connection === 'connected') this.#link!.send(message);
    return this.connection === 'connected';
  }

  /** Makes a course the room's. It is the host's to do. Rejects with a `RoomRefusal`. */
  async uploadCourse(course: unknown): Promise<void> {
    if (this.connection !== 'connected') throw new RoomRefusal('unreachable');
    await this.#link!.uploadCourse(course);
  }

  /** Gives the seat up for good. */
  leave(): void {
    this.send({ type: 'leave' });
    this.close();
  }

  /** Disconnects, and keeps the seat. */
  close(): void {
    if (this.connection === 'closed') return;
    for (const feed of this.feeds) feed.flush();
    this.#hangUp();
    this.connection = 'closed';
    this.#emit('change');
  }

  #emit<Name extends keyof RoomEvents>(name: Name, ...values: Parameters<RoomEvents[Name]>): void {
    for (const listener of [...this.#listeners])
      Reflect.apply(listener[name] ?? (() => {}), listener, values);
  }

  #hangUp(): void {
    this.#attempt++;
    clearTimeout(this.#timer);
    this.#link?.close();
    this.#link = undefined;
  }

  async #connect({ code, ...request }: RoomEntry): Promise<void> {
    const attempt = ++this.#attempt;
    const early: ServerMessage[] = [];
    await new Promise<void>((resolve, reject) => {
      let welcomed = false;
      const lost = (): void => {
        if (attempt !== this.#attempt) return;
        this.#hangUp();
        if (welcomed) this.#reconnect(0);
        else reject(new RoomRefusal('unreachable', 'The connection was lost.'));
      };
      const take = (message: ServerMessage): void => {
        if (message.type === 'welcome') {
          welcomed = true;
          this.#keepAlive(lost);
          resolve();
        } else if (message.type === 'dismissed') reject(new RoomRefusal(message.code));
        this.#receive(message);
      };
      const received = (message: ServerMessage, bytes: number): void => {
        if (attempt !== this.#attempt) return;
        this.bytesReceived += bytes;
        this.#silentPings = 0;
        if (this.#link) take(message);
        else early.push(message);
      };
      this.#timer = setTimeout(lost, 2 * SILENT_PINGS * PING_INTERVAL);
      this.#dial(code, { ...request, version: ROOM_VERSION }, { received, closed: lost }).then(
        (link) => {
          if (attempt !== this.#attempt) return link.close();
          this.#link = link;
          this.secret = link.secret;
          early.forEach(take);
        },
        (error: unknown) => {
          if (attempt !== this.#attempt) return;
          this.#hangUp();
          reject(error);
        },
      );
    });
  }

  /** Pings are counted and not timed, so a page that was frozen for a while does not blame the connection. */
  #keepAlive(lost: () => void): void {
    const waiting = new Map(this.feeds.map((feed) => [feed, feed.pending[0]]));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (this.#silentPings++ >= SILENT_PINGS) return lost();
      this.#keepAlive(lost);
      this.send({ type: 'ping' });
      for (const [feed, oldest] of waiting) {
        if (oldest && oldest === feed.pending[0]) feed.resend();
        else feed.flush();
      }
    }, PING_INTERVAL);
  }

  #reconnect(failures: number): void {
    const { name, look } = this.me ?? { name: this.#entry.name, look: this.#entry.looks[0]! };
    const entry = { code: this.state.code, secret: this.secret, name, looks: [look] };
    this.#timer = setTimeout(() => {
      this.#connect(entry).catch(({ code = 'unreachable' }: RoomRefusal) => {
        if (PASSING.includes(code)) this.#reconnect(failures + 1);
        else this.#dismiss(code);
      });
    }, RETRY_DELAYS[failures] ?? RETRY_DELAYS.at(-1));
    if (this.connection === 'reconnecting') return;
    this.connection = 'reconnecting';
    this.#emit('change');
  }

  #dismiss(code: RoomRefusalCode): void {
    this.closedBy = code;
    this.close();
  }

  #receive(message: ServerMessage): void {
    switch (message.type) {
      case 'pong':
        this.#clock.hear(message.now);
        return;
      case 'welcome':
        this.#clock.hear(message.now);
        this.seat = message.seat;
        this.connection = 'connected';
        if (this.#readyFor > 0) this.send({ type: 'ready', round: this.#readyFor });
        for (const feed of this.feeds) feed.resend();
        this.#setState(message.state);
        return;
      case 'patch':
        this.#setState(applyPatch(this.state, message.patch));
        return;
      case 'match':
        this.#addFeed(message.round, message.header, message.player);
        return;
      case 'log':
        this.feeds.find(({ header }) => header.id === message.match)?.receive(message);
        return;
      case 'path':
        this.#addPath(message.seat, message);
        return;
      case 'aim':
        this.#emit('aim', message.seat, message.heading, message.power);
        return;
      case 'emote':
        this.#emit('emote', message.seat, message.emote);
        return;
      case 'refused':
        this.#emit('refused', message.code);
        return;
      case 'dismissed':
        this.#dismiss(message.code);
        return;
    }
  }

  #setState(state: RoomState): void {
    this.state = state;
    if (state.round?.number !== this.#feedsRound && this.feeds.length > 0) this.feeds = [];
    this.#emit('change');
  }

  /** A patch follows each new match, and announces it. */
  #addFeed(round: number, header: MatchHeader, player: number): void {
    if (round !== this.#feedsRound) this.feeds = [];
    this.#feedsRound = round;
    if (this.feeds.some((feed) => feed.header.id === header.id)) return;
    const feed = new MatchFeed(header, player, {
      send: (message) => this.send(message),
      conflict: (wrong) => this.#emit('conflict', wrong),
    });
    this.feeds = [...this.feeds, feed];
  }

  #addPath(seat: number, { hole, starts, points, ending }: PathPiece): void {
    const earlier = this.#strokes.get(seat);
    const goesOn = !starts && earlier && !earlier.ending;
    const stroke: RivalStroke = goesOn ? earlier : { seat, hole, points: [], ending };
    stroke.points.push(...unpackPath(points));
    stroke.ending = ending;
    this.#strokes.set(seat, stroke);
    if (stroke !== earlier) this.#emit('stroke', stroke);
  }
}
