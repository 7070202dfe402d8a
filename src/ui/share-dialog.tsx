import { Check, Copy, Share2 } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';
import { LONGEST_QR_TEXT, QrCode } from './qr-code.tsx';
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

/** Many chat apps take no longer a message. */
const LONGEST_MESSAGE = 2000;

function adviceOn(link: string): string {
  if (/^(localhost|127\.|\[::1\])/.test(location.hostname))
    return 'This address works on this computer only. A friend can paste the link into any Birdie.';
  if (link.length > LONGEST_MESSAGE) return 'Some chat apps cut off a link this long. The file always works.';
  return 'It is all in the link: no account, and nothing is uploaded.';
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
        aria-label="Link"
        value={link}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <div class="share-buttons">
        <Button primary gesture="needed" onClick={copy}>
          {outcome === 'copied' ? <Check size={20} /> : <Copy size={20} />}
          <span role="status">{outcome === 'copied' ? 'Copied' : 'Copy link'}</span>
        </Button>
        {'share' in navigator && (
          // Closing the system's sheet rejects, and is no fault.
          <Button gesture="needed" onClick={() => navigator.share({ url: link }).catch(() => {})}>
            <Share2 size={20} /> Send
          </Button>
        )}
      </div>
      <small>
        {outcome === 'refused'
          ? 'The browser would not copy it. It is selected: copy it from above.'
          : adviceOn(link)}
      </small>
    </>
  );
}

/** A link to copy, send or scan. It leaves out this page's own `?quality` and the like. */
export function ShareDialog({ title, address, children, others, onClose }: ShareDialogProps): VNode {
  const link = address && location.origin + location.pathname + address;
  const scannable = link !== undefined && link.length <= LONGEST_QR_TEXT;
  return (
    <Dialog title={title} width={scannable ? 760 : 460} onClose={onClose}>
      <div class="share">
        <div class="share-main">
          {children}
          {link && <Link key={link} link={link} />}
        </div>
        {scannable && <QrCode text={link} label="The link as a QR code" />}
      </div>
      <div class="share-buttons">
        {others}
        <Button onClick={onClose}>Close</Button>
      </div>
    </Dialog>
  );
}
