// All that players can say to each other.
import type { MessageDescriptor } from '@lingui/core';
import { Frown, Hand, Hourglass, Laugh, type LucideIcon, Smile, Sparkles, ThumbsUp, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import type { RoomProps } from '#online/room-game.ts';
import type { Bindings } from '#platform/input/actions.ts';
import { EMOTES, type Emote } from '#protocol/room.ts';
import { IconButton } from '#ui/button.tsx';
import './hud.css';

const EMOTE_FACES: Readonly<Record<Emote, { readonly Icon: LucideIcon; readonly words: MessageDescriptor }>> =
  {
    wave: { Icon: Hand, words: /*i18n*/ { id: 'Hello!' } },
    clap: { Icon: ThumbsUp, words: /*i18n*/ { id: 'Well played!' } },
    laugh: { Icon: Laugh, words: /*i18n*/ { id: 'Ha ha!' } },
    wow: { Icon: Sparkles, words: /*i18n*/ { id: 'Wow!' } },
    oops: { Icon: Frown, words: /*i18n*/ { id: 'Oops!' } },
    hurry: { Icon: Hourglass, words: /*i18n*/ { id: 'Let’s go!' } },
  };

export const EMOTE_BINDINGS: Bindings<Emote> = {
  wave: ['Digit1'],
  clap: ['Digit2'],
  laugh: ['Digit3'],
  wow: ['Digit4'],
  oops: ['Digit5'],
  hurry: ['Digit6'],
};

/** What the player in this seat has just said, if anything. */
export function EmoteBubble({ session, seat }: RoomProps & { readonly seat: number }): VNode | null {
  const shown = session.emotes.value.get(seat);
  if (!shown) return null;
  const { Icon, words } = EMOTE_FACES[shown.emote];
  return (
    <span key={shown.until} class="emote">
      <Icon size={16} /> {i18n._(words)}
    </span>
  );
}

export function EmoteRow({ session, onSent }: RoomProps & { onSent?(): void }): VNode {
  return (
    <fieldset
      class="emote-row"
      aria-label={i18n._({ id: 'Emotes', comment: 'Short set phrases to send to the room.' })}
    >
      {EMOTES.map((emote) => {
        const { Icon, words } = EMOTE_FACES[emote];
        const send = (): void => {
          session.client.send({ type: 'emote', emote });
          onSent?.();
        };
        return (
          <IconButton key={emote} label={i18n._(words)} releaseFocus={Boolean(onSent)} onClick={send}>
            <Icon size={22} />
          </IconButton>
        );
      })}
    </fieldset>
  );
}

/** For a HUD: one button, which unfolds the rest. */
export function EmoteMenu({ session }: RoomProps): VNode {
  const [open, setOpen] = useState(false);
  return (
    <div class="emote-menu">
      <IconButton label={i18n._('Emotes')} pressed={open} onClick={() => setOpen(!open)}>
        {open ? <X size={22} /> : <Smile size={22} />}
      </IconButton>
      {open && <EmoteRow session={session} onSent={() => setOpen(false)} />}
    </div>
  );
}
