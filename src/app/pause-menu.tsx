import { House, Play, RotateCcw, Settings, SlidersHorizontal } from 'lucide-preact';
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { Screen } from '#platform/screen.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import type { App } from './app.ts';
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
    <Dialog title={i18n._('Paused')} onBack={resumeAnd()}>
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
