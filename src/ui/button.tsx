import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface ButtonProps {
  readonly children: ComponentChildren;
  onClick(): void;
  /** The one that a menu focuses first. */
  readonly primary?: boolean;
  readonly disabled?: boolean;
  /** Marks what a browser does only after a user gesture, so that a gamepad that does not count as one is told. */
  readonly gesture?: 'file' | 'needed';
  /** For what a double press must not do twice, such as deleting. */
  readonly once?: boolean;
}

/** A button for menus and dialogs. */
export function Button({ children, onClick, primary, disabled, gesture, once }: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={primary ? 'button primary' : 'button'}
      disabled={disabled}
      data-gesture={gesture}
      data-once={once || undefined}
      onClick={onClick}
    >
      {children}
    </button>
  );
}

function preventDefault(event: Event): void {
  event.preventDefault();
}

interface HudButtonProps extends Pick<ButtonProps, 'children' | 'onClick' | 'disabled' | 'once'> {
  /** Replaces `button`, as in `button primary large`. */
  readonly class?: string;
  /** Its name and tooltip, if it shows only an icon. */
  readonly label?: string;
  /** A key cap to show on it. */
  readonly shortcut?: string;
  readonly pressed?: boolean;
  /** Gives the keys back to the game even when it was pressed by keyboard or gamepad. */
  readonly releaseFocus?: boolean;
}

/** A button over live play. A click leaves no focus on it, so Space still belongs to the game. */
export function HudButton(props: HudButtonProps): VNode {
  const { children, label, shortcut, pressed, disabled, releaseFocus, onClick } = props;
  return (
    <button
      type="button"
      class={props.class ?? 'button'}
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      data-once={props.once || undefined}
      disabled={disabled}
      onMouseDown={preventDefault}
      onClick={() => {
        if (releaseFocus) (document.activeElement as HTMLElement | null)?.blur();
        onClick();
      }}
    >
      {children}
      {shortcut && <kbd class="key">{shortcut}</kbd>}
    </button>
  );
}

/** A round `HudButton`. */
export function IconButton(props: HudButtonProps & { readonly label: string }): VNode {
  return <HudButton {...props} class={`button round ${props.class ?? ''}`} />;
}

interface HoldButtonProps extends Pick<HudButtonProps, 'children' | 'class' | 'label'> {
  readonly input: { set(control: string, down: boolean, time?: number): void };
  readonly control: string;
  readonly style?: Readonly<Record<string, string | number>>;
}

/** Holds a control down for as long as a finger does, like a key. */
export function HoldButton({ input, control, label, ...rest }: HoldButtonProps): VNode {
  const pointer = useRef<number | undefined>(undefined);
  const release = (time?: number): void => {
    if (pointer.current !== undefined) input.set(control, false, time);
    pointer.current = undefined;
  };
  // If the button goes from under the finger, no `pointerup` follows.
  useLayoutEffect(() => release, [input, control]);
  const lift = ({ pointerId, timeStamp }: PointerEvent): void => {
    if (pointerId === pointer.current) release(timeStamp);
  };
  return (
    <button
      type="button"
      class="button round"
      data-hold
      tabIndex={-1}
      aria-label={label}
      onMouseDown={preventDefault}
      onContextMenu={preventDefault}
      onPointerDown={({ pointerId, timeStamp }) => {
        pointer.current = pointerId;
        input.set(control, true, timeStamp);
      }}
      onPointerUp={lift}
      onPointerLeave={lift}
      {...rest}
    />
  );
}
