// Who wins a round between friends. The formats only score the cards, so they serve one device and a room alike.

export const PARTY_FORMATS = ['strokes', 'match', 'skins', 'fastest'] as const;
export type PartyFormat = (typeof PARTY_FORMATS)[number];

/** A hole that a player missed counts as this many strokes over par, as picking up does. */
const MISSED_OVER_PAR = 5;

/** How a player ended a hole. */
export interface HoleScore {
  readonly strokes: number;
  /** The time that they took, which only `fastest` reads. */
  readonly ticks: number;
  /** False if they picked up, or ran out of strokes or time. */
  readonly holed: boolean;
}

/** A player's holes, in order. One that they missed, or have yet to finish, is empty. */
export type PartyCard = readonly (HoleScore | null | undefined)[];

export interface PartyStanding {
  readonly player: number;
  /** From 1. Equal totals share a place. */
  readonly place: number;
  /** Strokes in stroke play, where the lowest leads. Otherwise holes, skins or points, where the highest does. */
  readonly total: number;
  /** What each hole added to the total. */
  readonly holes: readonly number[];
}

/** The players who holed out in the fewest strokes. */
function lowestOf(scores: PartyCard): number[] {
  const fewest = Math.min(...scores.map((score) => (score?.holed ? score.strokes : Infinity)));
  return scores.flatMap((score, player) => (score?.holed && score.strokes === fewest ? [player] : []));
}

function skinWinner(scores: PartyCard): number | undefined {
  const lowest = lowestOf(scores);
  return lowest.length === 1 ? lowest[0] : undefined;
}

/** A skin for this hole, and one for each hole before it that nobody won outright. */
function skinsOn(earlier: readonly PartyCard[]): number {
  return earlier.length - earlier.findLastIndex((scores) => skinWinner(scores) !== undefined);
}

/** What a hole gives each player, from everyone's score on it and on the holes before. */
type Award = (scores: PartyCard, par: number, earlier: readonly PartyCard[]) => number[];

const AWARDS: Readonly<Record<PartyFormat, Award>> = {
  strokes: (scores, par) => scores.map((score) => score?.strokes ?? par + MISSED_OVER_PAR),
  // All who share the lowest score win the hole, unless that is everyone who played it.
  match: (scores) => {
    const lowest = lowestOf(scores);
    const halved = lowest.length > 1 && lowest.length === scores.filter(Boolean).length;
    return scores.map((_, player) => Number(!halved && lowest.includes(player)));
  },
  skins: (scores, _, earlier) => {
    const winner = skinWinner(scores);
    return scores.map((_, player) => (player === winner ? skinsOn(earlier) : 0));
  },
  // A point for holing out, and one for each rival who played the hole and was not in as soon.
  fastest: (scores) =>
    scores.map((score) =>
      score?.holed
        ? 1 + scores.filter((rival) => rival && (!rival.holed || rival.ticks > score.ticks)).length
        : 0,
    ),
};

function byHole(cards: readonly PartyCard[], holes: number): PartyCard[] {
  return Array.from({ length: holes }, (_, hole) => cards.map((card) => card[hole]));
}

/** The players from first to last. `pars` has one entry for each hole that is over for everyone. */
export function partyStandings(
  format: PartyFormat,
  pars: readonly number[],
  cards: readonly PartyCard[],
): PartyStanding[] {
  const played = byHole(cards, pars.length);
  const awards = played.map((scores, hole) => AWARDS[format](scores, pars[hole]!, played.slice(0, hole)));
  const rows = cards.map((_, player) => {
    const holes = awards.map((award) => award[player]!);
    return { player, holes, total: holes.reduce((sum, award) => sum + award, 0) };
  });
  const beats = (a: number, b: number): boolean => (format === 'strokes' ? a < b : a > b);
  return rows
    .map((row) => ({ ...row, place: 1 + rows.filter(({ total }) => beats(total, row.total)).length }))
    .sort((a, b) => a.place - b.place);
}

/** How many skins the hole with this index is played for. */
export function skinsAtStake(cards: readonly PartyCard[], hole: number): number {
  return skinsOn(byHole(cards, hole));
}
