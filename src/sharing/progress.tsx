import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { formatPercent } from '#i18n/format.ts';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import { RouteError } from '#platform/screen.ts';
import { Button } from '#ui/button.tsx';
import { Dialog, showDialog } from '#ui/dialog.tsx';
import { ProgressBar } from '#ui/progress-bar.tsx';
import './progress.css';

/** Most work ends within this, and needs no dialog. */
const UNSEEN_MILLISECONDS = 400;
const SLICE_MILLISECONDS = 50;

interface ProgressDialogProps {
  readonly title: string;
  /** From 0 to 1. */
  readonly share: number;
  onCancel(): void;
}

export function ProgressDialog({ title, share, onCancel }: ProgressDialogProps): VNode {
  return (
    <Dialog title={title} width={420} onClose={onCancel} onBack={null}>
      <div class="work-progress">
        <ProgressBar share={share} label={title} />
        <p>{formatPercent(share)}</p>
      </div>
      <Button onClick={onCancel}>{i18n._('Cancel')}</Button>
    </Dialog>
  );
}

/**
 * Runs work that yields its share done, in slices, for a screen that is opening. If it lasts, a dialog shows its
 * progress. Cancel, or leaving the address, ends the work and throws a RouteError.
 */
export async function withProgress<Result>(
  title: LazyText,
  steps: Generator<number, Result>,
): Promise<Result> {
  const share = signal(0);
  const { hash } = location;
  const start = performance.now();
  let cancelled = false;
  let closeDialog: (() => void) | undefined;
  const cancel = (): void => {
    cancelled = true;
  };
  const Progress = (): VNode => <ProgressDialog title={title()} share={share.value} onCancel={cancel} />;
  try {
    while (!cancelled && location.hash === hash) {
      const sliceEnd = performance.now() + SLICE_MILLISECONDS;
      let step = steps.next();
      while (!step.done && performance.now() < sliceEnd) step = steps.next();
      if (step.done) return step.value;
      share.value = Math.floor(step.value * 100) / 100;
      if (!closeDialog && performance.now() - start > UNSEEN_MILLISECONDS)
        showDialog((close) => {
          closeDialog = close;
          return <Progress />;
        });
      await new Promise((resolve) => setTimeout(resolve));
    }
    throw new RouteError(() => i18n._('Opening it was cancelled.'));
  } finally {
    // This runs the work's own `finally`, which frees its match.
    steps.return(undefined as Result);
    closeDialog?.();
  }
}
