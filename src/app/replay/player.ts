import { signal } from '@preact/signals';
import type { ReplayView } from '#sharing/replay-handler.ts';
import { clamp } from '#sim/core/scalar.ts';
import type { Match } from '#sim/match/match.ts';

const SPEEDS: readonly number[] = [0.25, 0.5, 1, 2, 4];
export const SKIP_SECONDS = 5;
/** How much of each frame a seek may take, so that a long one does not freeze the page. */
const SEEK_MILLISECONDS = 120;

/** Play, pause, speed and seeking for a replay of any game. */
export class ReplayPlayer {
  readonly playing = signal(false);
  readonly speed = signal(1);
  /** Where the timeline stands. During a seek, the match has yet to get there. */
  readonly tick = signal(0);
  readonly ticks: number;
  /** The timeline is being dragged. */
  dragging = false;
  seeking = false;
  readonly #match: Match;
  readonly #speedNow: () => number;

  constructor({ match, leastSpeed }: Pick<ReplayView, 'match' | 'leastSpeed'>, ticks: number) {
    this.#match = match;
    this.#speedNow = () => {
      const least = leastSpeed();
      return least > 1 ? Math.max(least, this.speed.peek()) : this.speed.peek();
    };
    this.ticks = ticks;
  }

  /** At the end, it plays from the start again. */
  toggle(): void {
    if (!this.playing.peek() && this.#match.ended && !this.seeking) this.seek(0);
    this.playing.value = !this.playing.peek();
  }

  seek(tick: number): void {
    this.tick.value = clamp(Math.round(tick), 0, this.ticks);
    this.seeking = true;
  }

  skip(direction: -1 | 1): void {
    this.seek(this.tick.peek() + direction * SKIP_SECONDS * this.#match.game.ticksPerSecond);
  }

  changeSpeed(steps: number, wraps = false): void {
    const index = SPEEDS.indexOf(this.speed.peek()) + steps;
    this.speed.value = SPEEDS[wraps ? index % SPEEDS.length : clamp(index, 0, SPEEDS.length - 1)]!;
  }

  /** Returns the seconds by which the picture should move. A celebration or a crash plays on after the last tick. */
  advance(seconds: number): number {
    const match = this.#match;
    if (this.seeking) {
      const deadline = performance.now() + SEEK_MILLISECONDS;
      this.seeking = !match.seek(this.tick.peek(), () => performance.now() > deadline);
      if (!this.seeking) this.tick.value = match.tick;
      return 0;
    }
    if (match.ended) this.playing.value = false;
    if (!this.playing.peek() || this.dragging) return match.ended ? seconds : 0;
    match.advance(seconds, this.#speedNow);
    this.tick.value = match.tick;
    return seconds * this.speed.peek();
  }
}
