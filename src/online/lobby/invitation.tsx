import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { RoomProps } from '#online/room-game.ts';
import { isLocalLink, LinkField } from '#ui/link-field.tsx';
import { QrCode } from '#ui/qr-code.tsx';
import { Sentence } from '#ui/sentence.tsx';

/** The three ways to invite: the code to read aloud, the QR code and the link. */
export function RoomInvitation({ session: { code, link } }: RoomProps): VNode {
  return (
    <section class="room-invitation" aria-label={i18n._('Invite friends')}>
      <div class="room-codes">
        <p>
          <small>{i18n._('Room code')}</small> <b translate={false}>{code}</b>
        </p>
        <QrCode text={link} label={i18n._('The link as a QR code')} />
      </div>
      <LinkField link={link} />
      {isLocalLink(link) && (
        <p class="note">
          <Sentence
            text={i18n._(
              'This link works on this computer only. For friends, start the server with <option/>.',
            )}
            parts={{ option: <code translate={false}>--host</code> }}
          />
        </p>
      )}
    </section>
  );
}
