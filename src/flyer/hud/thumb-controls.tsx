import { ChevronsUp, RotateCw } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Seat } from '#flyer/controls/seat.ts';
import { screenButton } from '#flyer/play/bindings.ts';
import type { Control, Input } from '#platform/input/input.ts';
import type { Gauges } from './gauges.ts';
import type { SeatProps } from './model.ts';

export function StickMark({ seat }: { readonly seat: Seat }): VNode | null {
  const shape = seat.stick.shape.value;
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

interface MoveProps {
  readonly input: Input;
  /** What it holds down. */
  readonly control: Control;
  /** The bigger one, under the thumb. */
  readonly main?: boolean;
  /** How far it has cooled down, as a percentage. */
  readonly charge?: number;
  readonly keys: string;
  readonly children: ComponentChildren;
}

export function MoveButton({ input, control, main, charge = 100, keys, children }: MoveProps): VNode {
  const release = ({ timeStamp }: PointerEvent): void => input.set(control, false, timeStamp);
  // A crash takes the button from under the thumb, and no release would follow.
  useEffect(() => () => input.set(control, false), [input, control]);
  return (
    <button
      type="button"
      class="fly-move"
      data-main={main}
      tabIndex={-1}
      data-ready={charge === 100}
      style={{ '--charge': `${charge}%` }}
      onPointerDown={({ timeStamp }) => input.set(control, true, timeStamp)}
      onPointerUp={release}
      onPointerLeave={release}
      onMouseDown={(event) => event.preventDefault()}
      onContextMenu={(event) => event.preventDefault()}
    >
      {children}
      <kbd class="key">{keys}</kbd>
    </button>
  );
}

interface RollProps {
  readonly input: Input;
  readonly actions: Pick<Seat['actions'], 'label'>;
  readonly gauges: Gauges;
  readonly player: number;
}

export function RollButton({ input, actions, gauges, player }: RollProps): VNode {
  const keys = `${actions.label('rollLeft')} ${actions.label('rollRight')}`;
  return (
    <MoveButton
      input={input}
      control={screenButton('roll', player)}
      keys={keys}
      charge={gauges.rollCharge.value}
    >
      <RotateCw /> Roll
    </MoveButton>
  );
}

/** Buttons for a thumb. With keys in hand they shrink to a reminder, and still show the roll's cooldown. */
export function MoveButtons({ model, player }: SeatProps): VNode {
  const { actions } = model.session.seats[player]!;
  const { input } = model.services;
  return (
    <div class="fly-moves">
      <RollButton input={input} actions={actions} gauges={model.gauges[player]!} player={player} />
      <MoveButton input={input} control={screenButton('boost', player)} keys={actions.label('boost')} main>
        <ChevronsUp /> Boost
      </MoveButton>
    </div>
  );
}
