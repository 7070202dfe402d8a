// The HUD's top left corner: the hole, its par and the strokes, the tags under them, and the order of play.
import { Check, Coins, Dices, FlaskConical, Ghost, Share2, Timer, Trophy } from 'lucide-preact';
import type { VNode } from 'preact';
import { holeKey } from '#golf/play/progress/scoring.ts';
import { GOLF_RECORDS } from '#golf/play/records.ts';
import type { LocalRound } from '#golf/play/round/local-round.ts';
import { sum, toPar } from '#golf/play/scores.ts';
import { courseName, hasOwnName, holeName } from '#golf/text/names.ts';
import { PARTY_FORMAT_TEXT, SURPRISE_TEXT } from '#golf/text/party.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { formatClock } from '#sharing/notes.ts';
import { skinsAtStake } from '#sim/golf/party.ts';
import { surpriseOn } from '#sim/golf/party-surprise.ts';
import type { GolfSetup } from '#sim/golf/rules/setup.ts';
import type { RoundState } from '#sim/golf/rules/state.ts';
import { isDone } from '#sim/golf/rules/turns.ts';
import { Sentence } from '#ui/sentence.tsx';
import { BallChip } from './ball-chip.tsx';
import type { GolfHudProps } from './model.ts';
import { PhysicsTag } from './physics-tag.tsx';
import { StrokeShapeButtons } from './stroke-shape.tsx';
import { TeePad } from './tee-pad.tsx';

const URGENT_SECONDS = 10;

/** A name that a user may have written, in any script and direction. */
export function UserText({ text }: { readonly text: string }): VNode {
  return <bdi translate={false}>{text}</bdi>;
}

/** Strokes over par, on the holes that a player has finished. */
export function overPar({ holes }: GolfSetup, { cards }: RoundState, player: number): number {
  return sum(cards[player]!.map((strokes, hole) => strokes - holes[hole]!.par));
}

/** The hole's number is always shown, so a hole with no name of its own takes its course's. */
export function holeTitle({ round, course }: LocalRound, holeIndex: number): string {
  const hole = round.setup.holes[holeIndex]!;
  return hasOwnName(hole) ? holeName(hole, course) : courseName(course);
}

function DashTags({ hud: { model } }: GolfHudProps): VNode {
  const seconds = model.secondsLeft.value;
  return (
    <>
      <span class="pill big" data-tone={seconds <= URGENT_SECONDS ? 'bad' : undefined} role="timer">
        <Timer size={20} /> {formatClock(seconds)}
      </span>
      <span class="pill big">
        <Coins size={20} color="var(--gold)" aria-label={i18n._('Coins')} /> {formatNumber(model.coins.value)}
      </span>
    </>
  );
}

/** What the hole is played for. Stroke play needs no reminder. */
function FormatTag({ hud: { model, room } }: GolfHudProps): VNode | null {
  const { format, cards, hole } = model.scores.value;
  if (format === 'strokes') return null;
  const skins = skinsAtStake(cards, hole);
  return (
    <span class="pill">
      {format === 'skins'
        ? i18n._('{skins, plural, one {For # skin} other {For # skins}}', { skins })
        : i18n._(PARTY_FORMAT_TEXT[format].name)}
      {format === 'fastest' && !room && <b role="timer">{formatClock(model.secondsTaken.value)}</b>}
    </span>
  );
}

function SurpriseTag({ hud: { model, local } }: GolfHudProps): VNode {
  const hole = local.round.setup.holes[model.state.value.holeIndex]!;
  const surprise = surpriseOn(hole);
  if (!surprise) return <PhysicsTag tuning={hole.tuning} />;
  return (
    <span class="pill" data-tone="great">
      <Dices size={16} /> {i18n._(SURPRISE_TEXT[surprise].name)}
    </span>
  );
}

