// Carries a room's messages over Colyseus, which no other file of the server knows. Its public matchmaking routes
// are not mounted: a seat is reserved here, once our own route has granted it.
import type { IncomingMessage, Server } from 'node:http';
import { type Client, Server as Colyseus, matchMaker, Protocol, Room } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { ROOM_LIMITS } from '#protocol/limits.ts';
import type { ServerServices } from '#server/services.ts';
import type { Peer } from './publisher.ts';
import type { GameRoom } from './room.ts';

const ROOM_TYPE = 'birdie';
/** Colyseus's own code would tell the client that it had left on purpose. */
const CLOSE_CODE = 4100;

class SocketRoom extends Room {
  game!: GameRoom;
  log!: ServerServices['log'];
  override autoDispose = false;
  override patchRate = 0;
  private readonly peers = new WeakMap<Client, Peer>();

  override onCreate(): void {
    // Colyseus parses a frame before any handler sees it, and a broken one can throw there and end the process. So
    // only its handshake is left to it, and all other frames count against the sender's allowance.
    const handshake: (client: Client, frame: Buffer) => void = Reflect.get<object, string>(
      this,
      '_onMessage',
    ).bind(this);
    const greeted = new WeakSet<Client>();
    Reflect.set(this, '_onMessage', (client: Client, frame: Buffer) => {
      if (frame[0] === Protocol.JOIN_ROOM && !greeted.has(client)) {
        greeted.add(client);
        handshake(client, frame);
      } else this.game.receive(this.peers.get(client)!, frame.toString('utf8', 2));
    });
  }

  override onJoin(client: Client, { seat }: { seat: number }): void {
    const peer: Peer = {
      send: (text) => client.sendBytes(0, Buffer.from(text)),
      close: () => client.leave(CLOSE_CODE),
    };
    this.peers.set(client, peer);
    this.game.connect(peer, seat);
  }

  override onLeave(client: Client): void {
    this.game.disconnect(this.peers.get(client)!);
  }

  override onUncaughtException(error: Error): void {
    this.log.error({ err: error, room: this.game.data.code }, 'socket failed');
  }
}

/** Colyseus's transport expects to own its HTTP server, and to be there before that listens. */
class Transport extends WebSocketTransport {
  /** Without the HTTP server, Colyseus cannot mount its routes on it. */
  start(): void {
    Reflect.deleteProperty(this, 'server');
    this.autoTerminateUnresponsiveClients(this.pingIntervalMS, this.pingMaxRetries);
  }

  stop(): void {
    clearInterval(this.pingInterval);
    for (const socket of this.wss.clients) socket.terminate();
    this.wss.close();
  }
}

export interface RoomSockets {
  /** What the client opens its socket with. It is good for one connection, within a few seconds. */
  reserve(room: GameRoom, seat: number): Promise<unknown>;
  release(room: GameRoom): void;
  close(): void;
}

/** `http` is already listening. */
export function openSockets(http: Server, services: ServerServices): RoomSockets {
  const transport = new Transport({
    server: http,
    maxPayload: ROOM_LIMITS.messageBytes,
    verifyClient: ({ req }: { req: IncomingMessage }) => services.allowsOrigin(req),
  });
  transport.start();
  new Colyseus({ transport, logger: services.log, gracefullyShutdown: false }).define(ROOM_TYPE, SocketRoom);
  const carriers = new WeakMap<GameRoom, Promise<SocketRoom>>();

  async function carry(game: GameRoom): Promise<SocketRoom> {
    const { roomId } = await matchMaker.createRoom(ROOM_TYPE, {});
    return Object.assign(matchMaker.getLocalRoomById(roomId) as SocketRoom, { game, log: services.log });
  }

  return {
    async reserve(room, seat) {
      if (!carriers.has(room)) carriers.set(room, carry(room));
      const { listing } = await carriers.get(room)!;
      const { sessionId } = await matchMaker.reserveSeatFor(listing, { seat });
      return { sessionId, room: { name: ROOM_TYPE, roomId: listing.roomId, processId: listing.processId } };
    },
    release: (room) => void carriers.get(room)?.then((carrier) => carrier.disconnect(CLOSE_CODE)),
    close: () => transport.stop(),
  };
}
