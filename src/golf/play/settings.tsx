import type { VNode } from 'preact';
import type { Saves } from '#platform/storage/saves.ts';
import { Choice, Switch } from '#ui/fields.tsx';
import { PREFERENCES, type Preferences } from './preferences.ts';

const STYLES = { auto: 'Auto', meter: 'Meter', swing: 'Swing', pull: 'Pull' };
const SWITCHES = [
  ['guide', 'Guide line'],
  ['capture', 'Capture the mouse'],
  ['invertX', 'Invert camera left and right'],
  ['invertY', 'Invert camera up and down'],
  ['caddie', 'Caddie'],
  ['replays', 'Replay great shots'],
] as const;

/** Golf's rows of the settings dialog. */
export function GolfSettings({ saves }: { readonly saves: Saves }): VNode {
  const preferences = saves.read(PREFERENCES).value;
  const change = (changes: Partial<Preferences>): void =>
    saves.update(PREFERENCES, (old) => ({ ...old, ...changes }));
  return (
    <>
      <Choice
        label="Putting"
        value={preferences.style}
        options={STYLES}
        onChange={(style) => change({ style })}
      />
      {SWITCHES.map(([key, label]) => (
        <Switch key={key} label={label} value={preferences[key]} onChange={(on) => change({ [key]: on })} />
      ))}
    </>
  );
}
