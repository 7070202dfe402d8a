import { QUALITY_LEVELS, type QualityLevel } from './quality.ts';

const SLOW_SECONDS = 1 / 42;
const SMOOTH_SECONDS = 1 / 56;
const SCALES = [1, 0.9, 0.8, 0.7, 0.6];
const WINDOW_SECONDS = 1.5;
const MIN_FRAMES = 5;
const SMOOTH_WINDOWS_TO_CLIMB = 4;

/**
 * Chooses quality from frame times. Resolution moves at once, since that builds no shader; the level is only
 * advice, which the app takes behind the next loading screen.
 */
export class QualityGovernor {
  #level: QualityLevel;
  #step = 0;
  #frames: number[] = [];
  #elapsed = 0;
  #smoothWindows = 0;
  /** It doubles at each drop (exponential back-off), so that a borderline machine settles. */
  #windowsToClimb = SMOOTH_WINDOWS_TO_CLIMB;
  #highest = QUALITY_LEVELS.length - 1;

  constructor(level: QualityLevel) {
    this.#level = level;
  }

  get scale(): number {
    return SCALES[this.#step]!;
  }

  /** Returns whether the scale changed. The median ignores a stall or two. */
  observe(seconds: number): boolean {
    this.#frames.push(seconds);
    this.#elapsed += seconds;
    if (this.#elapsed < WINDOW_SECONDS || this.#frames.length < MIN_FRAMES) return false;
    const median = this.#frames.sort((a, b) => a - b)[this.#frames.length >> 1]!;
    const before = this.#step;
    this.#frames.length = 0;
    this.#elapsed = 0;
    this.#smoothWindows = median < SMOOTH_SECONDS ? this.#smoothWindows + 1 : 0;
    if (median > SLOW_SECONDS && this.#step < SCALES.length - 1) {
      this.#step++;
      this.#windowsToClimb *= 2;
    } else if (this.#smoothWindows >= this.#windowsToClimb && this.#step > 0) {
      this.#step--;
      this.#smoothWindows = 0;
    }
    return this.#step !== before;
  }

  /** The level for the next screen. A level that proved too slow is not tried again. */
  nextLevel(): QualityLevel {
    let index = QUALITY_LEVELS.indexOf(this.#level);
    if (this.#step >= 2 && index > 0) this.#highest = --index;
    else if (this.#step === 0 && this.#smoothWindows >= 1 && index < this.#highest) index++;
    else return this.#level;
    this.#level = QUALITY_LEVELS[index]!;
    this.#step = 0;
    this.#smoothWindows = 0;
    this.#windowsToClimb = SMOOTH_WINDOWS_TO_CLIMB;
    return this.#level;
  }
}