/** For a round that came in a link: the score to beat, or where to keep the course. */
function RivalTag({ hud: { model, local, rival, actions } }: GolfHudProps): VNode | null {
  const { holeIndex, hole } = model.state.value;
  if (!rival) {
    return actions.extras.length === 0 || holeIndex > 0 || hole.balls[0]!.strokes > 0 ? null : (
      <span class="pill">
        <Share2 size={16} /> {i18n._('Shared course: pause to keep or edit it')}
      </span>
    );
  }
  const { holes, score } = rival;
  const strokes = holes[holeIndex]?.strokes;
  let text = i18n._({ id: 'Ghost: <strokes/>', comment: 'A ghost is a recorded play to compete against.' });
  if (score !== undefined && local.dash)
    text = i18n._('Ghost: {score, plural, one {# coin} other {# coins}}', { score });
  else if (score !== undefined && holes.length > 1)
    text = i18n._('Ghost: <strokes/> on this hole, {score, number} in all', { score });
  return (
    <span class="pill">
      <Ghost size={16} />{' '}
      <Sentence
        text={text}
        parts={{ strokes: <b>{strokes === undefined ? '–' : formatNumber(strokes)}</b> }}
      />
    </span>
  );
}

/** The fewest strokes in which this hole has been holed. Only the built-in courses keep such records. */
function BestTag({ hud: { model, local, services } }: GolfHudProps): VNode | null {
  const { courseId, first } = local.plan;
  const hole = local.course.holes[first + model.state.value.holeIndex]!;
  const best =
    courseId && !local.dash && services.saves.read(GOLF_RECORDS).value.holes[holeKey(courseId, hole)];
  if (!best) return null;
  return (
    <span class="pill">
      <Trophy size={16} /> {i18n._('Your best: {strokes, number}', { strokes: best.strokes })}
    </span>
  );
}

function Tags({ hud }: GolfHudProps): VNode {
  const { model } = hud;
  const { round, dash, plan } = hud.local;
  const state = model.state.value;
  const practice = plan.mode === 'practice';
  return (
    <div class="hud-row">
      {hud.room && <hud.room.Tag hud={hud} />}
      {dash && <DashTags hud={hud} />}
      {practice && <span class="pill">{i18n._({ id: 'Practice', comment: 'A noun: a mode.' })}</span>}
      {!dash && !practice && !hud.room && plan.players === 1 && state.cards[0]!.length > 0 && (
        <span class="pill">
          <Sentence
            text={i18n._('Total <score/>')}
            parts={{ score: <b>{toPar(overPar(round.setup, state, 0))}</b> }}
          />
        </span>
      )}
      <FormatTag hud={hud} />
      <SurpriseTag hud={hud} />
      <BestTag hud={hud} />
      <RivalTag hud={hud} />
      {model.tuned.value && (
        <span class="pill">
          <FlaskConical size={16} /> {i18n._('Physics changed: no records')}
        </span>
      )}
      {model.restarted.value && !model.tuned.value && !practice && (
        <span class="pill">{i18n._('Restarted: no records')}</span>
      )}
    </div>
  );
}

function OrderOfPlay({ hud: { model } }: GolfHudProps): VNode {
  const { order, hole } = model.state.value;
  return (
    <ol class="players" aria-label={i18n._('Order of play')}>
      {order.map((player) => (
        <li key={player} class="pill" aria-current={player === model.player.value}>
          <BallChip look={model.golfers[player]!} />
          <UserText text={model.golfers[player]!.name} />
          <b>{formatNumber(hole.balls[player]!.strokes)}</b>
          {isDone(hole.balls[player]!) && (
            <Check size={14} strokeWidth={4} aria-label={i18n._({ id: 'state.done', message: 'Done' })} />
          )}
        </li>
      ))}
    </ol>
  );
}

export function GolfHoleCard({ hud }: GolfHudProps): VNode {
  const { model, local, room } = hud;
  const { holeIndex, hole } = model.state.value;
  const { strokes } = hole.balls[model.player.value]!;
  const { par } = local.round.setup.holes[holeIndex]!;
  return (
    <header class="hud-corner">
      <div class="hole-card card">
        <p class="hole-number">
          <small>{i18n._('Hole')}</small> <b>{formatNumber(local.plan.first + holeIndex + 1)}</b>
        </p>
        <p class="hole-name">
          <UserText text={holeTitle(local, holeIndex)} />{' '}
          <small>{i18n._('Par {par, number}', { par })}</small>
        </p>
        <p class="hole-strokes">
          <small>{i18n._('Strokes')}</small> <b key={strokes}>{formatNumber(strokes)}</b>
        </p>
      </div>
      <Tags hud={hud} />
      {room ? <room.Corner hud={hud} /> : local.plan.players > 1 && <OrderOfPlay hud={hud} />}
      <StrokeShapeButtons hud={hud} />
      <TeePad hud={hud} />
    </header>
  );
}
