import type { ComponentChildren, VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';
import { isLocalLink, LinkField, linkTo } from './link-field.tsx';
import { MAX_QR_LENGTH, QrCode } from './qr-code.tsx';
import './sharing.css';

interface ShareDialogProps {
  readonly title: string;
  /** The link's hash. Without one, `children` say why. */
  readonly address: string | undefined;
  /** What is being sent. */
  readonly children: ComponentChildren;
  /** Buttons for other ways to send it. */
  readonly others?: ComponentChildren;
  onClose(): void;
}

/** Many chat apps cut off a message that is longer than this. */
const MAX_CHAT_LENGTH = 2000;

export function adviceOn(link: string): string {
  if (isLocalLink(link))
    return i18n._('This address works on this computer only. A friend can paste the link into any Birdie.');
  if (link.length > MAX_CHAT_LENGTH)
    return i18n._('Some chat apps cut off a link this long. The file always works.');
  return i18n._('It is all in the link: no account, and nothing is uploaded.');
}

/** A link to copy, send or scan. */
export function ShareDialog({ title, address, children, others, onClose }: ShareDialogProps): VNode {
  const link = address && linkTo(address);
  const scannable = link !== undefined && link.length <= MAX_QR_LENGTH;
  return (
    <Dialog title={title} width={scannable ? 760 : 460} onClose={onClose}>
      <div class="share">
        <div class="share-main">
          {children}
          {link && <LinkField primary link={link} />}
          {link && <small>{adviceOn(link)}</small>}
        </div>
        {scannable && <QrCode text={link} label={i18n._('The link as a QR code')} />}
      </div>
      <div class="button-row">
        {others}
        <Button onClick={onClose}>{i18n._('Close')}</Button>
      </div>
    </Dialog>
  );
}
