// The cards that cover the hole: the scorecard, the card between holes, and the results.
import { ArrowRight, Download, LayoutGrid, RotateCcw } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { finishedNine } from '#golf/play/progress/daily.ts';
import type { LocalRound } from '#golf/play/round/local-round.ts';
import { scoreName, toPar } from '#golf/play/scores.ts';
import { holeOutcome, winnerText } from '#golf/play/standings.ts';
import { summariseRound } from '#golf/share/summary.ts';
import { courseName } from '#golf/text/names.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { BoardButton } from '#online/boards/button.tsx';
import { describeOutcome } from '#sharing/notes.ts';
import { ResultButtons } from '#sharing/result-buttons.tsx';
import type { SharedResult } from '#sharing/share-result.tsx';
import { coursePar } from '#sim/golf/course/course.ts';
import { dailyDateOf } from '#sim/golf/daily/daily.ts';
import { DailyResult } from '#today/result.tsx';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Results, Stat } from '#ui/results.tsx';
import { Sentence } from '#ui/sentence.tsx';
import { strokesText } from './banners.tsx';
import { overPar, UserText } from './hole-card.tsx';
import type { GolfHud, GolfHudProps } from './model.ts';
import { SCORECARD_WIDTH, Scorecard } from './scorecard.tsx';

function LeaveButton({ hud }: GolfHudProps): VNode {
  const { label, run } = hud.actions.leave;
  return (
    <Button onClick={run}>
      <LayoutGrid size={20} /> {label}
    </Button>
  );
}

export function ScorecardDialog({ hud }: GolfHudProps): VNode {
  const close = (): void => hud.actions.perform('scorecard');
  return (
    <Dialog title={courseName(hud.local.course)} width={SCORECARD_WIDTH} onClose={close}>
      <div class="dialog-scroll">
        <Scorecard scores={hud.model.scores.value} />
      </div>
      <Button primary onClick={close}>
        {i18n._('Back to the hole')}
      </Button>
    </Dialog>
  );
}

/** Who won the hole, and the scorecard. The children are the way on. */
export function HoleStandings({
  hud,
  children,
}: GolfHudProps & { readonly children: ComponentChildren }): VNode {
  const scores = hud.model.scores.value;
  const outcome = holeOutcome(scores);
  return (
    <Results
      title={i18n._('After hole {hole, number}', { hole: hud.local.holeNumber })}
      width={SCORECARD_WIDTH}
      actions={children}
    >
      {outcome && (
        <p class="hole-outcome">
          <UserText text={outcome} />
        </p>
      )}
      <Scorecard scores={scores} />
    </Results>
  );
}

/** Between holes, for a party or in practice. */
export function HoleResults({ hud }: GolfHudProps): VNode {
  const { round, plan, onLastHole } = hud.local;
  const next = (
    <Button primary onClick={() => hud.actions.nextHole()}>
      {onLastHole ? i18n._({ id: 'Finish', comment: 'A button: end the round.' }) : i18n._('Next hole')}{' '}
      <ArrowRight size={20} />
    </Button>
  );
  if (plan.mode !== 'practice') return <HoleStandings hud={hud}>{next}</HoleStandings>;
  const { strokes } = round.ball;
  const { par } = round.hole;
  const actions = (
    <>
      <Button onClick={() => hud.actions.perform('restart')}>
        <RotateCcw size={20} /> {i18n._({ id: 'Again', comment: 'A button: play the hole again.' })}
      </Button>
      <LeaveButton hud={hud} />
      {next}
    </>
  );
  return (
    <Results
      title={round.ball.status === 'retired' ? i18n._('Picked up') : scoreName(strokes, par)}
      width={360}
      actions={actions}
    >
      <p class="pill">
        {i18n._('{strokes, plural, one {# stroke} other {# strokes}} · Par {par, number}', { strokes, par })}
      </p>
    </Results>
  );
}

