import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import { Button } from './button.tsx';

interface CopyButtonProps {
  readonly text: string;
  readonly label: string;
  readonly primary?: boolean;
}

/** Copies a report that is shown above it, where it can be selected if the browser refuses. */
export function CopyButton({ text, label, primary }: CopyButtonProps): VNode {
  const [outcome, setOutcome] = useState<'waiting' | 'copied' | 'refused'>('waiting');
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
    } catch {
      setOutcome('refused');
    }
  };
  const labels = {
    waiting: label,
    copied: i18n._('Copied'),
    refused: i18n._('Not allowed: select them above'),
  };
  return (
    <Button primary={primary} gesture="needed" onClick={copy}>
      <span aria-live="polite">{labels[outcome]}</span>
    </Button>
  );
}
