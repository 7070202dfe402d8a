import { signal } from '@preact/signals';
import type { Showing } from '#sharing/showing.ts';
import { clamp } from '#sim/core/scalar.ts';
import { Ticker } from '#sim/core/ticker.ts';

const SPEEDS: readonly number[] = [0.25, 0.5, 1, 2, 4];
export const SKIP_SECONDS = 5;
/** Of each frame, while winding to a far tick. */
const WINDING_MILLISECONDS = 120;

type Played = Pick<Showing, 'reel' | 'ticksPerSecond' | 'ticked' | 'cut'>;

/** Play, pause, speed and scrubbing for any reel. */
export class Transport {
  readonly playing = signal(false);
  readonly speed = signal(1);
  /** Where the timeline stands. While it winds, the reel has yet to get there. */
  readonly tick = signal(0);
  readonly ticks: number;
  /** The timeline is being dragged. */
  held = false;
  winding = false;
  readonly #played: Played;
  readonly #ticker: Ticker;

  constructor(played: Played, ticks: number) {
    this.#played = played;
    this.#ticker = new Ticker(played.ticksPerSecond);
    this.ticks = ticks;
  }

  get alpha(): number {
    return this.#played.reel.ended ? 1 : this.#ticker.alpha;
  }

  /** At the end, it plays from the start again. */
  toggle(): void {
    if (!this.playing.peek() && this.#played.reel.ended && !this.winding) this.seek(0);
    this.playing.value = !this.playing.peek();
  }

  seek(tick: number): void {
    this.tick.value = clamp(Math.round(tick), 0, this.ticks);
    this.winding = true;
  }

  skip(direction: -1 | 1): void {
    this.seek(this.tick.peek() + direction * SKIP_SECONDS * this.#played.ticksPerSecond);
  }

  changeSpeed(steps: number, wraps = false): void {
    const index = SPEEDS.indexOf(this.speed.peek()) + steps;
    this.speed.value = SPEEDS[wraps ? index % SPEEDS.length : clamp(index, 0, SPEEDS.length - 1)]!;
  }

  /** Gives the seconds by which the picture should move. A party or a crash plays on after the last tick. */
  advance(seconds: number): number {
    const played = this.#played;
    const { reel } = played;
    const speed = this.speed.peek();
    if (this.winding) {
      this.#wind();
      return 0;
    }
    if (reel.ended) this.playing.value = false;
    if (!this.playing.peek() || this.held) return reel.ended ? seconds : 0;
    for (
      let due = this.#ticker.advance(seconds, reel.pace > 1 ? Math.max(speed, reel.pace) : speed);
      due > 0 && !reel.ended;
      due--
    ) {
      reel.step();
      played.ticked();
    }
    this.tick.value = reel.tick;
    return seconds * speed;
  }

  #wind(): void {
    const { reel } = this.#played;
    const goal = this.tick.peek();
    const end = performance.now() + WINDING_MILLISECONDS;
    reel.jumpToward(goal);
    while (reel.tick < goal && !reel.ended) {
      reel.step();
      if (performance.now() > end) return;
    }
    this.winding = false;
    this.tick.value = reel.tick;
    this.#played.cut();
  }
}
