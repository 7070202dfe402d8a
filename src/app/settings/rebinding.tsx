import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import { controlLabel } from '#platform/input/control-labels.ts';
import type { Control } from '#platform/input/input.ts';
import { defaultControlFor, type Remap, rebind } from '#platform/input/remap.ts';
import type { Services } from '#platform/screen.ts';
import { Button } from '#ui/button.tsx';
import { Choice } from '#ui/fields.tsx';
import { SettingsAlert } from './alert.tsx';
import { type BindableAction, CONTROL_SCHEMES, type ControlSchemeId } from './schemes.ts';
import { SETTINGS } from './slot.ts';

/** These belong to the app, on every screen, or are the system's own shortcuts. */
const RESERVED = /^(Escape|Backquote|Tab|Meta.*|Alt.*|Control.*|Ctrl\+.*|F\d+|Pad2?(Start|Back))$/;

const CANCELS = /^(Escape|Pad2?Start)$/;

const isPad = (control: Control): boolean => control.startsWith('Pad');
/** Mouse buttons and on-screen buttons are bound too, but cannot be changed. */
const isKey = (control: Control): boolean => !/^(Pad|Mouse|Screen-|Putt$|Cancel$|Hurry$)/.test(control);
const isStick = (control: Control): boolean => /^Pad2?(Stick|Look)/.test(control);

/** The schemes that a page of the settings offers, with their names. */
function schemesOn(page: 'golf' | 'flyer'): Partial<Record<ControlSchemeId, string>> {
  const viewer = i18n._('Replays');
  if (page === 'flyer')
    return { flyer: i18n._({ id: 'Flying', comment: 'A heading over the keys for flight.' }), viewer };
  return {
    golf: i18n._({ id: 'Playing', comment: 'A heading over the keys for play.' }),
    editor: i18n._('Editor'),
    viewer,
  };
}

interface PendingChange {
  readonly action: BindableAction;
  readonly original: Control;
  /** Set once a control has been pressed that belongs to another action. */
  readonly clash?: { readonly pressed: Control; readonly action: BindableAction };
  /** Set once a control has been pressed that cannot be used. */
  readonly refusal?: string;
}

/** All of each action's keys and gamepad buttons, to press and then replace. */
export function Rebinding({
  services: { saves, input },
  page,
}: {
  readonly services: Services;
  readonly page: 'golf' | 'flyer';
}): VNode {
  const [game, setGame] = useState<ControlSchemeId>(page);
  const { remaps } = saves.read(SETTINGS).value;
  const remap = remaps[game] ?? {};
  const [change, setChange] = useState<PendingChange>();
  const name = (control: Control): string => controlLabel(control, input.layout.value);
  const finish = (edit: (stored: Remap) => Remap): void => {
    saves.update(SETTINGS, (old) => ({
      ...old,
      remaps: { ...old.remaps, [game]: edit(old.remaps[game] ?? {}) },
    }));
    setChange(undefined);
  };
  useLayoutEffect(() => {
    if (!change) return;
    return input.intercept((pressed) => {
      // A thumb resting on a stick is not a choice of button.
      if (isStick(pressed) && !isStick(change.original)) return;
      // A pad's B backs out of choosing a key, as it does out of any menu.
      if (CANCELS.test(pressed) || (/^Pad2?B$/.test(pressed) && !isPad(change.original)))
        return setChange(undefined);
      const refuse = (refusal: string): void =>
        setChange({ action: change.action, original: change.original, refusal });
      if (RESERVED.test(pressed)) return refuse(i18n._('That one belongs to the menus or the browser.'));
      if (isPad(pressed) !== isPad(change.original))
        return refuse(
          isPad(pressed) ? i18n._('This one takes a key.') : i18n._('This one takes a gamepad button.'),
        );
      const taken = defaultControlFor(remap, pressed);
      const action = CONTROL_SCHEMES[game].find(
        ({ controls }) => controls.includes(taken) && !change.action.controls.includes(taken),
      );
      if (action && change.clash?.pressed !== pressed) setChange({ ...change, clash: { pressed, action } });
      else finish((stored) => rebind(stored, change.original, pressed));
    });
  }, [change]);

  const keyButton = (action: BindableAction, original: Control): VNode => {
    const waiting = change?.action === action && change.original === original;
    const values = { action: action.label(), control: name(remap[original] ?? original) };
    return (
      <button
        key={original}
        type="button"
        class="key"
        aria-pressed={waiting}
        aria-label={
          isPad(original)
            ? i18n._('{action}, gamepad: {control}', values)
            : i18n._('{action}, keyboard: {control}', values)
        }
        onClick={() => setChange(waiting ? undefined : { action, original })}
      >
        {waiting ? '…' : values.control}
      </button>
    );
  };
  const instructions = ({ clash, refusal }: PendingChange): string => {
    if (clash) {
      const values = { control: name(clash.pressed), action: clash.action.label() };
      return i18n._(
        '{control} is already “{action}”. Press it again to swap them, or press another.',
        values,
      );
    }
    const request =
      input.device.value === 'touch'
        ? i18n._('Press the new one. Another tap keeps the old.')
        : i18n._('Press the new one. Esc or Menu keeps the old.');
    return refusal ? `${refusal}\n${request}` : request;
  };
  return (
    <>
      <Choice<ControlSchemeId>
        label={i18n._('Controls')}
        value={game}
        options={schemesOn(page) as Record<ControlSchemeId, string>}
        onChange={(next) => {
          setChange(undefined);
          setGame(next);
        }}
      />
      <h3 class="settings-group binding">
        <span>{i18n._('Action')}</span>{' '}
        <span>{i18n._({ id: 'controls.key', message: 'Key', comment: 'A key of a keyboard.' })}</span>{' '}
        <span>{i18n._({ id: 'Pad', comment: 'Short for gamepad.' })}</span>
      </h3>
      {CONTROL_SCHEMES[game].map((action) => (
        <div key={action} class="binding">
          {action.label()}
          {[isKey, isPad].map((isOnDevice) => (
            <span key={isOnDevice}>
              {action.controls
                .filter((control) => isOnDevice(control) && !RESERVED.test(control))
                .map((control) => keyButton(action, control))}
            </span>
          ))}
          {change?.action === action && <SettingsAlert text={instructions(change)} />}
        </div>
      ))}
      <Button disabled={Object.keys(remap).length === 0} onClick={() => finish(() => ({}))}>
        {i18n._('Reset controls')}
      </Button>
    </>
  );
}
