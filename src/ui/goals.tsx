// Achievements, missions and medals: their list, and the toast for one that has just been won.
import { Award, Check, Trophy } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import type { QueuedBanner } from './banner-queue.ts';
import './goals.css';
import { ProgressBar } from './progress-bar.tsx';

export interface GoalItem {
  readonly id: string;
  readonly name?: string;
  /** What to do. */
  readonly task: string;
  readonly reward?: string;
  /** From 0 to 1, which is done. */
  readonly progress: number;
  /** A picture of the reward. */
  readonly picture?: ComponentChildren;
}

function GoalRow({ name, task, reward, progress, picture }: GoalItem): VNode {
  const done = progress >= 1;
  return (
    <li class="goal" data-done={done}>
      <span
        class="goal-mark"
        role="img"
        aria-label={
          done
            ? i18n._({
                id: 'state.done',
                message: 'Done',
                comment: 'Not a button: it marks a goal or a player that has finished.',
              })
            : i18n._('Not yet done')
        }
      >
        {done ? <Check size={16} /> : <Award size={16} />}
      </span>
      <span class="goal-text">
        {name && <b>{name}</b>} {task} {reward && <small>{reward}</small>}
      </span>
      {!done && progress > 0 && <ProgressBar share={progress} />}
      {picture}
    </li>
  );
}

interface GoalsProps {
  readonly goals: readonly GoalItem[];
  /** A grid of tiles for a dialog, in place of plain rows. */
  readonly tiles?: boolean;
}

export function Goals({ goals, tiles }: GoalsProps): VNode {
  return (
    <ul class={tiles ? 'goals tiles' : 'goals'}>
      {goals.map((goal) => (
        <GoalRow key={goal.id} {...goal} />
      ))}
    </ul>
  );
}

/** The toast for a goal that has just been reached. Push it on a `BannerQueue`. */
export function goalToast(name: LazyText, detail?: LazyText): QueuedBanner {
  return { look: 'toast', icon: Trophy, text: name, detail, seconds: 4 };
}
