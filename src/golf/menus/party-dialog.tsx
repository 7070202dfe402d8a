import { Lock, Palette, Plus, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { BallChip } from '#golf/play/hud/ball-chip.tsx';
import { lockOn } from '#golf/play/progress/achievements.ts';
import {
  defaultGolferName,
  type Golfer,
  golfersOf,
  MAX_GOLFER_NAME_LENGTH,
  PARTY,
  type Party,
} from '#golf/play/progress/party.ts';
import { RECORDS } from '#golf/play/records.ts';
import { PLAYER_COLOURS, PLAYER_PATTERNS, TRAILS, UNLOCKABLE_PATTERNS } from '#golf/view/balls/looks.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { MOST_PLAYERS } from '#sim/golf/rules/setup.ts';
import { Button, IconButton } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Switch } from '#ui/fields.tsx';

export interface MenuProps {
  readonly saves: Saves;
  onClose(): void;
}

function changeGolfer(saves: Saves, player: number, changes: Partial<Golfer>): void {
  saves.update(PARTY, (party) => ({
    ...party,
    golfers: party.golfers.with(player, { ...party.golfers[player]!, ...changes }),
  }));
}

function BallDialog({ saves, player, onClose }: MenuProps & { readonly player: number }): VNode {
  const golfer = golfersOf(saves.read(PARTY).value, MOST_PLAYERS)[player]!;
  const option = (label: string, changes: Partial<Golfer>, face: VNode): VNode => {
    const look = changes.pattern ?? changes.trail;
    const lock = look && lockOn(look, saves.read(RECORDS).value);
    const chosen = Object.entries(changes).every(([key, value]) => golfer[key as keyof Golfer] === value);
    const words = lock ? `${label}, locked: ${lock.task}` : label;
    return (
      <button
        key={label}
        type="button"
        aria-label={words}
        title={words}
        aria-pressed={chosen}
        disabled={Boolean(lock)}
        onClick={() => changeGolfer(saves, player, changes)}
      >
        {face}
        {lock && <Lock size={16} />}
      </button>
    );
  };
  return (
    <Dialog title={golfer.name} width={500} onClose={onClose}>
      <fieldset class="swatches">
        <legend>Colour</legend>
        {PLAYER_COLOURS.map(({ name, colour }) =>
          option(name, { colour }, <BallChip look={{ ...golfer, colour }} />),
        )}
      </fieldset>
      <fieldset class="swatches">
        <legend>Pattern</legend>
        {[...PLAYER_PATTERNS, ...UNLOCKABLE_PATTERNS].map((pattern) =>
          option(pattern, { pattern }, <BallChip look={{ ...golfer, pattern }} />),
        )}
      </fieldset>
      <fieldset class="swatches worded">
        <legend>Trail</legend>
        {TRAILS.map((trail) => option(trail, { trail }, <span>{trail}</span>))}
      </fieldset>
      <Button primary onClick={onClose}>
        Done
      </Button>
    </Dialog>
  );
}

/** Who plays, with what ball, and by which house rules. */
export function PartyDialog({ saves, onClose }: MenuProps): VNode {
  const [dressing, setDressing] = useState<number>();
  const { golfers, playing, collisions, limit } = saves.read(PARTY).value;
  const change = (changes: Partial<Party>): void =>
    saves.update(PARTY, (party) => ({ ...party, ...changes }));
  const sitOut = (player: number): void =>
    change({ playing: playing - 1, golfers: [...golfers.toSpliced(player, 1), golfers[player]!] });
  if (dressing !== undefined)
    return <BallDialog saves={saves} player={dressing} onClose={() => setDressing(undefined)} />;
  return (
    <Dialog title="Players" width={playing > 4 ? 720 : 440} onClose={onClose}>
      <ol class="party">
        {golfers.slice(0, playing).map((golfer, player) => (
          <li key={player}>
            <button
              type="button"
              class="button"
              aria-label={`Ball of player ${player + 1}`}
              onClick={() => setDressing(player)}
            >
              <BallChip look={golfer} /> <Palette size={18} />
            </button>
            <input
              class="text-field"
              aria-label={`Name of player ${player + 1}`}
              placeholder={defaultGolferName(player)}
              maxLength={MAX_GOLFER_NAME_LENGTH}
              value={golfer.name}
              onInput={({ currentTarget }) => changeGolfer(saves, player, { name: currentTarget.value })}
            />
            {playing > 1 && (
              <IconButton label={`Remove player ${player + 1}`} onClick={() => sitOut(player)}>
                <X size={18} />
              </IconButton>
            )}
          </li>
        ))}
      </ol>
      {playing < MOST_PLAYERS && (
        <Button onClick={() => change({ playing: playing + 1 })}>
          <Plus size={20} /> Add player
        </Button>
      )}
      <div>
        {playing > 1 && (
          <Switch
            label="Balls knock each other"
            value={collisions}
            onChange={(on) => change({ collisions: on })}
          />
        )}
        <Switch label="Stroke limit: par + 5" value={limit} onChange={(on) => change({ limit: on })} />
      </div>
      <Button primary onClick={onClose}>
        Done
      </Button>
    </Dialog>
  );
}
