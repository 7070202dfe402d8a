import { Timer } from 'lucide-preact';
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { RoomProps } from '#online/room-game.ts';
import { formatClock } from '#sharing/notes.ts';
import './hud.css';

const HURRY_SECONDS = 10;

/** The time left for the hole or the turn. A game with a clock of its own gives its `seconds`. */
export function RoomClock({ session, seconds }: RoomProps & { readonly seconds?: number }): VNode | null {
  const left = seconds ?? session.secondsLeft.value;
  if (left === undefined) return null;
  return (
    <p class="pill room-clock" role="timer" data-tone={left <= HURRY_SECONDS ? 'bad' : 'plain'}>
      <Timer size={18} role="img" aria-label={i18n._('Time left')} />
      {formatClock(left)}
    </p>
  );
}
