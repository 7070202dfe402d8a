import { Check, Coins, FlaskConical, Timer } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Session } from '#golf/play/round/session.ts';
import { sum, toPar } from '#golf/play/scores.ts';
import { formatClock } from '#sharing/notes.ts';
import { isDone } from '#sim/golf/rules/turns.ts';
import { BallChip } from './ball-chip.tsx';
import { type HudProps, livePlay } from './readout.ts';
import { RivalTag } from './rival-tag.tsx';

const HURRY_SECONDS = 10;

/** Over the holes that a player has finished. */
export function standing({ round }: Session, player: number): number {
  return sum(round.state.cards[player]!.map((strokes, hole) => strokes - round.setup.holes[hole]!.par));
}

/** The number is always shown, so a hole that has no other name goes by its course's. */
export function holeTitle({ round, course }: Session): string {
  return /^(hole \d+)?$/i.test(round.hole.name.trim()) ? course.name : round.hole.name;
}

function Clock({ hud }: HudProps): VNode {
  const seconds = hud.readout.clock.value;
  return (
    <span class={seconds <= HURRY_SECONDS ? 'pill big urgent' : 'pill big'} role="timer">
      <Timer size={20} /> {formatClock(seconds)}
    </span>
  );
}

function Players({ hud }: HudProps): VNode {
  const { session, player: playing } = livePlay(hud);
  const { order, hole } = session.round.state;
  return (
    <ol class="players" aria-label="Order of play">
      {order.map((player) => (
        <li key={player} class="pill" aria-current={player === playing}>
          <BallChip look={hud.golfers[player]!} />
          <bdi>{hud.golfers[player]!.name}</bdi>
          <b>{hole.balls[player]!.strokes}</b>
          {isDone(hole.balls[player]!) && <Check size={14} strokeWidth={4} aria-label="done" />}
        </li>
      ))}
    </ol>
  );
}

/** The top left corner: hole, par and strokes, and who else is playing. */
export function HoleCard({ hud }: HudProps): VNode {
  const { session, player } = livePlay(hud);
  const { round, dash, plan } = session;
  const { strokes } = round.state.hole.balls[player]!;
  return (
    <header class="hud-corner">
      <div class="hole-card card">
        <p class="hole-number">
          <small>Hole</small> <b>{session.holeNumber}</b>
        </p>
        <p class="hole-name">
          <bdi>{holeTitle(session)}</bdi> <small>Par {round.hole.par}</small>
        </p>
        <p class="hole-strokes">
          <small>Strokes</small> <b key={strokes}>{strokes}</b>
        </p>
      </div>
      <div class="hud-row">
        {dash && <Clock hud={hud} />}
        {dash && (
          <span class="pill big">
            <Coins size={20} color="var(--gold)" aria-label="Coins" /> {dash.coins}
          </span>
        )}
        {plan.mode === 'practice' && <span class="pill">Practice</span>}
        {!dash && plan.mode !== 'practice' && plan.players === 1 && round.state.cards[0]!.length > 0 && (
          <span class="pill">
            Total <b>{toPar(standing(session, 0))}</b>
          </span>
        )}
        <RivalTag hud={hud} />
        {session.tuned && (
          <span class="pill">
            <FlaskConical size={16} /> Physics changed: no records
          </span>
        )}
        {session.restarted && !session.tuned && plan.mode !== 'practice' && (
          <span class="pill">Restarted: no records</span>
        )}
      </div>
      {plan.players > 1 && <Players hud={hud} />}
    </header>
  );
}
