import { Eye } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { RoomProps } from '#online/room-game.ts';
import type { RoomPlayer } from '#protocol/room.ts';
import { EmoteBubble, EmoteMenu } from './emotes.tsx';
import { PlayerLabel } from './player-label.tsx';

/** A small window lists only so many leaders, with the player and whoever has just said something. */
const LEADERS = 3;

/** From first to last, and then those who only watch. */
export function rankedPlayers(players: readonly RoomPlayer[]): RoomPlayer[] {
  return players.toSorted((a, b) => Number(b.playing) - Number(a.playing) || a.place - b.place);
}

export function PlayerPlace({ player }: { readonly player: RoomPlayer }): VNode {
  if (!player.playing)
    return (
      <Eye size={15} role="img" aria-label={i18n._({ id: 'Watching', comment: 'Marks a spectator.' })} />
    );
  return <>{formatNumber(player.place)}</>;
}

interface StandingsProps extends RoomProps {
  /** What ends a player's row. It is their total unless given. */
  figure?(player: RoomPlayer): ComponentChildren;
}

/** The live standings, with the emotes' button under them. A HUD puts it in its left column. */
export function Standings({ session, figure = ({ total }) => formatNumber(total) }: StandingsProps): VNode {
  const { seat } = session.client;
  const emotes = session.emotes.value;
  return (
    <div class="standings">
      <ol aria-label={i18n._('Standings')}>
        {rankedPlayers(session.state.value.players).map((player, at) => (
          <li
            key={player.id}
            aria-current={player.id === seat}
            data-minor={at >= LEADERS && player.id !== seat && !emotes.has(player.id)}
          >
            <small>
              <PlayerPlace player={player} />
            </small>
            <PlayerLabel session={session} player={player} />
            <b>{player.playing && figure(player)}</b>
            <EmoteBubble session={session} seat={player.id} />
          </li>
        ))}
      </ol>
      <EmoteMenu session={session} />
    </div>
  );
}
