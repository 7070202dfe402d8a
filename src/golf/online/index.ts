// Golf in a room: the host's choices, and the play screen on the room's match.
import { openGolfScreen } from '#golf/play/screen.tsx';
import { i18n } from '#i18n/i18n.ts';
import type { RoomGame } from '#online/room-game.ts';
import type { RoomSession } from '#online/room-session.ts';
import { RouteError, type Screen } from '#platform/screen.ts';
import { withProgress } from '#sharing/progress.tsx';
import { loadRapier } from '#sim/physics/rapier.ts';
import { GolfChoices } from './choices.tsx';
import { GolfRoomExtras } from './extras.tsx';
import { resultsOnlyScreen } from './hud.tsx';
import { OnlineRound, shownFeed } from './online-round.ts';
import { seatedGolfers } from './scores.ts';

async function openRoomRound(session: RoomSession): Promise<Screen> {
  const { client, services } = session;
  const rapier = await loadRapier().catch(() => {
    throw new RouteError(() =>
      i18n._('The physics could not be downloaded. Check the connection and try again.'),
    );
  });
  const feed = shownFeed(client);
  if (!feed) return resultsOnlyScreen(session);
  const round = new OnlineRound(rapier, client, feed);
  await withProgress(() => i18n._('Resuming the round'), round.catchUp()).catch((error: unknown) => {
    round.dispose();
    round.local.match.dispose();
    throw error;
  });
  return openGolfScreen(services, {
    local: round.local,
    golfers: seatedGolfers(session.state.peek(), feed.header.seats),
    room: new GolfRoomExtras(session, round),
    again: () => session.reopen(),
    leave: () => session.leave(),
  });
}

export const GOLF_ROOM_GAME: RoomGame = { Choices: GolfChoices, open: openRoomRound };
