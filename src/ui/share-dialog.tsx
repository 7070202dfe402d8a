import { Check, Copy, Share2 } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';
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

function adviceOn(link: string): string {
  if (/^(localhost|127\.|\[::1\])/.test(location.hostname))
    return i18n._('This address works on this computer only. A friend can paste the link into any Birdie.');
  if (link.length > MAX_CHAT_LENGTH)
    return i18n._('Some chat apps cut off a link this long. The file always works.');
  return i18n._('It is all in the link: no account, and nothing is uploaded.');
}

function Link({ link }: { readonly link: string }): VNode {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<'copied' | 'refused'>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome('copied');
    } catch {
      // A page served over plain HTTP has no clipboard.
      field.current?.focus();
      setOutcome('refused');
    }
  };
  return (
    <>
      <input
        ref={field}
        class="text-field"
        readOnly
        translate={false}
        aria-label={i18n._('Link')}
        value={link}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <div class="button-row">
        <Button primary gesture="needed" onClick={copy}>
          {outcome === 'copied' ? <Check size={20} /> : <Copy size={20} />}
          <span aria-live="polite">{outcome === 'copied' ? i18n._('Copied') : i18n._('Copy link')}</span>
        </Button>
        {'share' in navigator && (
          // The promise rejects when the player closes the system's share sheet, which is not an error.
          <Button gesture="needed" onClick={() => navigator.share({ url: link }).catch(() => {})}>
            <Share2 size={20} /> {i18n._('Send')}
          </Button>
        )}
      </div>
      <small>
        {outcome === 'refused'
          ? i18n._('The browser would not copy it. It is selected: copy it from above.')
          : adviceOn(link)}
      </small>
    </>
  );
}

/** A link to copy, send or scan. It leaves out this page's own `?quality` and the like. */
export function ShareDialog({ title, address, children, others, onClose }: ShareDialogProps): VNode {
  const link = address && location.origin + location.pathname + address;
  const scannable = link !== undefined && link.length <= MAX_QR_LENGTH;
  return (
    <Dialog title={title} width={scannable ? 760 : 460} onClose={onClose}>
      <div class="share">
        <div class="share-main">
          {children}
          {link && <Link key={link} link={link} />}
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
