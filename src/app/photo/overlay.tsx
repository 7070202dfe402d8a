// Photo mode's interface.
import type { Signal } from '@preact/signals';
import { Camera, SlidersHorizontal, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { formatUnit } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { formatClock } from '#sharing/notes.ts';
import { HudButton, IconButton } from '#ui/button.tsx';
import { Slider, Tabs } from '#ui/fields.tsx';
import { Hint, Prompt } from '#ui/hint.tsx';
import type { PhotoAction, PhotoFormat, PhotoModel } from './model.ts';
import './photo.css';

interface PhotoProps {
  readonly photo: PhotoModel;
}

function bound<Value>(setting: Signal<Value>): { value: Value; onChange(value: Value): void } {
  return {
    value: setting.value,
    onChange(value) {
      setting.value = value;
    },
  };
}

function Hints({ photo: { actions, services } }: PhotoProps): VNode {
  const device = services.input.device.value;
  if (device === 'touch')
    return <Hint class="photo-hints">{i18n._('Drag to look. Two fingers move and zoom.')}</Hint>;
  const pad = device === 'gamepad';
  const keys = (...names: PhotoAction[]): string[] => names.map((name) => actions.label(name));
  return (
    <Hint class="photo-hints">
      <Prompt keys={pad ? keys('lookUp') : [i18n._({ id: 'Drag', comment: 'With a mouse or a finger.' })]}>
        {i18n._({ id: 'Look', comment: 'A verb: turn the camera.' })}
      </Prompt>
      <Prompt keys={pad ? keys('moveAhead') : [i18n._('Right-drag')]}>
        {i18n._({ id: 'Move', comment: 'A verb: move the camera.' })}
      </Prompt>
      <Prompt keys={keys('zoomOut', 'zoomIn')}>{i18n._('Zoom')}</Prompt>
      <Prompt keys={keys('slide', 'zoomOut', 'zoomIn')}>{i18n._('Height')}</Prompt>
      <Prompt keys={keys('shoot')}>{i18n._('Save photo')}</Prompt>
    </Hint>
  );
}

function Settings({ photo }: PhotoProps): VNode {
  const { hour, view, blur, focus, focusMetres, format, size } = photo;
  const metres = focusMetres.value;
  return (
    <section
      class="card photo-settings"
      aria-label={i18n._('Photo settings')}
      // The keys go back to the camera.
      onPointerUp={() => setTimeout(() => (document.activeElement as HTMLElement | null)?.blur())}
    >
      <Slider
        label={i18n._('Time of day')}
        max={24}
        step={0.1}
        text={formatClock(Math.round(hour.value * 60))}
        {...bound(hour)}
      />
      <Slider
        label={i18n._('Field of view')}
        min={15}
        max={100}
        step={1}
        text={formatUnit(view.value, 'degree')}
        {...bound(view)}
      />
      <Slider label={i18n._({ id: 'Blur', comment: 'A noun: of what is out of focus.' })} {...bound(blur)} />
      <Slider
        label={i18n._({ id: 'Focus', comment: 'A noun: the distance that is sharp.' })}
        min={-2}
        max={5}
        step={0.05}
        text={formatUnit(metres, 'meter', metres < 10 ? 1 : 0)}
        {...bound(focus)}
      />
      <div class="photo-size">
        <Tabs<PhotoFormat>
          label={i18n._('Size')}
          tabs={[
            { value: 'window', label: i18n._({ id: 'photo.window', message: 'Window' }) },
            { value: 'hd', label: i18n._('HD') },
            { value: '4k', label: i18n._('4K') },
          ]}
          {...bound(format)}
        />
        <small>
          {i18n._('{width} × {height} pixels', { width: size.value.width, height: size.value.height })}
        </small>
      </div>
    </section>
  );
}

export function PhotoOverlay({ photo }: PhotoProps): VNode {
  const { controlsShown, saving } = photo;
  const shown = controlsShown.value;
  return (
    <div class="photo layer">
      <div class="photo-actions">
        <IconButton label={i18n._('Close photo mode')} onClick={() => photo.leave()}>
          <X size={22} />
        </IconButton>
        <IconButton
          label={i18n._('Photo settings')}
          pressed={shown}
          onClick={() => {
            controlsShown.value = !shown;
          }}
        >
          <SlidersHorizontal size={20} />
        </IconButton>
      </div>
      {shown && <Hints photo={photo} />}
      <div class="photo-controls">
        {shown && <Settings photo={photo} />}
        <HudButton class="button primary" onClick={() => photo.shoot()}>
          <Camera size={22} /> {saving.value ? i18n._('Saving…') : i18n._('Save photo')}
        </HudButton>
      </div>
    </div>
  );
}
