// A small plan of the tee area, on which the mouse or a finger places the ball.
import type { VNode } from 'preact';
import { TEE_STEP } from '#golf/play/controls/tee-placer.ts';
import { i18n } from '#i18n/i18n.ts';
import { HudButton } from '#ui/button.tsx';
import type { GolfHudProps } from './model.ts';
import './tee-pad.css';

/** The most pixels that the plan takes, across and down. */
const PLAN_SIZE = [140, 80] as const;

export function TeePad({ hud }: GolfHudProps): VNode | null {
  const { model, keys, actions, placer, services } = hud;
  const reach = model.teeReach.value;
  if (!reach) return null;
  const pixels = Math.min(PLAN_SIZE[0] / reach[0], PLAN_SIZE[1] / reach[1]) / 2;
  const label = i18n._('Place the ball');
  const follow = ({ currentTarget, clientX, clientY, pointerId }: PointerEvent): void => {
    const plan = currentTarget as HTMLElement;
    if (!plan.hasPointerCapture(pointerId)) return;
    const { x, y, width, height } = plan.getBoundingClientRect();
    // The interface may be zoomed.
    const scale = (pixels * width) / plan.offsetWidth;
    placer.moveTo([(clientX - x - width / 2) / scale, (y + height / 2 - clientY) / scale]);
  };
  return (
    <div class={model.placing.value ? 'tee-pad card lit' : 'tee-pad card'}>
      {services.input.device.value === 'touch' ? (
        <small>{label}</small>
      ) : (
        <HudButton
          shortcut={keys.label('place')}
          pressed={model.placing.value}
          onClick={() => actions.perform('place')}
        >
          {label}
        </HudButton>
      )}
      <div
        class="tee-plan"
        role="img"
        aria-label={i18n._('The tee area')}
        style={{
          width: `${2 * reach[0] * pixels}px`,
          height: `${2 * reach[1] * pixels}px`,
          '--step': `${Math.max(8, 2 * TEE_STEP * pixels)}px`,
        }}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          follow(event);
        }}
        onPointerMove={follow}
        onPointerUp={() => placer.finish()}
      >
        <span
          style={{ translate: `${model.teeRight.value * pixels}px ${-model.teeAhead.value * pixels}px` }}
        />
      </div>
    </div>
  );
}
