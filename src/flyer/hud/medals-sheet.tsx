import { Lock } from 'lucide-preact';
import type { VNode } from 'preact';
import { CAREER } from '#flyer/career/career.ts';
import { ACHIEVEMENTS, MISSIONS, presentMissions } from '#flyer/career/goals.ts';
import { REWARDS } from '#flyer/career/unlocks.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import type { ModelProps } from './model.ts';
import { GoalRow } from './parts.tsx';

const ALL_MEDALS = MISSIONS.flat().length + ACHIEVEMENTS.length;

export function NextReward({ medals }: { readonly medals: number }): VNode | null {
  const next = REWARDS.find((reward) => reward.medals > medals);
  if (!next) return null;
  const short = next.medals - medals;
  return (
    <p class="fly-note">
      <Lock size={14} /> {short} more {short === 1 ? 'medal unlocks' : 'medals unlock'} the {next.name}
    </p>
  );
}

export function MedalsSheet({ model }: ModelProps): VNode {
  const career = model.services.saves.read(CAREER).value;
  const missions = presentMissions(career);
  const done = MISSIONS.flat().filter(({ id }) => career.medals.includes(id));
  const close = (): void => model.closeSheet();
  return (
    <Dialog title={`${career.medals.length} of ${ALL_MEDALS} medals`} width={720} onClose={close}>
      <NextReward medals={career.medals.length} />
      <div class="fly-medals">
        <h3>Missions, each in one flight</h3>
        <ul>
          {missions.map((goal) => (
            <GoalRow key={goal.id} goal={goal} reached={0} />
          ))}
          {done.map((goal) => (
            <GoalRow key={goal.id} goal={goal} reached={goal.target} />
          ))}
        </ul>
        <h3>Achievements</h3>
        <ul>
          {ACHIEVEMENTS.map((goal) => {
            const reached = career.medals.includes(goal.id)
              ? goal.target
              : goal.measure(undefined, career.totals);
            return <GoalRow key={goal.id} goal={goal} name={goal.name} reached={reached} />;
          })}
        </ul>
      </div>
      <Button primary onClick={close}>
        Done
      </Button>
    </Dialog>
  );
}
