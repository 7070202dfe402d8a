import { Check, Copy } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import { Button } from './button.tsx';

interface CopyButtonProps {
  readonly text: string;
  readonly label: string;
  readonly primary?: boolean;
}

/** A page served over plain HTTP has no clipboard, but may still answer the older copy command. */
function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', supply);
  return copied;
}

async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** Copies text that is shown above it, where it can be selected if the browser refuses. */
export function CopyButton({ text, label, primary }: CopyButtonProps): VNode {
  const [copied, setCopied] = useState<boolean>();
  const outcome = copied ? i18n._('Copied') : i18n._('Not allowed: copy it from above');
  return (
    <Button primary={primary} gesture="needed" onClick={async () => setCopied(await copyText(text))}>
      {copied ? <Check size={20} /> : <Copy size={20} />}
      <span aria-live="polite">{copied === undefined ? label : outcome}</span>
    </Button>
  );
}
