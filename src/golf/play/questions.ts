// What a round asks before a restart or a pick-up, which cannot be undone.
import { i18n } from '#i18n/i18n.ts';
import { pickUpStrokes } from '#sim/golf/rules/setup.ts';
import type { Question } from './hud/question.tsx';
import type { LocalRound } from './round/local-round.ts';

/** Undefined where nothing need be asked. A quick retry is asked about only if it would cost the round its records. */
export function restartQuestion(local: LocalRound, quick: boolean): Omit<Question, 'run'> | undefined {
  const { plan, dash, round, setsRecords } = local;
  const costsRecords = setsRecords && !dash && round.state.holeIndex > 0;
  if (plan.mode === 'practice' || !local.hasStrokes || (quick && !costsRecords)) return undefined;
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

/** Practice can undo it, so there nothing is asked. */
export function pickUpQuestion({ plan, round, dash }: LocalRound): Omit<Question, 'run'> | undefined {
  if (plan.mode === 'practice') return undefined;
  const strokes = pickUpStrokes(round.setup, round.hole, round.ball.strokes);
  return {
    title: i18n._('Pick up the ball?'),
    text: dash
      ? i18n._('You leave this hole, with nothing for its cup.')
      : i18n._('The hole will count as {strokes, plural, one {# stroke} other {# strokes}}.', { strokes }),
    yes: i18n._('Pick up'),
  };
}
