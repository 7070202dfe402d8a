import { WifiOff } from 'lucide-preact';
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { RoomProps } from '#online/room-game.ts';
import './hud.css';

export function ConnectionNotice({ session }: RoomProps): VNode {
  return (
    <div class="room-connection" role="status">
      {session.connection.value === 'reconnecting' && (
        <p class="pill" data-tone="warning">
          <WifiOff size={18} /> {i18n._('Reconnecting. Your seat is kept.')}
        </p>
      )}
    </div>
  );
}
