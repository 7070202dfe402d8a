import type { ComponentChildren, VNode } from 'preact';
import type { Input } from '#platform/input/input.ts';

interface HudButtonProps {
  readonly class: string;
  readonly children: ComponentChildren;
  readonly label?: string;
}

/** A click leaves no focus on it, so Space still putts. */
export function HudButton({ label, onClick, ...rest }: HudButtonProps & { onClick(): void }): VNode {
  return (
    <button
      type="button"
      aria-label={label}
      onMouseDown={(event) => event.preventDefault()}
      onClick={onClick}
      {...rest}
    />
  );
}

/** Works a control for as long as it is held, as a key would. */
export function HoldButton({
  input,
  control,
  label,
  ...rest
}: HudButtonProps & { readonly input: Input; readonly control: string }): VNode {
  return (
    <button
      type="button"
      tabIndex={-1}
      aria-label={label}
      onMouseDown={(event) => event.preventDefault()}
      onContextMenu={(event) => event.preventDefault()}
      onPointerDown={({ timeStamp }) => {
        input.set(control, true, timeStamp);
        // The button may be gone by the time that the finger lifts.
        const lifted = new AbortController();
        const release = (event: Event): void => {
          input.set(control, false, event.timeStamp);
          lifted.abort();
        };
        for (const type of ['pointerup', 'pointercancel']) window.addEventListener(type, release, lifted);
      }}
      {...rest}
    />
  );
}
