import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Saves } from '#platform/storage/saves.ts';
import { Choice, Slider, Switch } from '#ui/fields.tsx';
import { largestScale, SYSTEM_MOTION } from './apply.ts';
import { changeSettings, SETTINGS, type Settings } from './slot.ts';

const QUALITIES = { auto: 'Auto', low: 'Low', medium: 'Medium', high: 'High' };
const VISIONS = { usual: 'Off', protan: 'Red', deutan: 'Green', tritan: 'Blue' };

interface PageProps {
  readonly saves: Saves;
}

/** A field's `value` and `onChange`, for one setting. */
function bind<Key extends keyof Settings>(
  saves: Saves,
  key: Key,
): { value: Settings[Key]; onChange(value: Settings[Key]): void } {
  return {
    value: saves.read(SETTINGS).value[key],
    onChange: (value) => changeSettings(saves, { [key]: value }),
  };
}

function Fullscreen(): VNode {
  const [full, setFull] = useState(document.fullscreenElement !== null);
  useEffect(() => {
    const follow = (): void => setFull(document.fullscreenElement !== null);
    document.addEventListener('fullscreenchange', follow);
    return () => document.removeEventListener('fullscreenchange', follow);
  }, []);
  const change = (on: boolean): void => {
    setFull(on);
    (on ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(() => setFull(!on));
  };
  return <Switch label="Fullscreen" value={full} gesture={full ? undefined : 'needed'} onChange={change} />;
}

export function GeneralPage({ saves }: PageProps): VNode {
  return (
    <>
      <Slider label="Master volume" {...bind(saves, 'master')} />
      <Slider label="Music" {...bind(saves, 'music')} />
      <Slider label="Effects" {...bind(saves, 'effects')} />
      <Choice label="Quality" options={QUALITIES} {...bind(saves, 'quality')} />
      <Slider label="Sensitivity" min={0.25} max={2.5} {...bind(saves, 'sensitivity')} />
      <Switch label="Gamepad rumble" {...bind(saves, 'rumble')} />
      {document.fullscreenEnabled && <Fullscreen />}
    </>
  );
}

export function ComfortPage({ saves }: PageProps): VNode {
  const scale = bind(saves, 'interfaceScale');
  const scales = { '0.85': 'Small', '1.0': 'Usual', '1.15': 'Large', '1.3': 'Largest' };
  const chosen = Object.keys(scales).find((key) => Number(key) === scale.value) ?? '1.0';
  return (
    <>
      <Choice
        label="Interface"
        options={scales}
        value={chosen as keyof typeof scales}
        onChange={(key) => scale.onChange(Number(key))}
      />
      {scale.value > largestScale() && (
        <p class="settings-note">This window has no room for it to grow that far.</p>
      )}
      <Slider label="Game speed" min={0.4} {...bind(saves, 'gameSpeed')} />
      <Switch label="Reduce motion" {...bind(saves, 'reducedMotion')} />
      {matchMedia(SYSTEM_MOTION).matches && <p class="settings-note">Your system already reduces motion.</p>}
      <Choice label="Colour-blind aid" options={VISIONS} {...bind(saves, 'colourVision')} />
      <p class="settings-note">
        To putt with no timing, choose Pull on the Golf page. The flyer’s Calm mode has no fuel and no
        crashes.
      </p>
    </>
  );
}
