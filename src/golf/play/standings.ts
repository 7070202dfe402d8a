// A round's scores as the HUD shows them, whether they were kept on this device or by a room.
import { formatList } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import {
  type PartyCard,
  type PartyFormat,
  type PartyStanding,
  partyStandings,
  skinsAtStake,
} from '#sim/golf/party.ts';
import type { Golfer } from './progress/party.ts';

export interface RoundScores {
  readonly format: PartyFormat;
  readonly golfers: readonly Golfer[];
  readonly cards: readonly PartyCard[];
  /** One for each of the round's holes. */
  readonly pars: readonly number[];
  /** The index of the round's first hole in its course. */
  readonly first: number;
  /** The index of the hole in play, and the count of those that are over for everyone. */
  readonly hole: number;
  readonly holesOver: number;
}

export function standingsOf({ format, pars, holesOver, cards }: RoundScores): PartyStanding[] {
  return partyStandings(format, pars.slice(0, holesOver), cards);
}

export function winnerText(scores: RoundScores): string {
  const winners = standingsOf(scores).filter(({ place }) => place === 1);
  return winners.length > 1
    ? i18n._('A tie!')
    : i18n._('{name} wins!', { name: scores.golfers[winners[0]!.player]!.name });
}

/** What the latest hole decided. In stroke play it decides nothing by itself. */
export function holeOutcome(scores: RoundScores): string | undefined {
  const { format, golfers, cards, holesOver } = scores;
  if (format === 'strokes' || holesOver <= scores.hole || golfers.length === 0) return undefined;
  const standings = standingsOf(scores);
  const most = Math.max(...standings.map(({ holes }) => holes.at(-1)!));
  const winners = standings.filter(({ holes }) => holes.at(-1) === most);
  const values = {
    names: formatList(winners.map(({ player }) => golfers[player]!.name)),
    count: winners.length,
  };
  if (format === 'skins')
    return most > 0
      ? i18n._('{name} takes {skins, plural, one {# skin} other {# skins}}', {
          name: values.names,
          skins: most,
        })
      : i18n._('No outright winner: {skins, plural, one {# skin is} other {# skins are}} left over', {
          skins: skinsAtStake(cards, holesOver) - 1,
        });
  if (format === 'match')
    return most > 0
      ? i18n._('{count, plural, one {{names} wins the hole} other {{names} win the hole}}', values)
      : i18n._('The hole is halved');
  return most > 0
    ? i18n._('{count, plural, one {{names} was fastest in} other {{names} were fastest in}}', values)
    : i18n._('Nobody holed out');
}
