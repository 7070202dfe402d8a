import { formatList } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { RouteError } from '#platform/screen.ts';
import { ROOM_PLAYS, type RoomSettings, readRoomCode } from '#protocol/room.ts';

export const NEW_ROOM = 'new';

export function roomAddress(code: string): string {
  return `#/room/${code}`;
}

/** The code in a room's link or hash, or one that was typed by itself. */
export function findRoomCode(text: string): string | undefined {
  return readRoomCode(/#\/?room\/([a-z]+)/i.exec(text)?.[1] ?? text);
}

/** What `#/room/new?…` asks for. The server checks the values. */
export function settingsIn(query: URLSearchParams): Partial<RoomSettings> {
  const word = (name: string): string | undefined => query.get(name)?.toLowerCase() || undefined;
  const number = (name: string): number | undefined => (word(name) ? Number(word(name)) : undefined);
  const asked = word('play') ?? 'together';
  const play = ROOM_PLAYS.find((known) => known === asked);
  if (!play) {
    throw new RouteError(() =>
      i18n._('A room cannot play “{play}”. It can play {plays}.', {
        play: asked.slice(0, 40),
        plays: formatList(ROOM_PLAYS, 'disjunction'),
      }),
    );
  }
  const clock = ({ together: 'holeSeconds', turns: 'turnSeconds', race: 'raceSeconds' } as const)[play];
  const settings = {
    play,
    course: word('course'),
    holes: number('holes'),
    seed: query.get('seed') ?? undefined,
    [clock]: number('seconds'),
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}
