import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { Choice, Switch } from '#ui/fields.tsx';
import { GOLF_PREFERENCES, type GolfPreferences } from './preferences.ts';

const SWITCHES = [
  ['guide', /*i18n*/ { id: 'Guide line', comment: 'The line that shows the aim.' }],
  ['fallLines', /*i18n*/ { id: 'Fall lines' }],
  ['capture', /*i18n*/ { id: 'Capture the mouse', comment: 'Pointer lock.' }],
  ['invertX', /*i18n*/ { id: 'Invert camera left and right' }],
  ['invertY', /*i18n*/ { id: 'Invert camera up and down' }],
  ['caddie', /*i18n*/ { id: 'Caddie' }],
  ['replays', /*i18n*/ { id: 'Replay great shots' }],
] as const;

/** Golf's rows of the settings dialog. */
export function GolfSettings({ saves }: { readonly saves: Saves }): VNode {
  const preferences = saves.read(GOLF_PREFERENCES).value;
  const change = (changes: Partial<GolfPreferences>): void =>
    saves.update(GOLF_PREFERENCES, (old) => ({ ...old, ...changes }));
  return (
    <>
      <Choice
        label={i18n._({ id: 'Putting', comment: 'The setting for how a stroke is made.' })}
        value={preferences.style}
        options={{
          auto: i18n._('Auto'),
          meter: i18n._({ id: 'Meter', comment: 'A way to putt: stop a moving power gauge.' }),
          swing: i18n._({ id: 'Swing', comment: 'A way to putt: stop a swinging arrow.' }),
          pull: i18n._({ id: 'Pull', comment: 'A way to putt: drag back and let go.' }),
        }}
        onChange={(style) => change({ style })}
      />
      {SWITCHES.map(([key, label]) => (
        <Switch
          key={key}
          label={i18n._(label)}
          value={preferences[key]}
          onChange={(on) => change({ [key]: on })}
        />
      ))}
    </>
  );
}
