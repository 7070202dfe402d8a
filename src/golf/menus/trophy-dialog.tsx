import { Check, Lock, Sparkles } from 'lucide-preact';
import type { VNode } from 'preact';
import { BallChip } from '#golf/play/hud/ball-chip.tsx';
import { ACHIEVEMENTS, prizeName } from '#golf/play/progress/achievements.ts';
import { RECORDS } from '#golf/play/records.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import type { MenuProps } from './party-dialog.tsx';

export function TrophyDialog({ saves, onClose }: MenuProps): VNode {
  const { achievements } = saves.read(RECORDS).value;
  return (
    <Dialog title="Achievements" width={760} onClose={onClose}>
      <ul class="trophies">
        {ACHIEVEMENTS.map(({ id, name, task, prize }) => (
          <li key={id} class={achievements.includes(id) ? 'won' : undefined}>
            {'pattern' in prize ? (
              <BallChip look={{ colour: 0xffffff, pattern: prize.pattern }} />
            ) : (
              <Sparkles size={34} />
            )}
            <span>
              <b>{name}</b>{' '}
              <small>
                {task} · {prizeName(prize)}
              </small>
            </span>
            {achievements.includes(id) ? (
              <Check size={20} strokeWidth={3.5} aria-label="won" />
            ) : (
              <Lock size={18} aria-label="locked" />
            )}
          </li>
        ))}
      </ul>
      <Button primary onClick={onClose}>
        Done
      </Button>
    </Dialog>
  );
}
