import { Sparkles } from 'lucide-preact';
import type { VNode } from 'preact';
import { BallChip } from '#golf/play/hud/ball-chip.tsx';
import { GOLF_ACHIEVEMENTS, prizeName } from '#golf/play/progress/achievements.ts';
import { GOLF_RECORDS } from '#golf/play/records.ts';
import { i18n } from '#i18n/i18n.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { type GoalItem, Goals } from '#ui/goals.tsx';
import type { PickerDialogProps } from './party-dialog.tsx';

export function GolfAchievementsDialog({ saves, onClose }: PickerDialogProps): VNode {
  const records = saves.read(GOLF_RECORDS).value;
  const goals = GOLF_ACHIEVEMENTS.map(
    ({ id, name, task, prize, share }): GoalItem => ({
      id,
      name,
      task,
      reward: prizeName(prize),
      progress: records.achievements.includes(id) ? 1 : (share?.(records) ?? 0),
      picture:
        'pattern' in prize ? (
          <BallChip look={{ colour: 0xffffff, pattern: prize.pattern }} />
        ) : (
          <Sparkles size={34} />
        ),
    }),
  );
  return (
    <Dialog title={i18n._('Achievements')} width={760} onClose={onClose}>
      <div class="golf-achievements dialog-scroll">
        <Goals tiles goals={goals} />
      </div>
      <Button primary onClick={onClose}>
        {i18n._('Done')}
      </Button>
    </Dialog>
  );
}
