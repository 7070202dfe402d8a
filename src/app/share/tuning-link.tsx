// Sends a tuning as a link, and tries one that was sent.
import type { VNode } from 'preact';
import { showFinishes, tuningSession } from '#app/tuning-session.ts';
import { explainFileError } from '#i18n/file-errors.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import type { LabelledTunable } from '#platform/tunables/labels.ts';
import { attempt } from '#sim/files/attempt.ts';
import { findTuningLink } from '#sim/files/link-text.ts';
import type { Preset } from '#sim/files/preset.ts';
import { type Dials, valuesIn } from '#tuning/dials.ts';
import { type SharedTuning, tuningAddress, unpackTuning } from '#tuning/link.ts';
import { nameOfPreset } from '#tuning/preset-library.ts';
import { labelWithUnit } from '#tuning/units.ts';
import { Button } from '#ui/button.tsx';
import { closeShownDialogs, Dialog, showDialog } from '#ui/dialog.tsx';
import { ShareDialog } from '#ui/share-dialog.tsx';
import './tuning-link.css';

function valueText({ unit, choices }: LabelledTunable, value: number): string {
  if (choices) return i18n._(choices[Math.round(value)]!);
  if (unit === 'switch') return value ? i18n._({ id: 'On', comment: 'A state.' }) : i18n._('Off');
  if (unit === 'colour') return `#${Math.round(value).toString(16).padStart(6, '0')}`;
  return formatNumber(value, 0, { maximumFractionDigits: 2 });
}

/** Each dial that a preset moves, with its value. */
function ChangeList({ dials, preset }: { readonly dials: Dials; readonly preset: Preset }): VNode {
  const values = valuesIn(preset);
  const rows = dials.sets.flatMap(({ id, label, table }) =>
    Object.entries(values[id] ?? {}).map(([key, value]) => (
      <li key={`${id}.${key}`}>
        <small>{i18n._(label)}</small>
        <span>{labelWithUnit(i18n._(table[key]!.label), table[key]!.unit)}</span>
        <b translate={table[key]!.unit !== 'colour'}>{valueText(table[key]!, value)}</b>
      </li>
    )),
  );
  if (rows.length === 0) return <p>{i18n._('Every dial is at its default.')}</p>;
  return <ul class="tuning-changes">{rows}</ul>;
}

export function shareTuning(services: Services, preset: Preset): void {
  const address = tuningAddress({ preset, place: location.hash });
  showDialog((close) => (
    <ShareDialog title={i18n._('Share this tuning')} address={address} onClose={close}>
      <ChangeList dials={tuningSession(services).dials} preset={preset} />
      <small>{i18n._('Your own images and skies stay on this device.')}</small>
    </ShareDialog>
  ));
}

/** Throws a FileError, and changes nothing, if the link is not whole. */
export function readTuningLink(services: Services, payload: string): SharedTuning {
  return unpackTuning(payload, tuningSession(services).dials);
}

/** Sets the dials. The returned function tells the player so, and offers the way back. */
export function tryTuning(services: Services, preset: Preset): () => void {
  const session = tuningSession(services);
  session.tryShared(valuesIn(preset));
  showFinishes(services);
  return () => {
    closeShownDialogs();
    showDialog((close) => (
      <Dialog title={i18n._('A shared tuning')} width={460} onClose={close}>
        {preset.name && (
          <h3 class="tuning-name" translate={false}>
            {preset.name}
          </h3>
        )}
        <ChangeList dials={session.dials} preset={preset} />
        <p>{i18n._('Changed physics set no records. The tuning panel also leads back to your own dials.')}</p>
        <div class="button-row">
          <Button primary onClick={close}>
            {i18n._('Try it')}
          </Button>
          <Button
            onClick={() => {
              session.backToOwn();
              close();
            }}
          >
            {i18n._('Back to my dials')}
          </Button>
        </div>
      </Dialog>
    ));
  };
}

/** Tries a pasted link or a dropped preset on the screen that is open. If it is damaged, this gives the reason. */
export function openTuningText(services: Services, text: string, fileName: string): LazyText | undefined {
  const link = findTuningLink(text);
  const { value: preset, error } = attempt(() =>
    link ? readTuningLink(services, link.payload).preset : tuningSession(services).dials.read(text),
  );
  if (error) return () => explainFileError(error);
  tryTuning(services, { ...preset, name: nameOfPreset(preset, fileName) })();
  return undefined;
}
