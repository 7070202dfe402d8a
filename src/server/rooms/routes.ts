// The HTTP side of rooms: a new room, a seat in one, and the host's own course.
import * as v from 'valibot';
import { ROOM_LIMITS, ROOM_VERSION, RoomRefusal, type RoomRefusalCode } from '#protocol/limits.ts';
import type { SeatAnswer } from '#protocol/messages.ts';
import { readRoomCode } from '#protocol/room.ts';
import { courseUploadSchema, type SeatRequest, seatRequestSchema } from '#protocol/schemas.ts';
import { type ApiRequest, type ApiRoute, HttpRefusal, readJsonBody } from '#server/http.ts';
import type { ServerServices } from '#server/services.ts';
import { isRecord } from '#sim/files/format.ts';
import type { RoomDirectory } from './directory.ts';
import { GameRoom } from './room.ts';
import type { RoomSockets } from './sockets.ts';

const STATUSES: Partial<Record<RoomRefusalCode, number>> = {
  'bad-request': 400,
  'bad-course': 400,
  'unknown-course': 400,
  'not-host': 403,
  locked: 403,
  removed: 403,
  'unknown-code': 404,
  'too-large': 413,
  'too-many': 429,
  busy: 503,
};

function parse<Output>(schema: v.GenericSchema<unknown, Output>, body: unknown): Output {
  const { success, output, issues } = v.safeParse(schema, body, { abortEarly: true });
  if (success) return output;
  throw new RoomRefusal('bad-request', `The request is wrong at "${v.getDotPath(issues[0]) ?? 'its top'}".`);
}

/** The version comes first, since another version's request may have any form. */
async function readSeatRequest({ message }: ApiRequest): Promise<SeatRequest> {
  const body = await readJsonBody(message, ROOM_LIMITS.messageBytes);
  if (isRecord(body) && 'version' in body && body.version !== ROOM_VERSION)
    throw new RoomRefusal(
      'version',
      `This server runs version ${ROOM_VERSION} of the rules. Reload the game.`,
    );
  return parse(seatRequestSchema, body);
}

function route(path: RegExp, handle: ApiRoute['handle']): ApiRoute {
  const refuse = (error: unknown): never => {
    if (!(error instanceof RoomRefusal)) throw error;
    throw new HttpRefusal(STATUSES[error.code] ?? 409, error.code, error.message);
  };
  return { method: 'POST', path, handle: (request) => handle(request).catch(refuse) };
}

export function roomRoutes(
  directory: RoomDirectory,
  sockets: RoomSockets,
  services: ServerServices,
): ApiRoute[] {
  const joins = services.limiter('requests for a seat', ROOM_LIMITS.joins);
  const wrongCodes = services.limiter('wrong codes', ROOM_LIMITS.wrongCodes);
  const uploads = services.limiter('uploads', ROOM_LIMITS.uploads);

  async function seat(room: GameRoom, request: SeatRequest): Promise<SeatAnswer> {
    const { id, secret } = await room.admit(request);
    return { code: room.data.code, secret, reservation: await sockets.reserve(room, id) };
  }

  /**
   * Past its limit on wrong codes, an address is refused right ones too, or it could go on guessing. A seat's
   * secret still opens that seat.
   */
  async function find({ params, address }: ApiRequest, secret?: string): Promise<GameRoom | SeatAnswer> {
    const code = readRoomCode(params.code!);
    const found = code && (await directory.find(code));
    if (found instanceof GameRoom && found.seats.withSecret(secret)) return found;
    if (found) return wrongCodes.check(address).then(() => found);
    await wrongCodes.take(address);
    throw new RoomRefusal('unknown-code', 'No room has that code.');
  }

  return [
    route(/^rooms$/, async (request) => {
      await joins.take(request.address);
      const body = await readSeatRequest(request);
      return seat(await directory.create(body.settings, request.address), body);
    }),
    route(/^rooms\/(?<code>[^/]*)\/seats$/, async (request) => {
      await joins.take(request.address);
      const body = await readSeatRequest(request);
      const found = await find(request, body.secret);
      return found instanceof GameRoom ? seat(found, body) : found;
    }),
    route(/^rooms\/(?<code>[^/]*)\/course$/, async (request) => {
      await uploads.take(request.address);
      const body = await readJsonBody(request.message, ROOM_LIMITS.courseBytes);
      const { secret, course } = parse(courseUploadSchema, body);
      const found = await find(request, secret);
      if (!(found instanceof GameRoom))
        throw new RoomRefusal('busy', 'The room has moved to another process.');
      await found.setOwnCourse(secret, course);
      return {};
    }),
  ];
}
