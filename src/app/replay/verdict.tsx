import { BadgeCheck, Hourglass, ShieldAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import type { ViewerProps } from './model.ts';

/** Whether the score is what the commands give, and whatever else a friend should know about it. */
export function Verdict({ viewer }: ViewerProps): VNode {
  const { check, facts } = viewer.programme;
  const verdict = check.finding.value?.verdict;
  const Icon = verdict ? (verdict.ok ? BadgeCheck : ShieldAlert) : Hourglass;
  const words = verdict ? (verdict.ok ? 'Verified' : 'Not verified') : `Checking ${check.percent.value}%`;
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
      {verdict && !verdict.ok && <p role="alert">{verdict.reason.split('\n')[0]}.</p>}
    </div>
  );
}
