import type { VNode } from 'preact';
import { CAREER } from '#flyer/career/career.ts';
import { FLIGHT_GOALS, FLYER_ACHIEVEMENTS, missionsOf, presentMissions } from '#flyer/career/goals.ts';
import { i18n } from '#i18n/i18n.ts';
import type { FlightMode } from '#sim/flyer/index.ts';
import { Dialog } from '#ui/dialog.tsx';
import { type GoalItem, Goals } from '#ui/goals.tsx';
import { type FlyerScreenProps, flightGoalItem, NextReward } from './parts.tsx';

export function MedalsDialog({ screen }: FlyerScreenProps): VNode {
  const career = screen.services.saves.read(CAREER).value;
  const { medals, totals } = career;
  const missions = (mode: FlightMode): GoalItem[] => [
    ...presentMissions(career, mode).map((goal) => flightGoalItem(goal, 0)),
    ...missionsOf(mode)
      .flat()
      .filter(({ id }) => medals.includes(id))
      .map((goal) => flightGoalItem(goal, goal.target)),
  ];
  const achievements = FLYER_ACHIEVEMENTS.map((goal) => ({
    ...flightGoalItem(goal, medals.includes(goal.id) ? goal.target : goal.measure(undefined, totals)),
    name: goal.only ? i18n._('{name} (Classic)', { name: i18n._(goal.name) }) : i18n._(goal.name),
  }));
  const title = i18n._('{count, plural, one {{n, number} of # medal} other {{n, number} of # medals}}', {
    n: medals.length,
    count: FLIGHT_GOALS.length,
  });
  return (
    <Dialog sheet title={title} width={720} onClose={() => screen.closeDialog()}>
      <NextReward medals={medals.length} />
      <h3>{i18n._('Journey missions, each in one flight')}</h3>
      <Goals tiles goals={missions('journey')} />
      <h3>{i18n._('Classic missions, each in one flight')}</h3>
      <Goals tiles goals={missions('classic')} />
      <h3>{i18n._('Achievements')}</h3>
      <Goals tiles goals={achievements} />
    </Dialog>
  );
}
