import type { VNode } from 'preact';
import { CAREER } from '#flyer/career/career.ts';
import { FLYER_ACHIEVEMENTS, MISSIONS, presentMissions } from '#flyer/career/goals.ts';
import { i18n } from '#i18n/i18n.ts';
import { Dialog } from '#ui/dialog.tsx';
import { Goals } from '#ui/goals.tsx';
import { type FlyerScreenProps, flightGoalItem, NextReward } from './parts.tsx';

const ALL_MEDALS = MISSIONS.flat().length + FLYER_ACHIEVEMENTS.length;

export function MedalsDialog({ screen }: FlyerScreenProps): VNode {
  const career = screen.services.saves.read(CAREER).value;
  const { medals, totals } = career;
  const missions = [
    ...presentMissions(career).map((goal) => flightGoalItem(goal, 0)),
    ...MISSIONS.flat()
      .filter(({ id }) => medals.includes(id))
      .map((goal) => flightGoalItem(goal, goal.target)),
  ];
  const achievements = FLYER_ACHIEVEMENTS.map((goal) => ({
    ...flightGoalItem(goal, medals.includes(goal.id) ? goal.target : goal.measure(undefined, totals)),
    name: i18n._(goal.name),
  }));
  const title = i18n._('{count, plural, one {{n, number} of # medal} other {{n, number} of # medals}}', {
    n: medals.length,
    count: ALL_MEDALS,
  });
  return (
    <Dialog sheet title={title} width={720} onClose={() => screen.closeDialog()}>
      <NextReward medals={medals.length} />
      <h3>{i18n._('Missions, each in one flight')}</h3>
      <Goals tiles goals={missions} />
      <h3>{i18n._('Achievements')}</h3>
      <Goals tiles goals={achievements} />
    </Dialog>
  );
}
