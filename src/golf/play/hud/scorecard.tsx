import type { VNode } from 'preact';
import { NINE } from '#golf/play/round/plan.ts';
import { scoreKind, scoreName, sum, toPar } from '#golf/play/scores.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { RoundState } from '#sim/golf/rules/state.ts';
import { BallChip } from './ball-chip.tsx';
import { overPar, UserText } from './hole-card.tsx';
import type { GolfHudProps } from './model.ts';
import './scorecard.css';

const LEGEND = [
  ['ace', /*i18n*/ { id: 'Ace', comment: 'A hole in one.' }],
  ['eagle', /*i18n*/ { id: 'score.eagle', message: 'Eagle' }],
  ['birdie', /*i18n*/ { id: 'score.birdie', message: 'Birdie' }],
  ['bogey', /*i18n*/ { id: 'score.bogey', message: 'Bogey' }],
  ['worse', /*i18n*/ { id: 'Double+', comment: 'A double bogey or worse.' }],
] as const;

/** The heading over the sum of the nine that starts at the index `from`. */
function sumHeading(holes: number, from: number): string {
  if (holes !== 2 * NINE)
    return i18n._({ id: 'Sum', comment: 'The heading over the total of nine holes or fewer.' });
  return from === 0
    ? i18n._({ id: 'scorecard.out', message: 'Out', comment: 'The sum of the first nine holes.' })
    : i18n._({ id: 'scorecard.in', message: 'In', comment: 'The sum of the last nine holes.' });
}

function ScoreMark({
  strokes,
  par,
  pickedUp,
}: {
  readonly strokes: number;
  readonly par: number;
  readonly pickedUp: boolean;
}): VNode {
  return (
    <span
      class="mark"
      data-kind={pickedUp ? 'picked-up' : scoreKind(strokes, par)}
      title={pickedUp ? i18n._('Picked up') : scoreName(strokes, par)}
    >
      {formatNumber(strokes)}
    </span>
  );
}

function Nine({ hud: { model, local }, from }: GolfHudProps & { readonly from: number }): VNode {
  const state = model.state.value;
  const { setup } = local.round;
  const pars = setup.holes.slice(from, from + NINE).map(({ par }) => par);
  return (
    <table>
      <thead>
        <tr>
          <th scope="row">{i18n._('Hole')}</th>
          {pars.map((_, at) => (
            <th key={at} scope="col" aria-current={!local.over && from + at === state.holeIndex}>
              {formatNumber(local.plan.first + from + at + 1)}
            </th>
          ))}
          <th scope="col">{sumHeading(setup.holes.length, from)}</th>
        </tr>
        <tr>
          <th scope="row">{i18n._('Par')}</th>
          {pars.map((par, at) => (
            <td key={at}>{formatNumber(par)}</td>
          ))}
          <td>{formatNumber(sum(pars))}</td>
        </tr>
      </thead>
      <tbody>
        {model.golfers.map((golfer, player) => {
          const card = state.cards[player]!.slice(from, from + NINE);
          return (
            <tr key={player}>
              <th scope="row">
                <span>
                  <BallChip look={golfer} />
                  <UserText text={golfer.name} />
                </span>
              </th>
              {pars.map((par, at) => (
                <td key={at}>
                  {card[at] !== undefined && (
                    <ScoreMark
                      strokes={card[at]}
                      par={par}
                      pickedUp={local.pickedUp[player]!.has(from + at)}
                    />
                  )}
                </td>
              ))}
              <td>{card.length > 0 && formatNumber(sum(card))}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** Players from the lowest total to the highest. Equal totals share a place. */
export function ranking({ cards }: RoundState): { player: number; total: number; place: number }[] {
  const totals = cards.map(sum);
  return totals
    .map((total, player) => ({ player, total, place: 1 + totals.filter((other) => other < total).length }))
    .sort((a, b) => a.place - b.place);
}

function Standings({ hud: { model, local } }: GolfHudProps): VNode {
  const { golfers } = model;
  const state = model.state.value;
  return (
    <ol class="standings" aria-label={i18n._('Standings')}>
      {ranking(state).map(({ player, total, place }) => (
        <li key={player} data-place={place}>
          <small>{formatNumber(place)}</small>
          <BallChip look={golfers[player]!} />
          <UserText text={golfers[player]!.name} />
          <b>{formatNumber(total)}</b>
          <small>{toPar(overPar(local.round.setup, state, player))}</small>
        </li>
      ))}
    </ol>
  );
}

/** Scores are marked as on a paper card: ringed under par, and boxed over it. */
export function Scorecard({ hud }: GolfHudProps): VNode {
  const { golfers, state } = hud.model;
  const reached = golfers.length > 2 ? state.value.holeIndex + 1 : hud.local.round.setup.holes.length;
  return (
    <section class="scorecard" aria-label={i18n._('Scorecard')}>
      {golfers.length > 1 && <Standings hud={hud} />}
      {Array.from({ length: Math.ceil(reached / NINE) }, (_, nine) => (
        <Nine key={nine} hud={hud} from={nine * NINE} />
      ))}
      <p class="scorecard-key">
        {LEGEND.map(([kind, name]) => (
          <span key={kind}>
            <span class="mark" data-kind={kind} /> {i18n._(name)}
          </span>
        ))}
        {hud.local.pickedUp.some(({ size }) => size > 0) && (
          <span>
            <span class="mark" data-kind="picked-up" /> {i18n._('Picked up')}
          </span>
        )}
      </p>
    </section>
  );
}
