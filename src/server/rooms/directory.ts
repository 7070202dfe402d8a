// The rooms of one process: it makes them, finds them by code, takes over those of a process that has gone, and
// ends them.
import { randomInt } from 'node:crypto';
import { ROOM_LIMITS, RoomRefusal } from '#protocol/limits.ts';
import { CODE_LENGTH, CODE_LETTERS, type RoomSettings } from '#protocol/room.ts';
import { GameRoom, type RoomSurroundings } from './room.ts';
import { joinRoomParts, newRoomData, type RoomData, splitRoom } from './room-data.ts';
import type { RoomStore } from './store.ts';

export interface DirectoryOptions {
  readonly store: RoomStore;
  surroundings(code: string): Omit<RoomSurroundings, 'save'>;
  opened?(room: GameRoom, restored: boolean): void;
  closed?(room: GameRoom): void;
}

type Found = GameRoom | { readonly elsewhere: string } | undefined;

export class RoomDirectory {
  readonly rooms = new Map<string, GameRoom>();
  readonly #options: DirectoryOptions;
  /** The address that made each room. */
  readonly #makers = new Map<string, string>();
  readonly #claims = new Map<string, Promise<Found>>();
  #closed = false;

  constructor(options: DirectoryOptions) {
    this.#options = options;
  }

  /** The room is empty, and ends at the next update unless a player has been admitted. Throws a `RoomRefusal`. */
  async create(settings: Partial<RoomSettings> | undefined, maker: string): Promise<GameRoom> {
    const { openRooms } = ROOM_LIMITS;
    const code = Array.from({ length: CODE_LENGTH }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join(
      '',
    );
    const data = newRoomData(code, settings);
    const requireSpace = (): void => {
      this.#requireSpace();
      if ([...this.#makers.values()].filter((other) => other === maker).length >= openRooms)
        throw new RoomRefusal('too-many', `One address may have ${openRooms} rooms open at once.`);
    };
    requireSpace();
    if (!(await this.#options.store.reserve(code)) || this.rooms.has(code))
      return this.create(settings, maker);
    // Other requests may have been granted in the meantime.
    requireSpace();
    this.#makers.set(code, maker);
    return this.#open(data, false);
  }

  /** A room's players all come back at once when its process dies, and share one claim. */
  find(code: string): Promise<Found> {
    const room = this.rooms.get(code);
    if (room) return Promise.resolve(room);
    const claim = this.#claims.get(code) ?? this.#claim(code).finally(() => this.#claims.delete(code));
    this.#claims.set(code, claim);
    return claim;
  }

  update(): void {
    for (const [code, room] of this.rooms) {
      if (!room.isAbandoned) room.update();
      else {
        this.#close(room);
        // If this fails, the saved room expires by itself.
        this.#options.store.delete(code).catch(() => {});
      }
    }
  }

  /** All that players were told has been saved, so handing a room on is only letting go of it. */
  async close(): Promise<void> {
    this.#closed = true;
    await this.#options.store.close();
    for (const room of this.rooms.values()) this.#close(room);
  }

  #requireSpace(): void {
    if (this.#closed || this.rooms.size >= ROOM_LIMITS.roomsPerProcess)
      throw new RoomRefusal('busy', 'The server has no space for another room.');
  }

  async #claim(code: string): Promise<Found> {
    if (this.#closed) this.#requireSpace();
    const claim = await this.#options.store.claim(code);
    if (!claim || 'elsewhere' in claim) return claim;
    const data = joinRoomParts(claim.parts);
    if (this.#closed) this.#requireSpace();
    return data && this.#open(data, true);
  }

  #open(data: RoomData, restored: boolean): GameRoom {
    const { store, surroundings, opened } = this.#options;
    const { code } = data;
    let saved = new Map<string, unknown>(restored ? splitRoom(data) : []);
    const save = async (): Promise<void> => {
      if (this.#closed || this.rooms.get(code) !== room) throw new Error('the room has closed');
      if (!store.durable) return;
      const parts = splitRoom(data);
      const changes = [...new Set([...saved.keys(), ...parts.keys()])]
        .filter((key) => saved.get(key) !== parts.get(key))
        .map((key) => [key, parts.has(key) ? JSON.stringify(parts.get(key)) : ''] as const);
      const outcome = await store.save(code, changes);
      saved = outcome === 'saved' ? parts : new Map();
      if (outcome === 'saved') return;
      if (outcome === 'taken' || !(await store.reserve(code))) this.#close(room);
      throw new Error(`the saved room is ${outcome}`);
    };
    const room = new GameRoom(data, { ...surroundings(code), save });
    this.rooms.set(code, room);
    opened?.(room, restored);
    return room;
  }

  #close(room: GameRoom): void {
    const { code } = room.data;
    if (this.rooms.get(code) !== room) return;
    this.rooms.delete(code);
    this.#makers.delete(code);
    room.close();
    this.#options.closed?.(room);
  }
}
