import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { LanguageField } from '#app/language/picker.tsx';
import { i18n } from '#i18n/i18n.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { Choice, Slider, Switch } from '#ui/fields.tsx';
import { maxInterfaceScale, REDUCED_MOTION_QUERY } from './apply.ts';
import { QUALITY_NAMES } from './quality-names.ts';
import { changeSettings, SETTINGS, type Settings } from './slot.ts';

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
  return (
    <Switch
      label={i18n._('Fullscreen')}
      value={full}
      gesture={full ? undefined : 'needed'}
      onChange={change}
    />
  );
}

export function GeneralPage({ saves }: PageProps): VNode {
  const limit = bind(saves, 'frameLimit');
  const qualities = {
    auto: i18n._({ id: 'Auto', comment: 'Short for automatic.' }),
    low: i18n._(QUALITY_NAMES.low),
    medium: i18n._(QUALITY_NAMES.medium),
    high: i18n._(QUALITY_NAMES.high),
  };
  return (
    <>
      <LanguageField saves={saves} />
      <Slider label={i18n._('Master volume')} {...bind(saves, 'master')} />
      <Slider label={i18n._('Music')} {...bind(saves, 'music')} />
      <Slider
        label={i18n._({ id: 'Effects', comment: 'The volume of sound effects.' })}
        {...bind(saves, 'effects')}
      />
      <Switch label={i18n._({ id: 'Mute', comment: 'A verb.' })} {...bind(saves, 'muted')} />
      <Choice label={i18n._('Quality')} options={qualities} {...bind(saves, 'quality')} />
      <Switch
        label={i18n._('Limit to 30 frames a second')}
        value={limit.value > 0}
        onChange={(on) => limit.onChange(on ? 30 : 0)}
      />
      <a class="settings-link" href="#/benchmark">
        {i18n._('Run the benchmark')}
      </a>
      <Slider label={i18n._('Sensitivity')} min={0.25} max={2.5} {...bind(saves, 'sensitivity')} />
      <Switch label={i18n._('Gamepad rumble')} {...bind(saves, 'rumble')} />
      {document.fullscreenEnabled && <Fullscreen />}
    </>
  );
}

export function ComfortPage({ saves }: PageProps): VNode {
  const scale = bind(saves, 'interfaceScale');
  const scales = {
    '0.85': i18n._('Small'),
    '1.0': i18n._({ id: 'Usual', comment: 'A size.' }),
    '1.15': i18n._('Large'),
    '1.3': i18n._('Largest'),
  };
  const visions = {
    usual: i18n._({ id: 'Off', comment: 'A state.' }),
    protan: i18n._('Red'),
    deutan: i18n._({ id: 'Green', comment: 'The colour.' }),
    tritan: i18n._('Blue'),
  };
  const chosen = Object.keys(scales).find((key) => Number(key) === scale.value) ?? '1.0';
  return (
    <>
      <Choice
        label={i18n._({ id: 'Interface', comment: 'The size of menus and the HUD.' })}
        options={scales}
        value={chosen as keyof typeof scales}
        onChange={(key) => scale.onChange(Number(key))}
      />
      {scale.value > maxInterfaceScale() && (
        <p class="settings-note">{i18n._('This window has no room for it to grow that far.')}</p>
      )}
      <Slider label={i18n._('Game speed')} min={0.4} {...bind(saves, 'gameSpeed')} />
      <Switch label={i18n._('Reduce motion')} {...bind(saves, 'reducedMotion')} />
      {matchMedia(REDUCED_MOTION_QUERY).matches && (
        <p class="settings-note">{i18n._('Your system already reduces motion.')}</p>
      )}
      <Choice label={i18n._('Colour-blind aid')} options={visions} {...bind(saves, 'colourVision')} />
      <p class="settings-note">
        {i18n._(
          'To putt with no timing, choose Pull on the Golf page. The flyer’s Calm mode has no fuel and no crashes.',
        )}
      </p>
    </>
  );
}
