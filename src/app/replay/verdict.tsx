import { BadgeCheck, Hourglass, ShieldAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { formatPercent } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { ViewerProps } from './model.ts';
import { explainFailure } from './verification.ts';

/** Whether the score is what the commands give, and whatever else a friend should know about it. */
export function VerdictBadge({ viewer }: ViewerProps): VNode {
  const { verification, facts } = viewer.replay;
  const verdict = verification.result.value;
  const Icon = verdict ? (verdict.ok ? BadgeCheck : ShieldAlert) : Hourglass;
  const words = !verdict
    ? i18n._('Checking {progress}', { progress: formatPercent(verification.progress.value) })
    : verdict.ok
      ? i18n._('Verified')
      : i18n._('Not verified');
  return (
    <div class="viewer-verdict">
      <span class="pill" data-verified={verdict?.ok}>
        <Icon size={18} /> {words}
      </span>
      {facts.notes.map((note) => (
        <span key={note} class="pill">
          {note}
        </span>
      ))}
      {verdict && !verdict.ok && <p role="alert">{explainFailure(verdict.failure)}</p>}
    </div>
  );
}
