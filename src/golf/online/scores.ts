// The room's players and scores, in the forms that golf's HUD reads.
import { defaultGolferName, type Golfer } from '#golf/play/progress/party.ts';
import type { RoundScores } from '#golf/play/standings.ts';
import { knownLook, PLAYER_LOOKS } from '#golf/view/balls/looks.ts';
import type { MatchFeed } from '#protocol/match-feed.ts';
import type { RoomPlayer, RoomState } from '#protocol/room.ts';
import { partyStandings } from '#sim/golf/party.ts';

function golferIn({ name, look }: RoomPlayer): Golfer {
  return { name, ...knownLook(look) };
}

/** The players of a match. One who has left the room keeps their place in it. */
export function seatedGolfers({ players }: RoomState, seats: readonly number[]): Golfer[] {
  return seats.map((seat, at) => {
    const player = players.find(({ id }) => id === seat);
    return player ? golferIn(player) : { name: defaultGolferName(at), ...PLAYER_LOOKS[at]! };
  });
}

/** Each player's strokes on the holes before their match began, which a late arrival makes it do in mid-round. */
export function earlierCards({ players, round }: RoomState, { header }: MatchFeed): (readonly number[])[] {
  const pars = round?.pars.slice(0, header.firstHole) ?? [];
  return header.seats.map((seat) => {
    const card = players.find(({ id }) => id === seat)?.card ?? [];
    return partyStandings('strokes', pars, [card])[0]!.holes;
  });
}

/** Those who have yet to join in are left out. */
export function roomScores({ settings, players, round, phase }: RoomState): RoundScores {
  const { pars = [], hole = 0, holeOver = false } = round ?? {};
  const playing = players.filter((player) => player.playing);
  return {
    format: settings.format,
    golfers: playing.map(golferIn),
    cards: playing.map(({ card }) => card),
    pars,
    first: settings.firstHole,
    hole,
    holesOver: phase === 'results' ? pars.length : hole + Number(holeOver),
  };
}
