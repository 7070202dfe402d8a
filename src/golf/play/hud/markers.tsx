import { ChevronRight, Flag } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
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
  const placeLabel = (): void => {
    if (!cup || !label.current) return;
    const hud = label.current.closest('.golf')!;
    const [card, tools, pad] = ['.hud-corner', '.tools', '.tee-pad'].map((selector) => {
      const part = hud.querySelector(selector);
      return part && windowRect(part);
    });
    // In a low window the tee's plan stands on the right, under the tools.
    const right = [tools, card && pad && pad.left > card.right ? pad : null];
    const { x, y } = right.reduce((pin, corner) => (card && corner ? clearOf(pin, card, corner) : pin), cup);
    label.current.style.translate = `${x}px ${y}px`;
  };
  useLayoutEffect(placeLabel);
  // The tee's plan comes and goes while the pin stays still, and may be laid out after it.
  useEffect(placeLabel, [model.teeReach.value]);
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