function resultsTitle({ local: { round, dash }, model: { golfers, scores } }: GolfHud): string {
  if (dash) return round.finished ? i18n._('Course cleared!') : i18n._('Time’s up!');
  if (golfers.length === 1)
    return overPar(round.setup, round.state, 0) < 0 ? i18n._('Under par!') : i18n._('Round complete');
  return winnerText(scores.value);
}

function FinalScore({ hud: { local, newBest } }: GolfHudProps): VNode | null {
  const { round, dash, plan } = local;
  const parts = { course: <UserText text={courseName(local.course)} /> };
  if (plan.players > 1)
    return newBest.value ? (
      <p class="pill" data-tone="great">
        {i18n._('New best')}
      </p>
    ) : null;
  if (dash) {
    const holes = round.state.cards[0]!.length;
    return (
      <Stat label={i18n._('Coins')} value={formatNumber(dash.coins)} record={newBest.value}>
        <span>
          <Sentence
            text={i18n._('{holes, plural, one {# hole} other {# holes}} of <course/>', { holes })}
            parts={parts}
          />
        </span>
      </Stat>
    );
  }
  return (
    <Stat
      label={i18n._('Total: {strokes, plural, one {# stroke} other {# strokes}}', { strokes: round.score })}
      value={toPar(overPar(round.setup, round.state, 0))}
      record={newBest.value}
    >
      <span>
        <Sentence
          text={i18n._('<course/> · Par {par, number}', { par: coursePar(round.setup) })}
          parts={parts}
        />
      </span>
    </Stat>
  );
}

function ChallengeOutcome({ hud: { local, rival } }: GolfHudProps): VNode | null {
  const target = rival?.score;
  if (target === undefined) return null;
  const { score } = local.match.sim;
  const lead = local.dash ? score - target : target - score;
  const goal = local.dash
    ? i18n._('{coins, plural, one {# coin} other {# coins}}', { coins: target })
    : strokesText(target);
  return (
    <p class="pill" data-tone={lead > 0 ? 'good' : undefined}>
      {describeOutcome(lead, goal)}
    </p>
  );
}

function whyNoRecord({ match, plan }: LocalRound): string | undefined {
  if (match.tuned || plan.surpriseSeed !== undefined) return i18n._('Played with changed physics: no record');
  return plan.chips && plan.courseId ? i18n._('Played with chips and spin: no record') : undefined;
}

export function RoundResults({ hud }: GolfHudProps): VNode {
  const { local, actions, services } = hud;
  const day = local.dash ? undefined : dailyDateOf(local.course.name);
  const daily = finishedNine(local);
  const unrecorded = whyNoRecord(local);
  const result = (): SharedResult => {
    const replay = local.match.replay();
    return { replay, facts: () => summariseRound(replay) };
  };
  const sharing = (
    <ResultButtons services={services} result={result}>
      {day && <BoardButton services={services} game="golf" day={day} result={() => local.match.replay()} />}
      {actions.extras.map(({ label, run }) => (
        <Button key={label} onClick={run}>
          {label}
        </Button>
      ))}
    </ResultButtons>
  );
  const buttons = (
    <>
      <Button onClick={actions.saveReplay.run}>
        <Download size={20} /> {actions.saveReplay.label}
      </Button>
      <LeaveButton hud={hud} />
      <Button primary onClick={() => actions.playAgain()}>
        <RotateCcw size={20} /> {i18n._('Play again')}
      </Button>
    </>
  );
  return (
    <Results
      title={resultsTitle(hud)}
      width={local.dash ? undefined : SCORECARD_WIDTH}
      sharing={sharing}
      actions={buttons}
    >
      <FinalScore hud={hud} />
      <ChallengeOutcome hud={hud} />
      {daily && <DailyResult saves={services.saves} daily={daily} />}
      {unrecorded && <p class="pill">{unrecorded}</p>}
      {!local.dash && <Scorecard scores={hud.model.scores.value} />}
    </Results>
  );
}
