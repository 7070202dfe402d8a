import { Lightbulb } from 'lucide-preact';
import type { VNode } from 'preact';
import { type HudProps, livePlay } from './readout.ts';

function Level({ hud }: HudProps): VNode {
  const power = hud.readout.power.value;
  return (
    <div class="meter-level" style={{ '--at': power }}>
      <div class="meter-fill" />
      <b class="meter-knob">{Math.round(power * 100)}</b>
    </div>
  );
}

/** Green, yellow from 40 and red from 70, with a tick at the last stroke's power. */
export function Meter({ hud }: HudProps): VNode | null {
  const { stage, charging } = livePlay(hud).striker;
  const { lastPower, hintPower } = hud;
  if (stage === 'idle' || (!charging && hintPower === undefined)) return null;
  return (
    <div class="meter" data-stage={stage} role="img" aria-label="Power">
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
