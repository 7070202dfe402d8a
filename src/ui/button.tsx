import type { ComponentChildren, VNode } from 'preact';

interface ButtonProps {
  readonly children: ComponentChildren;
  onClick(): void;
  /** The one that a dialog focuses first. */
  readonly primary?: boolean;
  readonly disabled?: boolean;
  /** For what browsers do only on a player's gesture, so that a gamepad which does not count as one is told. */
  readonly gesture?: 'file' | 'needed';
}

export function Button({ children, onClick, primary, disabled, gesture }: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={primary ? 'button primary' : 'button'}
      disabled={disabled}
      data-gesture={gesture}
      onClick={onClick}
    >
      {children}
    </button>
  );
}

/** A round button for the HUD. A click leaves no focus on it, so Space still belongs to the game. */
export function IconButton({
  children,
  onClick,
  disabled,
  label,
}: ButtonProps & { readonly label: string }): VNode {
  return (
    <button
      type="button"
      class="button round"
      aria-label={label}
      title={label}
      disabled={disabled}
      onMouseDown={(event) => event.preventDefault()}
      onClick={onClick}
    >
      {children}
    </button>
  );
}
