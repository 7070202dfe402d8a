// What a round asks before a restart, which cannot be undone.
import { i18n } from '#i18n/i18n.ts';
import type { Question } from './hud/question.tsx';
import type { LocalRound } from './round/local-round.ts';

/** Whether a restart would erase anything: a stroke on this hole, or any of a dash. */
export function hasStrokes({ round: { state }, dash }: LocalRound): boolean {
  return state.hole.balls.some(({ strokes }) => strokes > 0) || (dash !== undefined && state.holeIndex > 0);
}

/** Undefined where nothing need be asked. A quick retry is asked about only if it would cost the round its records. */
export function restartQuestion(local: LocalRound, quick: boolean): Omit<Question, 'run'> | undefined {
  const { plan, dash, round, setsRecords } = local;
  const costsRecords = setsRecords && !dash && round.state.holeIndex > 0;
  if (plan.mode === 'practice' || !hasStrokes(local) || (quick && !costsRecords)) return undefined;
  const yes = i18n._('Restart');
  if (dash) return { title: i18n._('Restart the dash?'), text: i18n._('Its coins will be lost.'), yes };
  const { players } = plan;
  const text = costsRecords
    ? i18n._(
        '{players, plural, one {Your strokes on this hole will be erased.} other {Everyone’s strokes on this hole will be erased.}} The round will set no more records.',
        { players },
      )
    : i18n._(
        '{players, plural, one {Your strokes on this hole will be erased.} other {Everyone’s strokes on this hole will be erased.}}',
        { players },
      );
  return { title: i18n._('Restart this hole?'), text, yes };
}
