import { House, Play, RotateCcw, Settings, SlidersHorizontal } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Screen } from '#platform/screen.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import type { App } from './app.ts';
import { LazySettingsMenu } from './settings/lazy-menu.tsx';

export function PauseMenu({ app, screen }: { readonly app: App; readonly screen: Screen }): VNode {
  const [inSettings, setInSettings] = useState(false);
  if (inSettings) return <LazySettingsMenu services={app.services} onClose={() => setInSettings(false)} />;
  const resumeAnd = (action?: () => void) => (): void => {
    app.setPaused(false);
    action?.();
  };
  return (
    <Dialog title="Paused">
      <div class="pause-buttons">
        <Button primary onClick={resumeAnd()}>
          <Play size={20} /> Resume
        </Button>
        {screen.restart && (
          <Button onClick={resumeAnd(() => screen.restart?.())}>
            <RotateCcw size={20} /> Restart
          </Button>
        )}
        {screen.pauseActions?.map(({ label, run }) => (
          <Button key={label} onClick={resumeAnd(run)}>
            {label}
          </Button>
        ))}
        <Button onClick={() => setInSettings(true)}>
          <Settings size={20} /> Settings
        </Button>
        <Button onClick={() => app.workbench.showForWork()}>
          <SlidersHorizontal size={20} /> Tuning panel
        </Button>
        <Button onClick={() => app.services.go('#/')}>
          <House size={20} /> Quit to title
        </Button>
      </div>
    </Dialog>
  );
}
