import { Award, Check, FlaskConical } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import type { Progress } from '#flyer/career/debrief.ts';
import type { MenuAction } from '#flyer/play/bindings.ts';
import type { Flow } from '#flyer/play/flow.ts';
import { type Outfit, PAINTS } from '#flyer/view/plane/outfits.ts';
import type { HudModel } from './model.ts';
// Every mode's HUD is made of these parts, so its styles come with them by whatever route it is opened.
import './parts.css';
import './cockpit.css';
import './lobby.css';
import './results.css';
import './sheets.css';

export function cssColour(hex: number): string {
  return `#${hex.toString(16).padStart(6, '0')}`;
}

/** What tells one player from the other. */
export function seatColour({ paint }: Outfit): string {
  return cssColour(PAINTS[paint].body);
}

/** All that a menu's button needs of a screen. */
export type MenuModel = Pick<HudModel, 'services' | 'menu'>;

interface PressProps {
  readonly model: MenuModel;
  readonly children: ComponentChildren;
  readonly class: string;
  /** Its key is shown on it, but for touch. */
  readonly action?: MenuAction;
  readonly label?: string;
  readonly pressed?: boolean;
  onPress(): void;
}

/** A button that never keeps the focus, so that Space goes on meaning "fly". */
export function Press({ model, children, action, label, pressed, onPress, ...rest }: PressProps): VNode {
  return (
    <button
      type="button"
      class={rest.class}
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      onClick={({ currentTarget }) => {
        currentTarget.blur();
        onPress();
      }}
    >
      {children}
      {action && <kbd class="key">{model.menu.label(action)}</kbd>}
    </button>
  );
}

export function Bar({ share }: { readonly share: number }): VNode {
  return (
    <span class="fly-bar">
      <span style={{ width: `${Math.min(1, share) * 100}%` }} />
    </span>
  );
}

export function GoalRow({ goal, reached, name }: Progress & { readonly name?: string }): VNode {
  const done = reached >= goal.target;
  return (
    <li class="fly-goal" data-done={done}>
      <span class="fly-goal-mark" role="img" aria-label={done ? 'Done' : 'Not yet done'}>
        {done ? <Check size={16} /> : <Award size={16} />}
      </span>
      <span class="fly-goal-text">
        {name && <b>{name}</b>}
        {goal.text}
      </span>
      {!done && reached > 0 && <Bar share={reached / goal.target} />}
    </li>
  );
}

export function Countdown({ flow }: { readonly flow: Flow }): VNode {
  const count = flow.count.value;
  return (
    <p key={count} class="fly-count fly-loud" role="timer">
      {count || ''}
    </p>
  );
}

export function TunedTag(): VNode {
  return (
    <p class="fly-tag">
      <FlaskConical size={16} /> Changed physics: no records
    </p>
  );
}
