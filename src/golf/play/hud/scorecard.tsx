import type { VNode } from 'preact';
import type { Golfer } from '#golf/play/progress/party.ts';
import { NINE } from '#golf/play/round/plan.ts';
import type { Session } from '#golf/play/round/session.ts';
import { scoreKind, scoreName, sum, toPar } from '#golf/play/scores.ts';
import { BallChip } from './ball-chip.tsx';
import { standing } from './hole-card.tsx';
import './scorecard.css';

interface CardProps {
  readonly session: Session;
  readonly golfers: readonly Golfer[];
}

const KEY = [
  ['ace', 'Ace'],
  ['eagle', 'Eagle'],
  ['birdie', 'Birdie'],
  ['bogey', 'Bogey'],
  ['worse', 'Double+'],
] as const;

function Nine({ session, golfers, from }: CardProps & { readonly from: number }): VNode {
  const { state, setup } = session.round;
  const pars = setup.holes.slice(from, from + NINE).map(({ par }) => par);
  const heading = setup.holes.length === 2 * NINE ? ['Out', 'In'][from / NINE] : 'Sum';
  return (
    <table>
      <thead>
        <tr>
          <th scope="row">Hole</th>
          {pars.map((_, at) => (
            <th key={at} scope="col" aria-current={!session.over && from + at === state.holeIndex}>
              {session.plan.first + from + at + 1}
            </th>
          ))}
          <th scope="col">{heading}</th>
        </tr>
        <tr>
          <th scope="row">Par</th>
          {pars.map((par, at) => (
            <td key={at}>{par}</td>
          ))}
          <td>{sum(pars)}</td>
        </tr>
      </thead>
      <tbody>
        {golfers.map((golfer, player) => {
          const card = state.cards[player]!.slice(from, from + NINE);
          return (
            <tr key={player}>
              <th scope="row">
                <span>
                  <BallChip look={golfer} />
                  <bdi>{golfer.name}</bdi>
                </span>
              </th>
              {pars.map((par, at) => (
                <td key={at}>
                  {card[at] !== undefined && (
                    <span class="mark" data-kind={scoreKind(card[at], par)} title={scoreName(card[at], par)}>
                      {card[at]}
                    </span>
                  )}
                </td>
              ))}
              <td>{sum(card) || ''}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** Players from the lowest total to the highest. Equal totals share a place. */
export function ranking({ round }: Session): { player: number; total: number; place: number }[] {
  const totals = round.state.cards.map(sum);
  return totals
    .map((total, player) => ({ player, total, place: 1 + totals.filter((other) => other < total).length }))
    .sort((a, b) => a.place - b.place);
}

export function Standings({ session, golfers }: CardProps): VNode {
  return (
    <ol class="standings" aria-label="Standings">
      {ranking(session).map(({ player, total, place }) => (
        <li key={player} data-place={place}>
          <small>{place}</small>
          <BallChip look={golfers[player]!} />
          <bdi>{golfers[player]!.name}</bdi>
          <b>{total}</b>
          <small>{toPar(standing(session, player))}</small>
        </li>
      ))}
    </ol>
  );
}

/** Marked as on a paper card: rings under par, boxes over. */
export function Scorecard({ session, golfers }: CardProps): VNode {
  const { setup, state } = session.round;
  const reached = golfers.length > 2 ? state.holeIndex + 1 : setup.holes.length;
  return (
    <section class="scorecard" aria-label="Scorecard">
      {Array.from({ length: Math.ceil(reached / NINE) }, (_, nine) => (
        <Nine key={nine} session={session} golfers={golfers} from={nine * NINE} />
      ))}
      <p class="scorecard-key">
        {KEY.map(([kind, name]) => (
          <span key={kind}>
            <span class="mark" data-kind={kind} /> {name}
          </span>
        ))}
      </p>
    </section>
  );
}
