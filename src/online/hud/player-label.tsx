import { WifiOff } from 'lucide-preact';
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { RoomProps } from '#online/room-game.ts';
import type { RoomPlayer } from '#protocol/room.ts';
import './hud.css';

/** A player's ball and name, and whether they are away. */
export function PlayerLabel({ session, player }: RoomProps & { readonly player: RoomPlayer }): VNode {
  // The number that tells equal names apart must outlast an ellipsis.
  const [name, number] = player.name.split(/(?= \(\d+\)$)/);
  return (
    <span class="room-player">
      <session.looks.Chip look={player.look} />
      <bdi translate={false}>{name}</bdi>
      {number && <span translate={false}>{number}</span>}
      {!player.connected && (
        <WifiOff
          size={15}
          role="img"
          aria-label={i18n._({ id: 'Away', comment: 'The player has lost their connection.' })}
        />
      )}
    </span>
  );
}
