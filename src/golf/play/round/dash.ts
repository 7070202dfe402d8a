import type { Coin, Hole } from '#sim/golf/course/course.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import type { Phase } from '#sim/golf/rules/state.ts';

export const DASH = { startSeconds: 60, clockSeconds: 8, cupSeconds: 10, cupCoins: 5 } as const;

const MOST_COIN_TILES = 24;
/** Off the middle of a cell, so that the straight putt does not sweep up everything. */
const SPOTS = [
  [0, 0],
  [0.25, 0.25],
  [0, 0],
  [-0.25, -0.25],
] as const;

/** A hole that has no coins of its own gets them on its plain floor, and a clock half-way. */
export function withCoins(hole: Hole): Hole {
  if (hole.coins?.length) return hole;
  const floors = hole.tiles.filter(({ tile, surface }) => tile === 'floor' && surface !== 'water');
  const stride = Math.ceil(floors.length / MOST_COIN_TILES);
  const chosen = floors.filter((_, index) => index % stride === 0);
  const coins = chosen.map(({ at: [x, level, z] }, index): Coin => {
    const [east, south] = SPOTS[index % SPOTS.length]!;
    return { at: [x + east, level, z + south], gives: index === chosen.length >> 1 ? 'time' : 'score' };
  });
  return { ...hole, coins };
}

/** The coin dash's clock and purse. Both follow from the round's events, so a reload gives them back. */
export class Dash {
  coins = 0;
  #ticksLeft = DASH.startSeconds * TICKS_PER_SECOND;

  get secondsLeft(): number {
    return this.#ticksLeft / TICKS_PER_SECOND;
  }

  ticked(phase: Phase, events: readonly GolfEvent[]): void {
    if (this.#ticksLeft > 0 && phase !== 'holed' && phase !== 'finished') this.#ticksLeft--;
    for (const event of events) {
      if (event.type === 'holed') this.#gain(DASH.cupCoins, DASH.cupSeconds);
      else if (event.type === 'coin' && event.gives === 'time') this.#gain(0, DASH.clockSeconds);
      else if (event.type === 'coin') this.#gain(1, 0);
    }
  }

  #gain(coins: number, seconds: number): void {
    this.coins += coins;
    this.#ticksLeft += seconds * TICKS_PER_SECOND;
  }
}
