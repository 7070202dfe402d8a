import { ChevronRight, Flag } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { formatUnit } from '#i18n/format.ts';
import { windowRect } from '#ui/window-rect.ts';
import type { GolfHudProps } from './model.ts';
import { clearOf } from './pins.ts';

/** The cup with its distance and, from overhead, a ring around the ball. */
export function GolfMarkers({ hud: { model } }: GolfHudProps): VNode {
  const cup = model.cupPin.value;
  const ball = model.ballPin.value;
  const label = useRef<HTMLDivElement>(null);
  // The corners are measured, as they vary with the window, the interface's scale and the party.
  useLayoutEffect(() => {
    if (!cup || !label.current) return;
    const hud = label.current.closest('.golf')!;
    const [card, tools] = ['.hud-corner', '.tools'].map((selector) => {
      const part = hud.querySelector(selector);
      return part && windowRect(part);
    });
    const { x, y } = card && tools ? clearOf(cup, card, tools) : cup;
    label.current.style.translate = `${x}px ${y}px`;
  });
  return (
    <div class="layer unscaled">
      {ball && <div class="ball-ring" style={{ translate: `${ball.x}px ${ball.y}px` }} />}
      {cup && (
        <div class={cup.beyond === undefined ? 'cup-pin pointing' : 'cup-pin'} ref={label}>
          {cup.beyond === undefined ? (
            <Flag size={15} fill="currentColor" />
          ) : (
            <ChevronRight size={18} strokeWidth={4} style={{ rotate: `${cup.beyond}rad` }} />
          )}
          {formatUnit(cup.metres ?? 0, 'meter', 1)}
        </div>
      )}
    </div>
  );
}
