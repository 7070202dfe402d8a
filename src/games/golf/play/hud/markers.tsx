import { ChevronRight, Flag } from 'lucide-preact';
import type { VNode } from 'preact';
import type { HudProps } from './readout.ts';

/** The cup with its distance and, from overhead, a ring around the ball. */
export function Markers({ hud: { readout } }: HudProps): VNode {
  const cup = readout.cup.value;
  const ball = readout.ball.value;
  return (
    <div class="layer unscaled">
      {ball && <div class="ball-ring" style={{ translate: `${ball.x}px ${ball.y}px` }} />}
      {cup && (
        <div
          class={cup.beyond === undefined ? 'cup-pin pointing' : 'cup-pin'}
          style={{ translate: `${cup.x}px ${cup.y}px` }}
        >
          {cup.beyond === undefined ? (
            <Flag size={15} fill="currentColor" />
          ) : (
            <ChevronRight size={18} strokeWidth={4} style={{ rotate: `${cup.beyond}rad` }} />
          )}
          {cup.metres?.toFixed(1)} m
        </div>
      )}
    </div>
  );
}
