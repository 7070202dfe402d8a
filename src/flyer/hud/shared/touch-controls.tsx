// The stick under a thumb or the mouse, and the buttons for the other thumb.
import { ChevronsUp, Crosshair, RotateCw } from 'lucide-preact';
import type { VNode } from 'preact';
import type { PointerStick } from '#flyer/controls/pointer-stick.ts';
import { screenButton } from '#flyer/play/bindings.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Actions } from '#platform/input/actions.ts';
import { HoldButton } from '#ui/button.tsx';
import type { ReadoutProps } from './hud.tsx';
import { ROLL_MOVE } from './move-prompt.tsx';
import type { FlightScreenProps } from './parts.tsx';

const MOVE_BUTTONS = {
  boost: {
    Icon: ChevronsUp,
    label: /*i18n*/ { id: 'boost.plane', message: 'Boost', comment: 'Fly faster.' },
  },
  roll: { Icon: RotateCw, label: ROLL_MOVE.brief },
  fire: { Icon: Crosshair, label: /*i18n*/ { id: 'Fire', comment: 'A verb: shoot.' } },
};

export function StickMark({ stick }: { readonly stick: PointerStick }): VNode | null {
  const shape = stick.shape.value;
  if (!shape) return null;
  const { base, knob, reach, kind } = shape;
  const [dx, dy] = [knob.x - base.x, knob.y - base.y];
  // The stick's travel is square, like the keys', but its pad is round.
  const inside = Math.min(1, reach / Math.hypot(dx, dy));
  return (
    <div
      class="fly-stick unscaled"
      data-kind={kind}
      style={{ translate: `${base.x}px ${base.y}px`, '--reach': `${reach}px` }}
    >
      <span style={{ translate: `${dx * inside}px ${dy * inside}px` }} />
    </div>
  );
}

interface MoveButtonsProps<Move extends string> extends FlightScreenProps, ReadoutProps {
  /** The last is the biggest, under the thumb. */
  readonly moves: readonly Move[];
  readonly actions: Pick<Actions<NoInfer<Move> | 'rollLeft' | 'rollRight'>, 'label'>;
  readonly player: number;
}

/** With keys in hand they shrink to a reminder, and still show the roll's cooldown. */
export function MoveButtons<Move extends keyof typeof MOVE_BUTTONS>({
  screen,
  readouts,
  moves,
  actions,
  player,
}: MoveButtonsProps<Move>): VNode {
  return (
    <div class="fly-moves">
      {moves.map((move) => {
        const { Icon, label } = MOVE_BUTTONS[move];
        const charge = move === 'roll' ? readouts.rollCharge.value : 100;
        const keys = move === 'roll' ? ROLL_MOVE.actions : [move];
        return (
          <HoldButton
            key={move}
            class={charge < 100 ? 'fly-move charging' : 'fly-move'}
            style={{ '--charge': `${charge}%` }}
            input={screen.services.input}
            control={screenButton(move, player)}
          >
            <Icon /> {i18n._(label)}
            <kbd class="key">{keys.map((action) => actions.label(action)).join(' ')}</kbd>
          </HoldButton>
        );
      })}
    </div>
  );
}
