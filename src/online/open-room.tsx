// The `#/room/…` addresses. One connection outlasts the screens that it is shown on: the lobby, and each round.
import { lastingStatus } from '#platform/lasting-status.ts';
import type { Route, Screen, Services } from '#platform/screen.ts';
import { findServer } from '#protocol/config.ts';
import { dialServer } from '#protocol/connection.ts';
import { RoomRefusal } from '#protocol/limits.ts';
import { type RoomPlay, readRoomCode } from '#protocol/room.ts';
import { RoomClient } from '#protocol/room-client.ts';
import { linkTo } from '#ui/link-field.tsx';
import { CodeDialog, RefusalDialog } from './entrance.tsx';
import { RoomLobby } from './lobby/lobby.tsx';
import { playerName } from './player-name.ts';
import type { RoomObstacle } from './refusals.ts';
import { NEW_ROOM, roomAddress, settingsIn } from './room-address.ts';
import type { RoomGame, RoomLooks } from './room-game.ts';
import { inRoom, roundOf } from './room-screen.tsx';
import { RoomSession } from './room-session.ts';
import { keepSeatSecret, seatSecret } from './seats.ts';

/** What the app gives a room, which knows no game itself. */
export interface RoomParts {
  readonly looks: RoomLooks;
  loadGame(play: RoomPlay): Promise<RoomGame>;
  /** A scene for the lobby to stand in front of. */
  openBackdrop(services: Services, name: string, overlay: Screen['overlay']): Promise<Screen>;
}

let current: RoomSession | undefined;

/** The seat is kept, so that Back or Forward returns to it. */
function disconnect(): void {
  current?.client.close();
  current = undefined;
  lastingStatus.delete('room');
}

async function connect(
  services: Services,
  route: Route,
  looks: RoomLooks,
): Promise<RoomSession | RoomObstacle> {
  const { saves, showAddress } = services;
  const { hash } = location;
  const isNew = route.parts[0]!.toLowerCase() === NEW_ROOM;
  const settings = isNew ? settingsIn(route.query) : undefined;
  const code = readRoomCode(route.parts[0]!);
  const server = await findServer(document.baseURI);
  if (server.missing) return server.missing;
  if (!isNew && !code) return 'unknown-code';
  const entry = { code, settings, secret: code && seatSecret(code), name: playerName(saves) };
  try {
    const client = await RoomClient.enter(dialServer(new URL(server.url)), {
      ...entry,
      looks: looks.preferred(saves),
    });
    keepSeatSecret(client.state.code, client.secret);
    const address = roomAddress(client.state.code);
    // The player may have gone elsewhere meanwhile.
    if (location.hash === hash) showAddress(address);
    return new RoomSession(
      services,
      client,
      looks,
      server.networkUrl ? server.networkUrl + address : linkTo(address),
    );
  } catch (error) {
    if (error instanceof RoomRefusal) return error.code;
    throw error;
  }
}

async function openSession(session: RoomSession, parts: RoomParts): Promise<Screen> {
  const { services, client } = session;
  const round = roundOf(session);
  const game = round === 0 ? undefined : await parts.loadGame(client.state.settings.play);
  // The room may have moved on during the download.
  if (round !== roundOf(session)) return openSession(session, parts);
  const screen = game
    ? await game.open(session)
    : await parts.openBackdrop(services, 'room', () => (
        <RoomLobby session={session} loadGame={parts.loadGame} />
      ));
  return inRoom(screen, session, round, () => session.isAtAddress || disconnect());
}

export async function openRoom(services: Services, route: Route, parts: RoomParts): Promise<Screen> {
  const toTitle = (): void => services.go('#/');
  const [asked] = route.parts;
  if (!asked)
    return parts.openBackdrop(services, 'entrance', () => (
      <CodeDialog services={services} onClose={toTitle} onBack={null} />
    ));
  if (current?.code !== readRoomCode(asked)) disconnect();
  const entered = current?.client.closedBy ?? current ?? (await connect(services, route, parts.looks));
  if (typeof entered === 'string') {
    disconnect();
    return parts.openBackdrop(services, 'entrance', () => (
      <RefusalDialog services={services} obstacle={entered} code={asked} />
    ));
  }
  current = entered;
  lastingStatus.set('room', () => entered.status());
  return openSession(entered, parts).catch((error: unknown) => {
    disconnect();
    throw error;
  });
}
