import type { VNode } from 'preact';

interface ProgressBarProps {
  /** From 0 to 1. */
  readonly share: number;
  /** Names it for screen readers. Without one, it only illustrates the words beside it. */
  readonly label?: string;
  readonly class?: string;
}

/** A bar for fuel, health or progress. Its colours are the CSS variables `--fill` and `--track`. */
export function ProgressBar({ share, label, class: extra = '' }: ProgressBarProps): VNode {
  const percent = Math.max(0, Math.min(1, share)) * 100;
  const named =
    label && ({ role: 'progressbar', 'aria-label': label, 'aria-valuenow': Math.round(percent) } as const);
  return (
    <span class={`progress-bar ${extra}`} {...named}>
      <span style={{ width: `${percent}%` }} />
    </span>
  );
}
