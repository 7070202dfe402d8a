import { Flag, LogOut, Plane, Play, Repeat } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import { refusalText } from '#online/refusals.ts';
import type { RoomGame, RoomProps } from '#online/room-game.ts';
import { ROOM_LIMITS } from '#protocol/limits.ts';
import { ROOM_PLAYS, type RoomPlay } from '#protocol/room.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Tabs } from '#ui/fields.tsx';
import { Sentence } from '#ui/sentence.tsx';
import { topModal } from '#ui/top-layer.ts';
import { RoomInvitation } from './invitation.tsx';
import { RoomPlayers } from './players.tsx';
import './lobby.css';

const PLAYS = {
  together: {
    icon: Flag,
    name: /*i18n*/ { id: 'Together', comment: 'All putt at once.' },
    about: /*i18n*/ { id: 'Minigolf, with everyone putting at once against the clock.' },
  },
  turns: {
    icon: Repeat,
    name: /*i18n*/ { id: 'In turns' },
    about: /*i18n*/ { id: 'Minigolf, one stroke at a time, on one shared green.' },
  },
  race: {
    icon: Plane,
    name: /*i18n*/ { id: 'Race', comment: 'A noun.' },
    about: /*i18n*/ { id: 'Everyone flies the same course. The most points win.' },
  },
};

interface RoomLobbyProps extends RoomProps {
  loadGame(play: RoomPlay): Promise<RoomGame>;
}

/** The game downloads while the players gather. */
function GameChoices({ session, loadGame }: RoomLobbyProps): VNode {
  const { play } = session.settings.value;
  const [games, setGames] = useState<Partial<Record<RoomPlay, RoomGame>>>({});
  useEffect(() => {
    loadGame(play).then((game) => setGames((loaded) => ({ ...loaded, [play]: game })));
  }, [play]);
  const choose = (wanted: RoomPlay): void => {
    if (session.state.value.players.length <= ROOM_LIMITS.players[wanted]) session.choose({ play: wanted });
    else session.services.notify(() => refusalText('too-many-players'));
  };
  const Choices = games[play]?.Choices;
  return (
    <fieldset class="room-choices" aria-label={i18n._('The game')} disabled={!session.isHost.value}>
      <Tabs
        label={i18n._('Way to play')}
        value={play}
        onChange={choose}
        tabs={ROOM_PLAYS.map((value) => ({
          value,
          icon: PLAYS[value].icon,
          label: i18n._(PLAYS[value].name),
        }))}
      />
      <p class="note">{i18n._(PLAYS[play].about)}</p>
      {Choices && <Choices session={session} />}
    </fieldset>
  );
}

function Footer({ session }: RoomProps): VNode {
  const footer = useRef<HTMLElement>(null);
  const { players, host } = session.state.value;
  const start = (): void => void session.client.send({ type: 'start' });
  // Enter starts from wherever it has nothing else to do.
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const target = event.target as HTMLElement;
      if (event.key !== 'Enter' || event.repeat || !topModal()?.contains(footer.current)) return;
      if (target.matches('button:not([aria-pressed="true"]), select')) return;
      event.preventDefault();
      // On a phone's keyboard it only means that the typing is done.
      if (session.services.input.device.peek() !== 'keyboard') target.blur();
      else if (session.isHost.peek()) start();
    };
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, []);
  const connected = session.connection.value === 'connected';
  const name = players.find(({ id }) => id === host)?.name ?? '';
  return (
    <footer ref={footer} class="button-row">
      <Button onClick={() => session.leave()}>
        <LogOut size={20} /> {i18n._('Leave')}
      </Button>
      {connected && session.isHost.value ? (
        <Button primary once onClick={start}>
          <Play size={20} fill="currentColor" /> {i18n._({ id: 'Start', comment: 'A verb.' })}
        </Button>
      ) : (
        <p class="room-waiting" role="status">
          {connected ? (
            <Sentence
              text={i18n._('Waiting for <host/> to start')}
              parts={{ host: <bdi translate={false}>{name}</bdi> }}
            />
          ) : (
            i18n._('Reconnecting. Your seat is kept.')
          )}
        </p>
      )}
    </footer>
  );
}

export function RoomLobby({ session, loadGame }: RoomLobbyProps): VNode {
  return (
    <Dialog title={i18n._('Play with friends')} class="room-lobby" width={1120} onBack={null}>
      <div class="room-columns dialog-scroll">
        <RoomInvitation session={session} />
        <RoomPlayers session={session} />
        <GameChoices session={session} loadGame={loadGame} />
      </div>
      <Footer session={session} />
    </Dialog>
  );
}
