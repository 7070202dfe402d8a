import type { VNode } from 'preact';
import type { Saves } from '#platform/storage/saves.ts';
import { Switch } from '#ui/fields.tsx';
import { PREFERENCES } from './preferences.ts';

const SWITCHES = [
  ['invertPitch', 'Invert pitch'],
  ['mouseSteering', 'Steer with the mouse'],
  ['ghost', 'Ghost of your best run'],
] as const;

/** The flyer's rows of the settings dialog. */
export function FlyerSettings({ saves }: { readonly saves: Saves }): VNode {
  const preferences = saves.read(PREFERENCES).value;
  return (
    <>
      {SWITCHES.map(([key, label]) => (
        <Switch
          key={key}
          label={label}
          value={preferences[key]}
          onChange={(on) => saves.update(PREFERENCES, (old) => ({ ...old, [key]: on }))}
        />
      ))}
    </>
  );
}
