import { ChevronsUp, RotateCw } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { screenButton } from '../play/bindings.ts';
import type { SeatProps } from './model.ts';

export function StickMark({ model, player }: SeatProps): VNode | null {
  const shape = model.session.seats[player]?.stick.shape.value;
  if (!shape) return null;
  const { base, knob, reach, kind } = shape;
  const [dx, dy] = [knob.x - base.x, knob.y - base.y];
  // The stick's travel is square, like the keys', but its pad is round.
  const inside = Math.min(1, reach / Math.hypot(dx, dy));
  return (
    <div
      class="fly-stick"
      data-kind={kind}
      style={{ translate: `${base.x}px ${base.y}px`, '--reach': `${reach}px` }}
    >
      <span style={{ translate: `${dx * inside}px ${dy * inside}px` }} />
    </div>
  );
}

interface MoveProps extends SeatProps {
  readonly move: 'boost' | 'roll';
  readonly charge: number;
  readonly keys: string;
  readonly children: ComponentChildren;
}

function MoveButton({ model, player, move, charge, keys, children }: MoveProps): VNode {
  const { input } = model.services;
  const control = screenButton(move, player);
  const release = ({ timeStamp }: PointerEvent): void => input.set(control, false, timeStamp);
  // A crash takes the button from under the thumb, and no release would follow.
  useEffect(() => () => input.set(control, false), [input, control]);
  return (
    <button
      type="button"
      class={`fly-move fly-${move}`}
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

/** Buttons for a thumb. With keys in hand they shrink to a reminder, and still show the roll's cooldown. */
export function MoveButtons({ model, player }: SeatProps): VNode {
  const { actions } = model.session.seats[player]!;
  const rollKeys = `${actions.label('rollLeft')} ${actions.label('rollRight')}`;
  return (
    <div class="fly-moves">
      <MoveButton
        model={model}
        player={player}
        move="roll"
        keys={rollKeys}
        charge={model.gauges[player]!.rollCharge.value}
      >
        <RotateCw /> Roll
      </MoveButton>
      <MoveButton model={model} player={player} move="boost" keys={actions.label('boost')} charge={100}>
        <ChevronsUp /> Boost
      </MoveButton>
    </div>
  );
}
