// What a room adds to whichever screen it is shown on.
import { effect, untracked } from '@preact/signals';
import { i18n } from '#i18n/i18n.ts';
import { Actions } from '#platform/input/actions.ts';
import type { Screen, ScreenAction } from '#platform/screen.ts';
import { EMOTES } from '#protocol/room.ts';
import { ConnectionNotice } from './hud/connection-notice.tsx';
import { EMOTE_BINDINGS } from './hud/emotes.tsx';
import type { RoomSession } from './room-session.ts';

/** The number of the round, or 0 in the lobby. */
export function roundOf({ state }: RoomSession): number {
  return state.value.round?.number ?? 0;
}

function roomActions(session: RoomSession): ScreenAction[] {
  const toLobby = {
    label: i18n._('End the round for all'),
    run: () => session.client.send({ type: 'lobby' }),
  };
  const leave = { label: i18n._('Leave the room'), run: () => session.leave() };
  return session.isHost.value && session.phase.value === 'playing' ? [toLobby, leave] : [leave];
}

/** A screen with some members replaced. All others, which the app and its tools may add to, pass through. */
function overriding(screen: Screen, members: Partial<Screen>): Screen {
  return new Proxy(screen, {
    get(target, key) {
      const value: unknown = Reflect.get(Object.hasOwn(members, key) ? members : target, key);
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
}

/** `screen` shows this `round`, and is opened afresh once the room has left that round or dismissed the player. */
export function inRoom(screen: Screen, session: RoomSession, round: number, closed: () => void): Screen {
  const { client, services } = session;
  const keys = new Actions(services.input, EMOTE_BINDINGS);
  let [ready, outdated, covered] = [round === 0, false, false];
  const stopWatching = effect(() => {
    const dismissed = session.connection.value === 'closed' && client.closedBy !== undefined;
    if (outdated || (roundOf(session) === round && !dismissed)) return;
    outdated = true;
    // A player who has just gone elsewhere is not called back, but one who is watching the replay is.
    if (covered || session.isAtAddress) untracked(() => session.reopen());
  });
  return overriding(screen, {
    online: round > 0,
    get pauseActions() {
      return [...(screen.pauseActions ?? []), ...roomActions(session)];
    },
    frame(seconds) {
      // Behind the loading screen a frame has no time.
      if (!ready && seconds > 0) client.send({ type: 'ready', round });
      ready ||= seconds > 0;
      for (const emote of EMOTES) if (keys.pressed(emote)) client.send({ type: 'emote', emote });
      session.frame();
      screen.frame(seconds);
    },
    coveredChanged(now) {
      covered = now;
      screen.coveredChanged?.(now);
    },
    overlay: () => (
      <>
        {screen.overlay()}
        {round > 0 && <ConnectionNotice session={session} />}
      </>
    ),
    dispose() {
      stopWatching();
      screen.dispose();
      closed();
    },
  });
}
