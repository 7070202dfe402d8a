// Automatic quality. Frame times come in whole refreshes of the display, and a browser may cap them at 30 Hz, so
// a long frame does not prove a slow GPU. Each cut in resolution is therefore a trial, undone unless it helps.
import { QUALITY_LEVELS, type QualityLevel } from './quality.ts';

const SCALES = [1, 0.9, 0.8, 0.7, 0.6];
const LOWEST_STEP = SCALES.length - 1;
const FULL_RATE_SECONDS = 1 / 60;
/** A frame is slow, or smooth, by these multiples of the time that is aimed for. */
const SLOW = 1.4;
const SMOOTH = 1.08;
/** A trial helps if it cuts the frame time to this share. */
const HELPFUL = 0.85;
/** No cap is as low as this, so such frames mean too much work of some kind. */
const UNPLAYABLE_SECONDS = 1 / 24;
const WINDOW_SECONDS = 1.5;
const TRIAL_SECONDS = 0.4;
const MIN_FRAMES = 5;
const SMOOTH_WINDOWS_TO_CLIMB = 4;
const SMOOTH_WINDOWS_TO_PROMOTE = 20;

/** Resolution moves at once, since that builds no shader. The level is advice for the next loading screen. */
export class QualityGovernor {
  #level: QualityLevel;
  #highest: number;
  #step = 0;
  #frames: number[] = [];
  #elapsed = 0;
  /** The frame time that fewer pixels did not shorten. */
  #floor = FULL_RATE_SECONDS;
  /** How things stood before the cut that is on trial. */
  #trial: { readonly step: number; readonly median: number } | undefined;
  #smoothWindows = 0;
  /** Smooth windows in a row at full resolution and the full rate. */
  #easyWindows = 0;
  #climbed = false;
  /** It doubles when a climb fails (exponential back-off), so that a borderline machine settles. */
  #windowsToClimb = SMOOTH_WINDOWS_TO_CLIMB;

  constructor(level: QualityLevel, highest: QualityLevel = 'high') {
    this.#level = level;
    this.#highest = QUALITY_LEVELS.indexOf(highest);
  }

  get scale(): number {
    return SCALES[this.#step]!;
  }

  /**
   * Returns whether the scale changed. `limitSeconds` is the frame time that the app itself is keeping to, if
   * any. The median ignores a stall or two.
   */
  observe(seconds: number, limitSeconds = 0): boolean {
    this.#frames.push(seconds);
    this.#elapsed += seconds;
    const window = this.#trial ? TRIAL_SECONDS : WINDOW_SECONDS;
    if (this.#elapsed < window || this.#frames.length < MIN_FRAMES) return false;
    const median = this.#frames.sort((a, b) => a - b)[this.#frames.length >> 1]!;
    const before = this.#step;
    this.#frames.length = 0;
    this.#elapsed = 0;
    if (this.#trial) this.#judgeTrial(median, this.#trial);
    else this.#judgeWindow(median, limitSeconds);
    return this.#step !== before;
  }

  /** The level for the next screen. A level that proved too slow is not tried again. */
  nextLevel(): QualityLevel {
    let index = QUALITY_LEVELS.indexOf(this.#level);
    const struggling = (this.#trial?.step ?? this.#step) >= 2 || this.#floor > UNPLAYABLE_SECONDS;
    if (struggling && index > 0) this.#highest = --index;
    else if (this.#easyWindows >= SMOOTH_WINDOWS_TO_PROMOTE && index < this.#highest) index++;
    else return this.#level;
    this.#level = QUALITY_LEVELS[index]!;
    this.#step = this.#smoothWindows = this.#easyWindows = 0;
    this.#floor = FULL_RATE_SECONDS;
    this.#trial = undefined;
    this.#windowsToClimb = SMOOTH_WINDOWS_TO_CLIMB;
    return this.#level;
  }

  #judgeWindow(median: number, limitSeconds: number): void {
    // A cap can be lifted, as when a phone is plugged in.
    if (median < this.#floor * HELPFUL) this.#floor = Math.max(median, FULL_RATE_SECONDS);
    const aim = Math.max(this.#floor, limitSeconds);
    this.#smoothWindows = median < aim * SMOOTH ? this.#smoothWindows + 1 : 0;
    // A menu's limited rate says nothing of what the GPU has to spare.
    if (this.#step === 0 && median < FULL_RATE_SECONDS * SMOOTH) this.#easyWindows++;
    else if (median > limitSeconds * SMOOTH) this.#easyWindows = 0;
    const climbed = this.#climbed;
    this.#climbed = false;
    if (median > aim * SLOW && climbed) {
      this.#step++;
      this.#windowsToClimb *= 2;
    } else if (median > aim * SLOW && this.#step < LOWEST_STEP) {
      this.#trial = { step: this.#step, median };
      // The cut is deep enough to reach the aim if all the time went on pixels.
      const step = SCALES.findIndex((scale) => (scale / this.scale) ** 2 <= aim / median);
      this.#step = step < 0 ? LOWEST_STEP : step;
    } else if (this.#smoothWindows >= this.#windowsToClimb && this.#step > 0) {
      this.#step--;
      this.#smoothWindows = 0;
      this.#climbed = true;
    }
  }

  #judgeTrial(median: number, before: { readonly step: number; readonly median: number }): void {
    if (median < before.median * HELPFUL) this.#trial = undefined;
    else if (this.#step < LOWEST_STEP) this.#step = LOWEST_STEP;
    else {
      this.#step = before.step;
      this.#floor = before.median;
      this.#trial = undefined;
    }
  }
}
