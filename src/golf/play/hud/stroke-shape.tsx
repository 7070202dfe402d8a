// The two buttons that choose a stroke's loft and spin, in a round that allows them.
import type { MessageDescriptor } from '@lingui/core';
import type { ComponentChildren, VNode } from 'preact';
import type { SHAPE_STEPS } from '#golf/play/controls/striker.ts';
import { i18n } from '#i18n/i18n.ts';
import { PLAIN_PUTT, type StrokeShape } from '#sim/golf/rules/commands.ts';
import { HudButton } from '#ui/button.tsx';
import type { GolfHudProps } from './model.ts';
import './stroke-shape.css';

type SpinStep = (typeof SHAPE_STEPS.spin)[number];

const SPIN_NAMES: Readonly<Record<SpinStep, MessageDescriptor>> = {
  1: /*i18n*/ { id: 'spin.roll', message: 'Roll', comment: 'A ball struck with no extra spin.' },
  2: /*i18n*/ { id: 'Topspin' },
  0: /*i18n*/ { id: 'Skid', comment: 'A ball struck so that it slides.' },
  [-2]: /*i18n*/ { id: 'Backspin' },
};

/** The ball from the side, and the way that it leaves. */
function LoftPicture({ loft }: Pick<StrokeShape, 'loft'>): VNode {
  return (
    <svg viewBox="0 0 32 32" aria-hidden="true">
      <path class="faint" d="M2 29h28" />
      <path class="launch" d="M8 23h21m-4-3.5 4 3.5-4 3.5" style={{ rotate: `${-loft}deg` }} />
      <circle cx="8" cy="23" r="5" />
    </svg>
  );
}

/** The ball from the side, going right, and the way that it turns. */
function SpinPicture({ spin }: Pick<StrokeShape, 'spin'>): VNode {
  const turn =
    Math.abs(spin) > 1 ? 'M5 23a12 12 0 1 1 22.5-2m-3-4 3 4 3.5-3.5' : 'M7 9a13 13 0 0 1 18 0m0-5v5h-5';
  return (
    <svg viewBox="0 0 32 32" aria-hidden="true">
      <circle cx="16" cy="18" r="7" />
      <path
        d={spin === 0 ? 'M1 15h4M1 21h4M6 29h20' : turn}
        transform={spin < 0 ? 'matrix(-1 0 0 1 32 0)' : undefined}
      />
    </svg>
  );
}

interface ShapeButtonProps extends GolfHudProps {
  readonly part: keyof StrokeShape;
  readonly name: string;
  readonly value: string;
  readonly children: ComponentChildren;
}

function ShapeButton({ hud, part, name, value, children }: ShapeButtonProps): VNode {
  const { model, keys, actions, services } = hud;
  return (
    <HudButton
      class={model.shape.value[part] === PLAIN_PUTT[part] ? 'button' : 'button lit'}
      shortcut={services.input.device.value === 'touch' ? undefined : keys.label(part)}
      disabled={model.stage.value !== 'aim'}
      onClick={() => actions.perform(part)}
    >
      {children}
      <span aria-live="polite">
        <small>{name}</small> {value}
      </span>
    </HudButton>
  );
}

export function StrokeShapeButtons({ hud }: GolfHudProps): VNode | null {
  if (!hud.local.round.setup.chips || hud.model.stage.value === 'idle') return null;
  const { loft, spin } = hud.model.shape.value;
  const stroke =
    loft === 0
      ? i18n._({ id: 'loft.none', message: 'Putt', comment: 'A stroke that stays on the ground.' })
      : i18n._('Chip {loft, number}°', { loft });
  return (
    <div class="stroke-shape">
      <ShapeButton
        hud={hud}
        part="loft"
        name={i18n._({ id: 'Loft', comment: 'The launch angle of a stroke.' })}
        value={stroke}
      >
        <LoftPicture loft={loft} />
      </ShapeButton>
      <ShapeButton hud={hud} part="spin" name={i18n._('Spin')} value={i18n._(SPIN_NAMES[spin as SpinStep])}>
        <SpinPicture spin={spin} />
      </ShapeButton>
    </div>
  );
}
