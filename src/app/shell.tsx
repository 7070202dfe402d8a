import { Pause } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Screen } from '#platform/screen.ts';
import { IconButton } from '#ui/button.tsx';
import { KeyboardOffer } from '#ui/keyboard/offer.tsx';
import type { App } from './app.ts';
import { PauseMenu } from './pause-menu.tsx';

function ScreenOverlay({ screen }: { readonly screen: Screen }): VNode {
  return <>{screen.overlay()}</>;
}

/** Everything drawn over the canvas. */
export function Shell({ app }: { readonly app: App }): VNode {
  const screen = app.director.screen.value;
  const paused = app.paused.value;
  return (
    <>
      <main class="layer" inert={paused}>
        {screen && <ScreenOverlay key={screen} screen={screen} />}
        {app.pausable.value && (
          <div class="pause-corner">
            <IconButton label="Pause" onClick={() => app.setPaused(true)}>
              <Pause size={20} fill="currentColor" />
            </IconButton>
          </div>
        )}
      </main>
      {paused && screen && <PauseMenu app={app} screen={screen} />}
      {app.services.input.device.value !== 'touch' && <KeyboardOffer />}
      <div class="notices" role="status">
        {app.notices.shown.value.map((text) => (
          <p key={text}>{text}</p>
        ))}
      </div>
    </>
  );
}
