import { Share2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import { Button } from './button.tsx';
import { CopyButton } from './copy-button.tsx';

/** The link to a hash. It leaves out this page's own `?quality` and the like. */
export function linkTo(address: string): string {
  return location.origin + location.pathname + address;
}

/** Whether a link leads nowhere on another device. */
export function isLocalLink(link: string): boolean {
  return /^(localhost|127\.|\[::1\])/.test(new URL(link).hostname);
}

/** Opens the system's share sheet, where there is one. */
export function SendButton({ data }: { readonly data: ShareData }): VNode | null {
  if (!('share' in navigator)) return null;
  return (
    // The promise rejects when the player closes the sheet, which is not an error.
    <Button gesture="needed" onClick={() => navigator.share(data).catch(() => {})}>
      <Share2 size={20} /> {i18n._('Send')}
    </Button>
  );
}

/** A link, with buttons to copy and send it. */
export function LinkField({ link, primary }: { readonly link: string; readonly primary?: boolean }): VNode {
  return (
    <>
      <input
        class="text-field"
        readOnly
        translate={false}
        aria-label={i18n._('Link')}
        value={link}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <div class="button-row">
        <CopyButton key={link} primary={primary} text={link} label={i18n._('Copy link')} />
        <SendButton data={{ url: link }} />
      </div>
    </>
  );
}
