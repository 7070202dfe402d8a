import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { controlLabel } from '#platform/input/actions.ts';
import type { Control } from '#platform/input/input.ts';
import { type Remap, rebind, standsFor } from '#platform/input/remap.ts';
import type { Services } from '#platform/screen.ts';
import { Button } from '#ui/button.tsx';
import { Choice } from '#ui/fields.tsx';
import { Alert } from './alert.tsx';
import { type Job, SCHEMES, type SchemeId } from './schemes.ts';
import { changeSettings, SETTINGS } from './slot.ts';

/** These belong to the app, on every screen, or are the system's own shortcuts. */
const RESERVED = /^(Escape|Backquote|Tab|Meta.*|Alt.*|Control.*|Ctrl\+.*|F\d+|Pad2?(Start|Back))$/;

const KEEPS_OLD = /^(Escape|Pad2?Start)$/;

const isPad = (control: Control): boolean => control.startsWith('Pad');
const isStick = (control: Control): boolean => /^Pad2?(Stick|Look)/.test(control);

/** Whose controls each page of the settings offers. */
const OFFERED = {
  golf: { golf: 'Playing', editor: 'Editor', viewer: 'Replays' },
  flyer: { flyer: 'Flying', viewer: 'Replays' },
};

interface Change {
  readonly job: Job;
  readonly usual: Control;
  /** Set once a control has been pressed that has another job. */
  readonly clash?: { readonly pressed: Control; readonly job: Job };
  /** Set once a control has been pressed that cannot be had. */
  readonly refusal?: string;
}

/** Each action's first key and first gamepad button, to press and then replace. */
export function Rebinding({
  services: { saves, input },
  page,
}: {
  readonly services: Services;
  readonly page: keyof typeof OFFERED;
}): VNode {
  const [game, setGame] = useState<SchemeId>(page);
  const { remaps } = saves.read(SETTINGS).value;
  const remap = remaps[game] ?? {};
  const [change, setChange] = useState<Change>();
  const name = (control: Control): string => controlLabel(control, input.layout.value);
  const finish = (changed: Remap): void => {
    changeSettings(saves, { remaps: { ...remaps, [game]: changed } });
    setChange(undefined);
  };
  useLayoutEffect(() => {
    if (!change) return;
    return input.intercept((pressed) => {
      // A thumb resting on a stick is not a choice of button.
      if (isStick(pressed) && !isStick(change.usual)) return;
      // A pad's B backs out of choosing a key, as it does out of any menu.
      if (KEEPS_OLD.test(pressed) || (/^Pad2?B$/.test(pressed) && !isPad(change.usual)))
        return setChange(undefined);
      const refuse = (refusal: string): void => setChange({ job: change.job, usual: change.usual, refusal });
      if (RESERVED.test(pressed)) return refuse('That one belongs to the menus or the browser.');
      if (isPad(pressed) !== isPad(change.usual))
        return refuse(isPad(pressed) ? 'This one takes a key.' : 'This one takes a gamepad button.');
      const taken = standsFor(remap, pressed);
      const job = SCHEMES[game].find(
        ({ controls }) => controls.includes(taken) && !change.job.controls.includes(taken),
      );
      if (job && change.clash?.pressed !== pressed) setChange({ ...change, clash: { pressed, job } });
      else finish(rebind(remap, change.usual, pressed));
    });
  }, [change]);

  const cap = (job: Job, onPad: boolean): VNode => {
    const usual = job.controls.find((control) => isPad(control) === onPad && !RESERVED.test(control));
    if (!usual) return <span />;
    const waiting = change?.job === job && change.usual === usual;
    return (
      <button
        type="button"
        class="key"
        aria-pressed={waiting}
        aria-label={`${job.label}, ${isPad(usual) ? 'gamepad' : 'keyboard'}: ${name(remap[usual] ?? usual)}`}
        onClick={() => setChange(waiting ? undefined : { job, usual })}
      >
        {waiting ? '…' : name(remap[usual] ?? usual)}
      </button>
    );
  };
  const asking = change?.clash
    ? `${name(change.clash.pressed)} is already “${change.clash.job.label}”. Press it again to swap them, or press another.`
    : `${change?.refusal ?? ''} Press the new one. ${input.device.value === 'touch' ? 'Another tap' : 'Esc or Menu'} keeps the old.`;
  return (
    <>
      <Choice<SchemeId>
        label="Controls"
        value={game}
        options={OFFERED[page] as Record<SchemeId, string>}
        onChange={(next) => {
          setChange(undefined);
          setGame(next);
        }}
      />
      <h3 class="settings-group binding">
        <span>Action</span> <span>Key</span> <span>Pad</span>
      </h3>
      {SCHEMES[game].map((job) => (
        <div key={job.label} class="binding">
          {job.label}
          {cap(job, false)}
          {cap(job, true)}
          {change?.job === job && <Alert text={asking} />}
        </div>
      ))}
      <Button disabled={Object.keys(remap).length === 0} onClick={() => finish({})}>
        Reset controls
      </Button>
    </>
  );
}
