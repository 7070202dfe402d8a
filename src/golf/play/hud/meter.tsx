import { Lightbulb } from 'lucide-preact';
import type { VNode } from 'preact';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { GolfHudProps } from './model.ts';

function Level({ hud }: GolfHudProps): VNode {
  const power = hud.model.power.value;
  return (
    <div class="meter-level" style={{ '--at': power }}>
      <div class="meter-fill" />
      <b class="meter-knob">{formatNumber(power * 100)}</b>
    </div>
  );
}

/** Green, yellow from 40 and red from 70, with a tick at the last stroke's power. */
export function PowerMeter({ hud }: GolfHudProps): VNode | null {
  const stage = hud.model.stage.value;
  const lastPower = hud.model.lastPower.value;
  const hintPower = hud.model.hintPower.value;
  const charging = stage !== 'aim';
  if (stage === 'idle' || (!charging && hintPower === undefined)) return null;
  return (
    <div class="meter" data-stage={stage} role="img" aria-label={i18n._('Power')}>
      {charging && <Level hud={hud} />}
      {lastPower !== undefined && <i class="meter-last" style={{ '--at': lastPower }} />}
      {hintPower !== undefined && (
        <i class="meter-hint" style={{ '--at': hintPower }}>
          <Lightbulb size={16} />
        </i>
      )}
    </div>
  );
}
