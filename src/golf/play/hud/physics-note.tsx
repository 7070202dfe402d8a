import { Hourglass, WifiOff } from 'lucide-preact';
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import { HudButton } from '#ui/button.tsx';
import type { GolfHudProps } from './model.ts';

/** Says why the ball has not moved. A download that no stroke waits for goes unmentioned, unless it fails. */
export function PhysicsNote({ hud: { model, physics } }: GolfHudProps): VNode | null {
  const waiting = model.waiting.value;
  if (physics.state.value === 'failed') {
    return (
      <div class="physics-note card" role="alert">
        <WifiOff size={24} />
        <p>
          {waiting
            ? i18n._(
                'The physics could not be downloaded. Your stroke is kept. Check the connection and try again.',
              )
            : i18n._('The physics could not be downloaded. Check the connection and try again.')}
        </p>
        <HudButton class="button primary" releaseFocus onClick={() => physics.retry()}>
          {i18n._('Try again')}
        </HudButton>
      </div>
    );
  }
  return waiting ? (
    <div class="physics-note card" role="status">
      <Hourglass size={24} />
      <p>{i18n._('Downloading the physics. Your stroke will follow.')}</p>
    </div>
  ) : null;
}
