import { Crown, Palette, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import { EmoteBubble, EmoteRow } from '#online/hud/emotes.tsx';
import { PlayerLabel } from '#online/hud/player-label.tsx';
import { NameField } from '#online/name-field.tsx';
import { setPlayerName } from '#online/player-name.ts';
import type { RoomProps } from '#online/room-game.ts';
import { ROOM_LIMITS } from '#protocol/limits.ts';
import type { RoomPlayer } from '#protocol/room.ts';
import { Button, IconButton } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Switch } from '#ui/fields.tsx';

interface PlayerProps extends RoomProps {
  readonly player: RoomPlayer;
}

function OwnProfile({ session, player }: PlayerProps): VNode {
  const { client, looks, services } = session;
  const [picking, setPicking] = useState(false);
  // The name as it was typed has no number.
  const { name } = client.state.players.find(({ id }) => id === player.id) ?? player;
  const rename = (typed: string): void => {
    setPlayerName(services.saves, typed);
    client.send({ type: 'profile', name: typed });
  };
  return (
    <div class="room-profile">
      <button type="button" class="button" aria-label={i18n._('Your ball')} onClick={() => setPicking(true)}>
        <looks.Chip look={player.look} /> <Palette size={18} />
      </button>
      <NameField name={name} onChange={rename} />
      {picking && <looks.Picker session={session} onClose={() => setPicking(false)} />}
    </div>
  );
}

/** It asks first, since the rows move as players come and go. */
function RemoveButton({ session, player: { id, name } }: PlayerProps): VNode {
  const [asking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  const remove = (): void => {
    session.client.send({ type: 'remove', seat: id });
    close();
  };
  return (
    <>
      <IconButton label={i18n._('Remove {name}', { name })} onClick={() => setAsking(true)}>
        <X size={18} />
      </IconButton>
      {asking && (
        <Dialog title={i18n._('Remove {name}?', { name })} onClose={close}>
          <p class="note">{i18n._('Lock the room too, or its link will let them in again.')}</p>
          <Button primary onClick={remove}>
            {i18n._({ id: 'Remove', comment: 'A verb: send a player out of the room.' })}
          </Button>
          <Button onClick={close}>{i18n._('Cancel')}</Button>
        </Dialog>
      )}
    </>
  );
}

export function RoomPlayers({ session }: RoomProps): VNode {
  const { players, host, locked, settings } = session.state.value;
  const [me, isHost] = [session.me.value, session.isHost.value];
  const count = { n: players.length, most: ROOM_LIMITS.players[settings.play] };
  return (
    <section class="room-players" aria-label={i18n._('Players')}>
      {me && <OwnProfile session={session} player={me} />}
      <h3 aria-live="polite">{i18n._('Players: {n, number} of {most, number}', count)}</h3>
      <ul>
        {players.map((player) => (
          <li key={player.id} aria-current={player === me}>
            <PlayerLabel session={session} player={player} />
            <EmoteBubble session={session} seat={player.id} />
            {player.id === host && (
              <Crown
                size={20}
                role="img"
                aria-label={i18n._({ id: 'Host', comment: 'A noun: the player who leads the room.' })}
              />
            )}
            {isHost && player !== me && <RemoveButton session={session} player={player} />}
          </li>
        ))}
      </ul>
      <EmoteRow session={session} />
      {isHost ? (
        <Switch
          label={i18n._('Lock the room')}
          value={locked}
          onChange={(wanted) => session.client.send({ type: 'lock', locked: wanted })}
        />
      ) : (
        locked && <p class="note">{i18n._('The room is locked.')}</p>
      )}
    </section>
  );
}
