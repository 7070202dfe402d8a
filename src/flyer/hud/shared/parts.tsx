import { FlaskConical } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import type { MenuAction } from '#flyer/play/bindings.ts';
import type { FlightScreen } from '#flyer/play/flight-screen.ts';
import { i18n } from '#i18n/i18n.ts';
import { HudButton } from '#ui/button.tsx';

export interface FlightScreenProps {
  readonly screen: FlightScreen;
}

interface MenuButtonProps extends FlightScreenProps {
  readonly children: ComponentChildren;
  readonly class?: string;
  /** Its key is shown on the button. */
  readonly action?: MenuAction;
  readonly label?: string;
  onClick(): void;
}

/** A button that never keeps the focus, so that Space goes on meaning "fly". */
export function FlightButton({ screen, action, ...rest }: MenuButtonProps): VNode {
  return <HudButton {...rest} releaseFocus shortcut={action && screen.menu.label(action)} />;
}

export function TunedTag(): VNode {
  return (
    <p class="pill">
      <FlaskConical size={16} /> {i18n._('Changed physics: no records')}
    </p>
  );
}
