import { Pause } from 'lucide-preact';
import { createPortal, type VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import type { Screen } from '#platform/screen.ts';
import { IconButton } from '#ui/button.tsx';
import { KeyboardOffer } from '#ui/keyboard/offer.tsx';
import { createFloatingLayer } from '#ui/top-layer.ts';
import type { App } from './app.ts';
import { PauseMenu } from './pause-menu.tsx';

function ScreenOverlay({ screen }: { readonly screen: Screen }): VNode {
  return <>{screen.overlay()}</>;
}

/** Notices and the offer of the on-screen keyboard, which show over any dialog. */
function Floating({ app }: { readonly app: App }): VNode | null {
  const [layer, setLayer] = useState<HTMLElement>();
  useLayoutEffect(() => setLayer(createFloatingLayer('notice-layer')), []);
  if (!layer) return null;
  return createPortal(
    <>
      {app.services.input.device.value !== 'touch' && <KeyboardOffer />}
      <div class="notices" role="status">
        {app.notices.shown.value.map((text) => (
          <p key={text}>{text}</p>
        ))}
      </div>
    </>,
    layer,
  );
}

/** Everything drawn over the canvas. */
export function Shell({ app }: { readonly app: App }): VNode {
  const screen = app.director.screen.value;
  const paused = app.paused.value;
  return (
    <>
      <main class="layer">
        {screen && <ScreenOverlay key={screen} screen={screen} />}
        {app.pausable.value && (
          <div class="pause-corner">
            <IconButton label={i18n._('Pause')} onClick={() => app.setPaused(true)}>
              <Pause size={20} fill="currentColor" />
            </IconButton>
          </div>
        )}
      </main>
      {paused && screen && <PauseMenu app={app} screen={screen} />}
      <Floating app={app} />
    </>
  );
}
