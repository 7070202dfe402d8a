// The dialog in which players give their names, choose their balls and set the house rules.
import { Palette, Plus, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { BallChip } from '#golf/play/hud/ball-chip.tsx';
import {
  changeGolfer,
  defaultGolferName,
  golfersOf,
  MAX_GOLFER_NAME_LENGTH,
  PARTY,
  type Party,
} from '#golf/play/progress/party.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { MAX_GOLFERS } from '#sim/golf/rules/setup.ts';
import { Button, IconButton } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Switch } from '#ui/fields.tsx';
import { BallDialog } from './ball-dialog.tsx';
import { FormatChoice } from './party-rules.tsx';

export interface PickerDialogProps {
  readonly saves: Saves;
  onClose(): void;
}

/** Who plays, with what ball, and by which house rules. */
export function PartyDialog({ saves, onClose }: PickerDialogProps): VNode {
  const [editedPlayer, setEditedPlayer] = useState<number>();
  const { golfers, playing, collisions, limit, chips, format, surprises } = saves.read(PARTY).value;
  const change = (changes: Partial<Party>): void =>
    saves.update(PARTY, (party) => ({ ...party, ...changes }));
  // These build on what is stored, which another tab may have changed since this was drawn.
  const addPlayer = (): void =>
    saves.update(PARTY, (party) => ({ ...party, playing: Math.min(MAX_GOLFERS, party.playing + 1) }));
  const removePlayer = (player: number): void =>
    saves.update(PARTY, (party) => ({
      ...party,
      playing: Math.max(1, party.playing - 1),
      golfers: [...party.golfers.toSpliced(player, 1), party.golfers[player]!],
    }));
  if (editedPlayer !== undefined) {
    return (
      <BallDialog
        saves={saves}
        golfer={golfersOf({ golfers }, MAX_GOLFERS)[editedPlayer]!}
        onChange={(changes) => changeGolfer(saves, editedPlayer, changes)}
        onClose={() => setEditedPlayer(undefined)}
      />
    );
  }
  return (
    <Dialog title={i18n._('Players')} width={playing > 4 ? 720 : 440} onClose={onClose}>
      <div class="party-settings dialog-scroll">
        <ol class="party">
          {golfers.slice(0, playing).map((golfer, player) => (
            <li key={player}>
              <button
                type="button"
                class="button"
                aria-label={i18n._('Ball of player {number, number}', { number: player + 1 })}
                onClick={() => setEditedPlayer(player)}
              >
                <BallChip look={golfer} /> <Palette size={18} />
              </button>
              <input
                class="text-field"
                translate={false}
                aria-label={i18n._('Name of player {number, number}', { number: player + 1 })}
                placeholder={defaultGolferName(player)}
                maxLength={MAX_GOLFER_NAME_LENGTH}
                value={golfer.name}
                onInput={({ currentTarget }) => changeGolfer(saves, player, { name: currentTarget.value })}
              />
              {playing > 1 && (
                <IconButton
                  label={i18n._('Remove player {number, number}', { number: player + 1 })}
                  once
                  onClick={() => removePlayer(player)}
                >
                  <X size={18} />
                </IconButton>
              )}
            </li>
          ))}
        </ol>
        {playing < MAX_GOLFERS && (
          <Button onClick={addPlayer}>
            <Plus size={20} /> {i18n._('Add player')}
          </Button>
        )}
        <div>
          {playing > 1 && <FormatChoice value={format} onChange={(value) => change({ format: value })} />}
          {playing > 1 && (
            <Switch
              label={i18n._('Balls knock each other')}
              value={collisions}
              onChange={(on) => change({ collisions: on })}
            />
          )}
          <Switch
            label={i18n._('Stroke limit: par + 5')}
            value={limit}
            onChange={(on) => change({ limit: on })}
          />
          <Switch label={i18n._('Chips and spin')} value={chips} onChange={(on) => change({ chips: on })} />
          <Switch
            label={i18n._('Surprise physics on each hole')}
            value={surprises}
            onChange={(on) => change({ surprises: on })}
          />
        </div>
      </div>
      <Button primary onClick={onClose}>
        {i18n._('Done')}
      </Button>
    </Dialog>
  );
}
