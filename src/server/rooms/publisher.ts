// Saves a room, and only then tells its players. So whatever a player has been told survives the process.
import type { ServerMessage } from '#protocol/messages.ts';
import { patchBetween } from '#protocol/patch.ts';
import type { RoomState } from '#protocol/room.ts';

/** One connection. */
export interface Peer {
  send(text: string): void;
  close(): void;
}

export interface PublishedRoom {
  now(): number;
  state(): RoomState;
  /** Takes its copy of the room before it first waits. It rejects if the room could not be saved. */
  save(): Promise<void>;
}

/** A quiet room is saved this often all the same, so that its copy does not expire. */
const SAVE_INTERVAL = 60_000;

export class Publisher {
  /** The seat of each connection. */
  readonly peers = new Map<Peer, number>();
  readonly #room: PublishedRoom;
  readonly #welcomed = new WeakSet<Peer>();
  #outbox: { readonly text: string; readonly to: readonly Peer[] }[] = [];
  #published: RoomState | undefined;
  #savedAt = -Infinity;
  #running: Promise<boolean> = Promise.resolve(true);
  #next: Promise<boolean> | undefined;

  constructor(room: PublishedRoom) {
    this.#room = room;
  }

  /** For a message that tells of no change to the room. */
  sendNow(message: ServerMessage, to: (seat: number) => boolean): void {
    const text = JSON.stringify(message);
    for (const peer of this.#peersOf(to)) peer.send(text);
  }

  send(message: ServerMessage, to: (seat: number) => boolean): void {
    this.#outbox.push({ text: JSON.stringify(message), to: this.#peersOf(to) });
    void this.publish();
  }

  /** Says whether the room was saved. All the changes that come during one save share the next. */
  publish(): Promise<boolean> {
    this.#next ??= this.#running.then(() => {
      this.#next = undefined;
      this.#running = this.#publish();
      return this.#running;
    });
    return this.#next;
  }

  #peersOf(to: (seat: number) => boolean): Peer[] {
    return [...this.peers].filter(([, seat]) => to(seat)).map(([peer]) => peer);
  }

  async #publish(): Promise<boolean> {
    const room = this.#room;
    const { length } = this.#outbox;
    const peers = [...this.peers];
    let state: RoomState;
    let patch: ReturnType<typeof patchBetween>;
    try {
      state = room.state();
      patch = patchBetween(this.#published, state);
      if (length > 0 || patch || room.now() - this.#savedAt > SAVE_INTERVAL) {
        await room.save();
        this.#savedAt = room.now();
      }
    } catch {
      // Nothing is sent, and the room's next update tries again.
      return false;
    }
    this.#published = state;
    for (const { text, to } of this.#outbox.splice(0, length))
      for (const peer of to) this.#deliver(peer, text);
    const text = patch && JSON.stringify({ type: 'patch', patch } satisfies ServerMessage);
    for (const [peer, seat] of peers) {
      if (!this.#welcomed.has(peer))
        this.#deliver(
          peer,
          JSON.stringify({ type: 'welcome', now: room.now(), seat, state } satisfies ServerMessage),
        );
      else if (text) this.#deliver(peer, text);
      this.#welcomed.add(peer);
    }
    return true;
  }

  #deliver(peer: Peer, text: string): void {
    if (this.peers.has(peer)) peer.send(text);
  }
}
