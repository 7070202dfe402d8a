import type { VNode } from 'preact';
import { formatUnit } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { RoomProps } from '#online/room-game.ts';
import { DraftField } from '#ui/draft-field.tsx';
import { Choice, Switch } from '#ui/fields.tsx';

const LENGTHS = [45, 90, 180];
const MAX_SEED_LENGTH = 80;

export function RaceChoices({ session }: RoomProps): VNode {
  const { raceSeconds, flight, seed } = session.settings.value;
  const seedLabel = i18n._({ id: 'Seed', comment: 'The text from which a course is generated.' });
  // An address may have asked for another length.
  const lengths = [...LENGTHS, raceSeconds].map((seconds) => [seconds, formatUnit(seconds, 'second')]);
  return (
    <>
      <Choice
        label={i18n._('Time limit')}
        value={String(raceSeconds)}
        options={Object.fromEntries(lengths)}
        onChange={(seconds) => session.choose({ raceSeconds: Number(seconds) })}
      />
      <Switch
        label={i18n._('No fuel, no crashes')}
        value={flight === 'calm'}
        onChange={(calm) => session.choose({ flight: calm ? 'calm' : 'journey' })}
      />
      <div class="field">
        <span aria-hidden="true">{seedLabel}</span>
        <DraftField
          label={seedLabel}
          placeholder={i18n._('New for each race')}
          maxLength={MAX_SEED_LENGTH}
          value={seed}
          onChange={(typed) => session.choose({ seed: typed })}
        />
      </div>
    </>
  );
}
