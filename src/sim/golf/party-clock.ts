import { TICKS_PER_SECOND } from './dimensions.ts';
import type { HoleScore } from './party.ts';
import type { GolfSimulation } from './rules/simulation.ts';
import { isDone } from './rules/turns.ts';

/** A player who takes over the controls may aim this long for free, since a fly-over or a cheer may still be showing. */
const HANDOVER_TICKS = 2.5 * TICKS_PER_SECOND;

/** Fills in the cards of a round. As on a chess clock, a player's time runs only in their own turns. */
export class Scorekeeper {
  /** For each player, the holes that they are done with. */
  readonly cards: HoleScore[][];
  /** Each player's time on the hole in play. */
  readonly ticks: number[];
  #player = 0;
  #freeTicks = HANDOVER_TICKS;

  constructor(players: number) {
    this.cards = Array.from({ length: players }, () => []);
    this.ticks = this.cards.map(() => 0);
  }

  /** Called after each tick of the round. */
  ticked({ state, events }: Pick<GolfSimulation, 'state' | 'events'>): void {
    const { phase, player, holeIndex, hole } = state;
    if (phase === 'rolling') this.#freeTicks = 0;
    if (this.#freeTicks > 0) this.#freeTicks--;
    else if (!this.cards[this.#player]![holeIndex]) this.ticks[this.#player]!++;
    if (events.length === 0) return;

    const begun = events.some((event) => event.type === 'hole' && event.cause !== 'undo');
    if (begun) this.ticks.fill(0);
    if (begun || player !== this.#player) this.#freeTicks = HANDOVER_TICKS;
    this.#player = player;
    for (const [index, ball] of hole.balls.entries()) {
      const card = this.cards[index]!;
      // A restart or an undo takes a score back.
      if (!isDone(ball)) card.length = holeIndex;
      else
        card[holeIndex] ??= {
          strokes: ball.strokes,
          ticks: this.ticks[index]!,
          holed: ball.status === 'holed',
        };
    }
  }
}
