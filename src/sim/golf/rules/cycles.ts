import { length } from '#sim/core/vec3.ts';
import { makeOverlong } from './context.ts';
import type { GolfEvent } from './events.ts';
import type { Ball } from './state.ts';

/** A ball that comes back with this share of its speed is being kept going. One rebound from a rail leaves less. */
const KEPT_SPEED = 0.85;
/** How often it may come back so. A good run among bumpers is longer than any other. */
const MAX_RETURNS = 3;
const MAX_BUMPER_RETURNS = 6;

interface Visit {
  speed: number;
  returns: number;
}

/** Notices, during one ball's run, that mechanisms pass it round without end, and makes them let it go. */
export class CycleWatch {
  readonly #visits = new Map<number, Visit>();
  #field = -1;

  reset(): void {
    if (this.#visits.size > 0) this.#visits.clear();
    this.#field = -1;
  }

  /** After each tick of the run. The ball's events start at `first`, and `field` is the belt or fan that it is in. */
  update(ball: Ball, events: readonly GolfEvent[], first: number, field: number): void {
    if (field >= 0 && field !== this.#field) this.#visit(ball, field, MAX_RETURNS);
    this.#field = field;
    for (let i = first; i < events.length; i++) {
      const event = events[i]!;
      if (event.type === 'bumper') this.#visit(ball, event.tile, MAX_BUMPER_RETURNS);
      else if (event.type === 'boost' || event.type === 'jump' || ('stage' in event && event.stage === 'in'))
        this.#visit(ball, event.tile, MAX_RETURNS);
    }
  }

  #visit(ball: Ball, tile: number, limit: number): void {
    const speed = length(ball.velocity);
    const last = this.#visits.get(tile);
    const returns = last && speed >= KEPT_SPEED * last.speed ? last.returns + 1 : (last?.returns ?? 0);
    this.#visits.set(tile, { speed, returns });
    if (returns >= limit) makeOverlong(ball);
  }
}
