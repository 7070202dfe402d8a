import { Orbit } from 'lucide-preact';
import type { VNode } from 'preact';
import { describePhysics, presetMatching } from '#golf/text/physics.ts';
import { i18n } from '#i18n/i18n.ts';
import type { TuningChanges } from '#sim/core/tuning.ts';

/** Warns the players that a hole has physics of its own. */
export function PhysicsTag({ tuning = {} }: { readonly tuning?: TuningChanges }): VNode | null {
  const changes = describePhysics(tuning);
  if (changes.length === 0) return null;
  const preset = presetMatching(tuning)?.name;
  const custom = changes.length === 1 ? changes[0] : i18n._('Special physics');
  return (
    <span class="pill" title={changes.join('\n')}>
      <Orbit size={16} /> {preset ? i18n._('Physics: {preset}', { preset }) : custom}
    </span>
  );
}
