import type { VNode } from 'preact';
import { FlyerSettings } from '../games/flyer/play/settings.tsx';
import { GolfSettings } from '../games/golf/play/settings.tsx';
import type { Saves } from '../platform/storage/saves.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Choice, Slider } from '../ui/fields.tsx';
import { SETTINGS, type Settings } from './settings.ts';

const QUALITY_WORDS = { auto: 'Auto', low: 'Low', medium: 'Medium', high: 'High' };

export function SettingsMenu({ saves, onClose }: { readonly saves: Saves; onClose(): void }): VNode {
  const settings = saves.read(SETTINGS).value;
  const change = (changes: Partial<Settings>): void =>
    saves.update(SETTINGS, (old) => ({ ...old, ...changes }));
  return (
    <Dialog title="Settings" width={480} onClose={onClose}>
      <div>
        <h3 class="settings-group">Sound and picture</h3>
        <Slider label="Master" value={settings.master} onChange={(master) => change({ master })} />
        <Slider label="Music" value={settings.music} onChange={(music) => change({ music })} />
        <Slider label="Effects" value={settings.effects} onChange={(effects) => change({ effects })} />
        <Choice
          label="Quality"
          value={settings.quality}
          options={QUALITY_WORDS}
          onChange={(quality) => change({ quality })}
        />
      </div>
      <div>
        <h3 class="settings-group">Minigolf</h3>
        <GolfSettings saves={saves} />
      </div>
      <div>
        <h3 class="settings-group">Flyer</h3>
        <FlyerSettings saves={saves} />
      </div>
      <Button primary onClick={onClose}>
        Done
      </Button>
    </Dialog>
  );
}
