// The order of play, and the totals.
import type { Ball, RoundState } from './state.ts';

export function isDone({ status }: Ball): boolean {
  return status === 'holed' || status === 'retired';
}

/** Players take one stroke each, in order. -1 once all are done. */
export function nextPlayer({ order, player, hole }: RoundState): number {
  const at = order.indexOf(player);
  const queue = [...order.slice(at + 1), ...order.slice(0, at + 1)];
  return queue.find((next) => !isDone(hole.balls[next]!)) ?? -1;
}

/** Honours: the best score on the last hole plays first, and a tie keeps the order that it had. */
export function honoursOrder({ order, hole }: RoundState): number[] {
  return order.toSorted((a, b) => hole.balls[a]!.strokes - hole.balls[b]!.strokes);
}

/** A player's strokes so far, the hole in play included. */
export function totalStrokes({ cards, hole, holeIndex }: RoundState, player: number): number {
  const card = cards[player]!;
  const inPlay = card.length > holeIndex ? 0 : hole.balls[player]!.strokes;
  return card.reduce((sum, strokes) => sum + strokes, inPlay);
}
