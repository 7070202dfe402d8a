import { Camera, Film, House, Play, RotateCcw, Settings, SlidersHorizontal } from 'lucide-preact';
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { Screen } from '#platform/screen.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import type { App } from './app.ts';
import { offersCapture } from './capture.ts';
import { useSettingsMenu } from './settings/lazy-menu.tsx';
import { MuteButton } from './settings/mute.tsx';

export function PauseMenu({ app, screen }: { readonly app: App; readonly screen: Screen }): VNode {
  const [settings, openSettings] = useSettingsMenu(app.services);
  if (settings) return settings;
  const resumeAnd = (action?: () => void) => (): void => {
    app.setPaused(false);
    action?.();
  };
  return (
    <Dialog title={screen.online ? i18n._('Menu') : i18n._('Paused')} onBack={resumeAnd()}>
      {screen.online && <p class="note">{i18n._('The room plays on.')}</p>}
      <div class="pause-buttons">
        <Button primary onClick={resumeAnd()}>
          <Play size={20} /> {i18n._('Resume')}
        </Button>
        {screen.restart && (
          <Button onClick={resumeAnd(() => screen.restart?.())}>
            <RotateCcw size={20} /> {i18n._('Restart')}
          </Button>
        )}
        {screen.pauseActions?.map(({ label, run }) => (
          <Button key={label} onClick={resumeAnd(run)}>
            {label}
          </Button>
        ))}
        {offersCapture(screen) && (
          <div class="pause-pair">
            <Button onClick={() => app.services.capture('photo')}>
              <Camera size={20} /> {i18n._('Photo mode')}
            </Button>
            <Button disabled={!screen.moment} onClick={() => app.services.capture('clip')}>
              <Film size={20} /> {i18n._('Save clip')}
            </Button>
          </div>
        )}
        <Button onClick={openSettings}>
          <Settings size={20} /> {i18n._('Settings')}
        </Button>
        <Button onClick={() => app.panel.showForWork()}>
          <SlidersHorizontal size={20} /> {i18n._('Tuning panel')}
        </Button>
        <Button onClick={() => app.services.go('#/')}>
          <House size={20} /> {i18n._('Quit to title')}
        </Button>
      </div>
      <MuteButton saves={app.services.saves} />
    </Dialog>
  );
}
