// The client's way to the server: a request by HTTP for a seat, and then a socket. Only this file knows Colyseus.
import { Client, type SeatReservation } from 'colyseus.js';
import type { RefusalBody } from './config.ts';
import { ROOM_REFUSALS, RoomRefusal } from './limits.ts';
import type { SeatAnswer, ServerMessage } from './messages.ts';
import type { ClientMessage, SeatRequest } from './schemas.ts';

export interface RoomConnection {
  readonly code: string;
  readonly secret: string;
  send(message: ClientMessage): void;
  uploadCourse(course: unknown): Promise<void>;
  close(): void;
}

export interface ConnectionListener {
  received(message: ServerMessage, bytes: number): void;
  closed(): void;
}

/** Joins the room with this code, or makes a new one. Rejects with a `RoomRefusal`. */
export type Dial = (
  code: string | undefined,
  request: SeatRequest,
  listener: ConnectionListener,
) => Promise<RoomConnection>;

/** In milliseconds. An upload may be large, and is answered only once each of its holes has been checked. */
const TIMEOUTS = { seat: 8000, upload: 60_000 };

async function post<Answer>(
  server: URL,
  path: string,
  body: object,
  timeout = TIMEOUTS.seat,
): Promise<Answer> {
  const response = await fetch(new URL(`api/${path}`, server), {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(timeout),
  }).catch(() => undefined);
  const answer: unknown = await response?.json().catch(() => undefined);
  if (response?.ok && answer) return answer as Answer;
  const { error, message } = (answer ?? {}) as Partial<RefusalBody>;
  const code = ROOM_REFUSALS.find((known) => known === error);
  if (code) throw new RoomRefusal(code, message);
  if (response?.status === 413) throw new RoomRefusal('too-large', 'The request is too large.');
  throw new RoomRefusal('unreachable', `No server with rooms answers at ${server}`);
}

/** A process's public address is `host[:port][/path]`, or only a path. */
function addressOf(elsewhere: string, server: URL): URL {
  const hasBase = elsewhere.startsWith('/') || /^https?:\/\//.test(elsewhere);
  return new URL(`${hasBase ? '' : '//'}${elsewhere}`.replace(/\/?$/, '/'), server);
}

/** `server` is the address of the site, ending in a slash. */
export function dialServer(server: URL): Dial {
  return async (wanted, request, listener) => {
    const path = wanted ? `rooms/${encodeURIComponent(wanted)}/seats` : 'rooms';
    let home = server;
    let answer = await post<SeatAnswer>(home, path, request);
    if ('elsewhere' in answer) {
      home = addressOf(answer.elsewhere, server);
      answer = await post<SeatAnswer>(home, path, request);
    }
    if ('elsewhere' in answer) throw new RoomRefusal('unreachable', 'The room is moving to another process.');
    const { code, secret, reservation } = answer;
    const room = await new Client(home.href)
      .consumeSeatReservation(reservation as SeatReservation)
      .catch(() => {
        throw new RoomRefusal('unreachable', `No socket could be opened to ${home}`);
      });
    const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
    room.onMessage(0, (bytes: Uint8Array) =>
      listener.received(JSON.parse(decoder.decode(bytes)), bytes.length),
    );
    room.onLeave(() => listener.closed());
    return {
      code,
      secret,
      send(message) {
        if (room.connection.isOpen) room.sendBytes(0, encoder.encode(JSON.stringify(message)));
      },
      uploadCourse: (course) => post(home, `rooms/${code}/course`, { secret, course }, TIMEOUTS.upload),
      close: () => room.connection.close(),
    };
  };
}
