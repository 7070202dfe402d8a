import { Pause } from 'lucide-preact';
import { createPortal, type VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import type { Screen } from '#platform/screen.ts';
import { IconButton } from '#ui/button.tsx';
import { closeShownDialogs, ScreenCovered } from '#ui/dialog.tsx';
import { KeyboardOffer } from '#ui/keyboard/offer.tsx';
import { attachPageKeys } from '#ui/page-keys.ts';
import { pressGuard } from '#ui/press-guard.ts';
import { createFloatingLayer } from '#ui/top-layer.ts';
import type { App } from './app.ts';
import { PauseMenu } from './pause-menu.tsx';
import { listenForMuteKey } from './settings/mute.tsx';

interface ShellProps {
  readonly app: App;
}

function ScreenOverlay({ screen }: { readonly screen: Screen }): VNode {
  return <>{screen.overlay()}</>;
}

function PauseButton({ app }: ShellProps): VNode | null {
  if (!app.pausable.value) return null;
  return (
    <div class="pause-corner">
      <IconButton label={i18n._({ id: 'Pause', comment: 'A verb.' })} onClick={() => app.setPaused(true)}>
        <Pause size={20} fill="currentColor" />
      </IconButton>
    </div>
  );
}

/** Notices and the offer of the on-screen keyboard, which show over any dialog. */
function NoticeLayer({ app }: ShellProps): VNode | null {
  const [layer, setLayer] = useState<HTMLElement>();
  useLayoutEffect(() => setLayer(createFloatingLayer('notice-layer')), []);
  if (!layer) return null;
  return createPortal(
    <>
      {app.services.input.device.value !== 'touch' && <KeyboardOffer />}
      <div class="notices" role="status">
        {app.notices.shown.value.map((text) => (
          <p key={text}>{text()}</p>
        ))}
      </div>
    </>,
    layer,
  );
}

/** Everything drawn over the canvas. A screen under another stays mounted but hidden, and so keeps its state. */
export function Shell({ app }: ShellProps): VNode {
  const screens = app.stack.screens.value;
  const top = screens.at(-1);
  // They close when a screen goes, so that one which opens may show its own.
  useLayoutEffect(() => top && closeShownDialogs, [top]);
  useLayoutEffect(() => {
    const overlay = document.getElementById('overlay')!;
    attachPageKeys(overlay);
    pressGuard.attach(overlay);
    listenForMuteKey(app.services, () => app.stack.top.peek()?.screen);
  }, []);
  return (
    <>
      <main class="layer">
        {screens.map((entry) => (
          <div key={entry} class="layer" hidden={entry !== top}>
            <ScreenCovered value={entry !== top}>
              <ScreenOverlay screen={entry.screen} />
            </ScreenCovered>
          </div>
        ))}
        <PauseButton app={app} />
      </main>
      {/* Dialogs stack in document order, so this element holds the pause menu's place. */}
      <div>
        {screens.map((entry) => (
          <ScreenCovered key={entry} value={entry !== top}>
            {entry.paused.value && <PauseMenu app={app} screen={entry.screen} />}
          </ScreenCovered>
        ))}
      </div>
      <NoticeLayer app={app} />
    </>
  );
}
