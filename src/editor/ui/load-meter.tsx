import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import { ProgressBar } from '#ui/progress-bar.tsx';

/** How near a hole is to the most that can be drawn. It rounds up, so that a hole past the limit never reads 100%. */
export function LoadMeter({ load }: { readonly load: number }): VNode {
  const share = Math.ceil(100 * load) / 100;
  return (
    <div class="ed-load">
      <small>{i18n._('Detail: {share, number, percent} of the limit', { share })}</small>
      <ProgressBar
        label={i18n._({ id: 'Detail', comment: 'How complex the hole is.' })}
        share={Math.min(share, 1)}
      />
    </div>
  );
}
