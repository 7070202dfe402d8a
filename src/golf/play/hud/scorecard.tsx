import type { VNode } from 'preact';
import { NINE } from '#golf/play/round/plan.ts';
import { scoreKind, scoreName, sum, toPar } from '#golf/play/scores.ts';
import { type RoundScores, standingsOf } from '#golf/play/standings.ts';
import { partyTotalText } from '#golf/text/party.ts';
import { formatNumber, formatSigned } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { HoleScore } from '#sim/golf/party.ts';
import { BallChip } from './ball-chip.tsx';
import { strokesText } from './banners.tsx';
import { UserText } from './hole-card.tsx';
import './scorecard.css';

export const SCORECARD_WIDTH = 680;

const LEGEND = [
  ['ace', /*i18n*/ { id: 'Ace', comment: 'A hole in one.' }],
  ['eagle', /*i18n*/ { id: 'score.eagle', message: 'Eagle' }],
  ['birdie', /*i18n*/ { id: 'score.birdie', message: 'Birdie' }],
  ['bogey', /*i18n*/ { id: 'score.bogey', message: 'Bogey' }],
  ['worse', /*i18n*/ { id: 'Double+', comment: 'A double bogey or worse.' }],
] as const;

const WON_HEADINGS = {
  match: /*i18n*/ { id: 'won.holes', message: 'Won', comment: 'Over the holes won. At most 5 letters.' },
  skins: /*i18n*/ { id: 'won.skins', message: 'Won', comment: 'Over the skins won. At most 5 letters.' },
  fastest: /*i18n*/ { id: 'won.points', message: 'Won', comment: 'Over the points won. At most 5 letters.' },
};

/** The heading over the sum of the nine that starts at the index `from`. */
function sumHeading({ format, pars }: RoundScores, from: number): string {
  if (format !== 'strokes') return i18n._(WON_HEADINGS[format]);
  if (pars.length !== 2 * NINE)
    return i18n._({
      id: 'Sum',
      comment: 'The heading over the total of nine holes or fewer. At most 5 letters, as for the next two.',
    });
  return from === 0
    ? i18n._({ id: 'scorecard.out', message: 'Out', comment: 'The sum of the first nine holes.' })
    : i18n._({ id: 'scorecard.in', message: 'In', comment: 'The sum of the last nine holes.' });
}

/** Where time decides, it is shown in place of the strokes. */
function ScoreMark({
  score: { strokes, ticks, holed },
  par,
  timed,
}: {
  readonly score: HoleScore;
  readonly par: number;
  readonly timed: boolean;
}): VNode {
  if (timed && holed)
    return <span title={strokesText(strokes)}>{formatNumber(ticks / TICKS_PER_SECOND, 1)}</span>;
  return (
    <span
      class="mark"
      data-kind={holed ? scoreKind(strokes, par) : 'picked-up'}
      title={holed ? scoreName(strokes, par) : i18n._('Picked up')}
    >
      {timed ? '–' : formatNumber(strokes)}
    </span>
  );
}

function Nine({ scores, from }: { readonly scores: RoundScores; readonly from: number }): VNode {
  const { format, golfers, cards, first, hole, holesOver } = scores;
  const standings = standingsOf(scores);
  const pars = scores.pars.slice(from, from + NINE);
  return (
    <table>
      <thead>
        <tr>
          <th scope="row">{i18n._('Hole')}</th>
          {pars.map((_, at) => (
            <th key={at} scope="col" aria-current={holesOver < scores.pars.length && from + at === hole}>
              {formatNumber(first + from + at + 1)}
            </th>
          ))}
          <th scope="col">{sumHeading(scores, from)}</th>
        </tr>
        <tr>
          <th scope="row">{i18n._('Par')}</th>
          {pars.map((par, at) => (
            <td key={at}>{formatNumber(par)}</td>
          ))}
          <td>{format === 'strokes' && formatNumber(sum(pars))}</td>
        </tr>
      </thead>
      <tbody>
        {golfers.map((golfer, player) => {
          const card = cards[player]!.slice(from, from + NINE);
          const awards = standings.find((row) => row.player === player)!.holes.slice(from, from + NINE);
          const counts =
            format === 'strokes' ? pars.map((_, at) => card[at]?.strokes ?? awards[at] ?? 0) : awards;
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
                  {card[at] && <ScoreMark score={card[at]} par={par} timed={format === 'fastest'} />}
                  {format === 'strokes' && !card[at] && awards[at] !== undefined && (
                    <span title={i18n._('A missed hole counts as five over par')}>
                      ({formatNumber(awards[at])})
                    </span>
                  )}
                  {format !== 'strokes' && Boolean(awards[at]) && (
                    <small class="award">{formatSigned(awards[at]!)}</small>
                  )}
                </td>
              ))}
              <td>{card.length > 0 && formatNumber(sum(counts))}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Ranking({ scores }: { readonly scores: RoundScores }): VNode {
  const { format, golfers, pars, holesOver } = scores;
  return (
    <ol class="ranking" aria-label={i18n._('Standings')}>
      {standingsOf(scores).map(({ player, total, place }) => (
        <li key={player} data-place={place}>
          <small>{formatNumber(place)}</small>
          <BallChip look={golfers[player]!} />
          <UserText text={golfers[player]!.name} />
          <b>{format === 'strokes' ? formatNumber(total) : partyTotalText(format, total)}</b>
          {format === 'strokes' && <small>{toPar(total - sum(pars.slice(0, holesOver)))}</small>}
        </li>
      ))}
    </ol>
  );
}

/** Scores are marked as on a paper card: ringed under par, and boxed over it. */
export function Scorecard({
  scores,
  ranked = true,
}: {
  readonly scores: RoundScores;
  readonly ranked?: boolean;
}): VNode {
  const { format, golfers, cards } = scores;
  const reached = golfers.length > 2 ? scores.hole + 1 : scores.pars.length;
  return (
    <section class="scorecard" aria-label={i18n._('Scorecard')}>
      {ranked && golfers.length > 1 && <Ranking scores={scores} />}
      {Array.from({ length: Math.ceil(reached / NINE) }, (_, nine) => (
        <Nine key={nine} scores={scores} from={nine * NINE} />
      ))}
      <p class="scorecard-key">
        {format === 'fastest' && <span>{i18n._('Times are in seconds')}</span>}
        {format !== 'fastest' &&
          LEGEND.map(([kind, name]) => (
            <span key={kind}>
              <span class="mark" data-kind={kind} /> {i18n._(name)}
            </span>
          ))}
        {cards.flat().some((score) => score?.holed === false) && (
          <span>
            <span class="mark" data-kind="picked-up" /> {i18n._('Picked up')}
          </span>
        )}
      </p>
    </section>
  );
}
