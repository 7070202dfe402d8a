import { Lock } from 'lucide-preact';
import type { VNode } from 'preact';
import { BallChip } from '#golf/play/hud/ball-chip.tsx';
import { achievementToUnlock } from '#golf/play/progress/achievements.ts';
import type { Golfer } from '#golf/play/progress/party.ts';
import { GOLF_RECORDS } from '#golf/play/records.ts';
import { BALL_COLOUR_NAMES, BALL_PATTERN_NAMES, BALL_TRAIL_NAMES } from '#golf/text/balls.ts';
import {
  type BallLook,
  PLAYER_COLOURS,
  PLAYER_PATTERNS,
  TRAILS,
  UNLOCKABLE_PATTERNS,
} from '#golf/view/balls/looks.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import './dialogs.css';

interface BallDialogProps {
  readonly saves: Saves;
  readonly golfer: Golfer;
  onChange(changes: Partial<BallLook>): void;
  onClose(): void;
}

/** Chooses a ball's colour, pattern and trail, from those that have been unlocked. */
export function BallDialog({ saves, golfer, onChange, onClose }: BallDialogProps): VNode {
  const option = (label: string, changes: Partial<BallLook>, picture?: VNode): VNode => {
    const look = changes.pattern ?? changes.trail;
    const lock = look && achievementToUnlock(look, saves.read(GOLF_RECORDS).value);
    const chosen = Object.entries(changes).every(([key, value]) => golfer[key as keyof Golfer] === value);
    const description = lock ? i18n._('{name}, locked: {task}', { name: label, task: lock.task }) : label;
    return (
      <button
        key={label}
        type="button"
        aria-label={description}
        title={description}
        aria-pressed={chosen}
        disabled={Boolean(lock)}
        onClick={() => onChange(changes)}
      >
        {picture ?? <span>{label}</span>}
        {lock && <Lock size={16} />}
      </button>
    );
  };
  return (
    <Dialog title={golfer.name} width={500} onClose={onClose}>
      <fieldset class="swatches">
        <legend>{i18n._('Colour')}</legend>
        {PLAYER_COLOURS.map(({ name, colour }) =>
          option(i18n._(BALL_COLOUR_NAMES[name]), { colour }, <BallChip look={{ ...golfer, colour }} />),
        )}
      </fieldset>
      <fieldset class="swatches">
        <legend>{i18n._('Pattern')}</legend>
        {[...PLAYER_PATTERNS, ...UNLOCKABLE_PATTERNS].map((pattern) =>
          option(
            i18n._(BALL_PATTERN_NAMES[pattern]),
            { pattern },
            <BallChip look={{ ...golfer, pattern }} />,
          ),
        )}
      </fieldset>
      <fieldset class="swatches labelled">
        <legend>{i18n._({ id: 'Trail', comment: 'What a ball leaves behind it.' })}</legend>
        {TRAILS.map((trail) => option(i18n._(BALL_TRAIL_NAMES[trail]), { trail }))}
      </fieldset>
      <Button primary onClick={onClose}>
        {i18n._('Done')}
      </Button>
    </Dialog>
  );
}
