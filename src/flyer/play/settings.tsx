import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { Switch } from '#ui/fields.tsx';
import { FLYER_PREFERENCES } from './preferences.ts';

const SWITCHES = [
  ['invertPitch', /*i18n*/ { id: 'Invert pitch' }],
  ['mouseSteering', /*i18n*/ { id: 'Steer with the mouse' }],
  ['ghost', /*i18n*/ { id: 'Ghost of your best run' }],
] as const;

/** The flyer's rows of the settings dialog. */
export function FlyerSettings({ saves }: { readonly saves: Saves }): VNode {
  const preferences = saves.read(FLYER_PREFERENCES).value;
  return (
    <>
      {SWITCHES.map(([key, label]) => (
        <Switch
          key={key}
          label={i18n._(label)}
          value={preferences[key]}
          onChange={(on) => saves.update(FLYER_PREFERENCES, (old) => ({ ...old, [key]: on }))}
        />
      ))}
    </>
  );
}
