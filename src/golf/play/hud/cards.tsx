import { ArrowRight, Coins, Download, LayoutGrid, RotateCcw } from 'lucide-preact';
import type { VNode } from 'preact';
import { scoreName, toPar } from '#golf/play/scores.ts';
import { summariseRound } from '#golf/share/summary.ts';
import { describeOutcome } from '#sharing/notes.ts';
import { ResultButtons } from '#sharing/result-buttons.tsx';
import type { Result } from '#sharing/share-result.tsx';
import { coursePar } from '#sim/golf/course/course.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { standing } from './hole-card.tsx';
import { strokesText } from './news.ts';
import { type Hud, type HudProps, livePlay } from './readout.ts';
import { ranking, Scorecard, Standings } from './scorecard.tsx';

const WIDTH = 680;

function Summary({
  hud: {
    play: { session },
    golfers,
  },
}: HudProps): VNode {
  return (
    <>
      {golfers.length > 1 && <Standings session={session} golfers={golfers} />}
      <Scorecard session={session} golfers={golfers} />
    </>
  );
}

/** The scorecard when it is asked for. */
export function CardSoFar({ hud }: HudProps): VNode {
  const close = (): void => hud.perform('scorecard');
  return (
    <Dialog title={livePlay(hud).session.course.name} width={WIDTH} onClose={close}>
      <div class="round-summary">
        <Summary hud={hud} />
      </div>
      <Button primary onClick={close}>
        Back to the hole
      </Button>
    </Dialog>
  );
}

/** Between holes, for a party or in practice. */
export function HoleOver({ hud }: HudProps): VNode {
  const play = livePlay(hud);
  const { round, plan, holeNumber, onLastHole } = play.session;
  const practice = plan.mode === 'practice';
  return (
    <Dialog
      title={practice ? scoreName(round.ball.strokes, round.hole.par) : `After hole ${holeNumber}`}
      width={practice ? undefined : WIDTH}
    >
      <div class="round-summary">
        {practice ? (
          <p class="verdict">
            {strokesText(round.ball.strokes)} · Par {round.hole.par}
          </p>
        ) : (
          <Summary hud={hud} />
        )}
      </div>
      <div class="dialog-buttons">
        {practice && (
          <Button onClick={() => hud.perform('restart')}>
            <RotateCcw size={20} /> Again
          </Button>
        )}
        {practice && (
          <Button onClick={() => hud.leave()}>
            <LayoutGrid size={20} /> {hud.leaveLabel}
          </Button>
        )}
        <Button primary onClick={() => play.nextHole()}>
          {onLastHole ? 'Finish' : 'Next hole'} <ArrowRight size={20} />
        </Button>
      </div>
    </Dialog>
  );
}

function headline({ play: { session }, golfers }: Hud): string {
  if (session.dash) return session.round.finished ? 'Course cleared!' : 'Time’s up!';
  if (golfers.length === 1) return standing(session, 0) < 0 ? 'Under par!' : 'Round complete';
  const winners = ranking(session).filter(({ place }) => place === 1);
  return winners.length > 1 ? 'A tie!' : `${golfers[winners[0]!.player]!.name} wins!`;
}

export function Results({ hud }: HudProps): VNode {
  const { session } = livePlay(hud);
  const { round, dash, course } = session;
  const holesDone = round.state.cards[0]!.length;
  const target = hud.rival?.score;
  const result = (): Result => {
    const replay = session.replay();
    return { replay, facts: summariseRound(replay) };
  };
  return (
    <Dialog title={headline(hud)} width={dash ? 440 : WIDTH}>
      <div class="round-summary">
        {dash && (
          <p class="final-score" role="alert">
            <Coins size={44} color="var(--gold-deep)" /> <b>{dash.coins}</b>
            <span>
              {dash.coins === 1 ? 'coin' : 'coins'}{' '}
              <small>
                {holesDone} {holesDone === 1 ? 'hole' : 'holes'} of <bdi>{course.name}</bdi>
              </small>
            </span>
          </p>
        )}
        {!dash && hud.golfers.length === 1 && (
          <p class="final-score" role="alert">
            <b>{toPar(standing(session, 0))}</b>
            <span>
              Total: {strokesText(round.score)}{' '}
              <small>
                <bdi>{course.name}</bdi> · Par {coursePar(round.setup)}
              </small>
            </span>
          </p>
        )}
        {hud.newBest && <p class="verdict best">New best!</p>}
        {target !== undefined && (
          <p class={round.score < target ? 'verdict best' : 'verdict'}>
            {describeOutcome(target - round.score, strokesText(target))}
          </p>
        )}
        {session.tuned && <p class="verdict">Played with changed physics: no record</p>}
        {!dash && <Summary hud={hud} />}
      </div>
      <ResultButtons services={hud.services} result={result} watchOnly={dash !== undefined}>
        {hud.extras.map(({ label, run }) => (
          <Button key={label} onClick={run}>
            {label}
          </Button>
        ))}
      </ResultButtons>
      <div class="dialog-buttons">
        <Button onClick={() => hud.saveReplay()}>
          <Download size={20} /> Save replay
        </Button>
        <Button onClick={() => hud.leave()}>
          <LayoutGrid size={20} /> {hud.leaveLabel}
        </Button>
        <Button primary onClick={() => hud.again()}>
          <RotateCcw size={20} /> Play again
        </Button>
      </div>
    </Dialog>
  );
}
