// The flyer and Sortie both build their interface from the components in this folder.
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import type { FlightScreenProps } from './parts.tsx';
import './overlay.css';
import './hud.css';
import './lobby.css';

export function FlightCount({ count }: { readonly count: number }): VNode {
  return (
    <p key={count} class="fly-count outlined" role="timer">
      {count > 0 && formatNumber(count)}
    </p>
  );
}

function SeedDialog({ screen }: FlightScreenProps): VNode {
  const field = useRef<HTMLInputElement>(null);
  const title = i18n._({ id: 'Seed', comment: 'The text from which a course is generated.' });
  const close = (): void => screen.closeDialog();
  const accept = (): void => {
    const typed = field.current!.value;
    // A phone's keyboard adds a space after a word, which no friend would see.
    if (typed !== screen.seed) screen.changeSeed(typed.trim());
    close();
  };
  useEffect(() => {
    field.current!.focus();
    field.current!.select();
  }, []);
  return (
    <Dialog title={title} onClose={close}>
      <p class="note">
        {i18n._('Any text makes a course, and the same text makes the same one for a friend.')}
      </p>
      <input
        ref={field}
        class="text-field"
        aria-label={title}
        defaultValue={screen.seed}
        translate={false}
        autoCapitalize="off"
        autoCorrect="off"
        spellcheck={false}
        enterKeyHint="go"
        onKeyDown={({ key, isComposing }) => key === 'Enter' && !isComposing && accept()}
      />
      <Button primary onClick={accept}>
        {i18n._('Use this seed')}
      </Button>
      <Button onClick={close}>{i18n._('Cancel')}</Button>
    </Dialog>
  );
}

interface FlightOverlayProps extends FlightScreenProps {
  /** The lobby, or the mode's own dialog in its place. */
  readonly waiting: ComponentChildren;
  readonly flying: ComponentChildren;
  readonly over: ComponentChildren;
}

/** Shows the part of the interface that belongs to the present phase. */
export function FlightOverlay({ screen, waiting, flying, over }: FlightOverlayProps): VNode {
  const phase = screen.phases.phase.value;
  return (
    <div class="fly" data-players={screen.views} data-device={screen.services.input.device.value}>
      {phase === 'waiting' && (screen.dialog.value === 'seed' ? <SeedDialog screen={screen} /> : waiting)}
      {phase !== 'waiting' && phase !== 'over' && flying}
      {phase === 'countdown' && <FlightCount count={screen.phases.count.value} />}
      {phase === 'over' && over}
    </div>
  );
}
