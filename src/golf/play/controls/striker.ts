import { clamp, wrap } from '#sim/core/scalar.ts';
import { type GolfCommand, PLAIN_PUTT, type StrokeShape, strikeCommand } from '#sim/golf/rules/commands.ts';
import { meterAt, pullAfter, speedOf, swingAt, turnAfter } from './curves.ts';
import type { GolfControlTuning } from './tunables.ts';

/** `locked`: the power is chosen and the button still down, so that the stroke can wait for a windmill. */
export type StrikeStage = 'idle' | 'aim' | 'meter' | 'locked' | 'pull';

/** The settings that a player steps through. The first of each is a plain putt's. */
export const SHAPE_STEPS = { loft: [0, 15, 30, 45, 60], spin: [1, 2, 0, -2] } as const;

/** The state machine of a stroke, which turns the meter, the swing and the pull into commands. It reads no device. */
export class Striker {
  stage: StrikeStage = 'idle';
  /** The heading that the camera faces. Only a swinging arrow departs from it. */
  line = 0;
  power = 0;
  /** Its loft and spin, where the round allows them. */
  shape = PLAIN_PUTT;
  swings = false;
  fine = false;
  readonly #tuning: GolfControlTuning;
  readonly #send: (command: GolfCommand) => void;
  #swingSeconds = 0;
  #meterSeconds = 0;
  #turning = 0;
  #turnSeconds = 0;
  #pulling = 0;
  #pullSeconds = 0;
  /** Whether the line is a hint's, which a hovering mouse leaves alone. */
  #hinted = false;

  constructor(tuning: GolfControlTuning, send: (command: GolfCommand) => void) {
    this.#tuning = tuning;
    this.#send = send;
  }

  get heading(): number {
    return wrap(this.line + (this.swings ? swingAt(this.#swingSeconds, this.#tuning) : 0), 360);
  }

  /** Whether power is being chosen. */
  get charging(): boolean {
    return this.stage !== 'idle' && this.stage !== 'aim';
  }

  begin(line: number): void {
    // A hint that was played through comes back with its own line. Any other line is a new lie.
    this.#hinted &&= line === this.line;
    this.stage = 'aim';
    this.line = line;
    this.power = this.#swingSeconds = this.#turnSeconds = 0;
  }

  /** Takes a hint's line. The mouse has yet to come back from Hint, so it holds until a turn, a cancel or a stroke. */
  suggest(line: number): void {
    this.line = line;
    this.shape = PLAIN_PUTT;
    this.#hinted = true;
  }

  /** Takes the next loft or spin, or with fine aim the one before. */
  reshape(part: keyof StrokeShape): void {
    if (this.stage !== 'aim') return;
    const steps: readonly number[] = SHAPE_STEPS[part];
    const next = wrap(steps.indexOf(this.shape[part]) + (this.fine ? -1 : 1), steps.length);
    this.shape = { ...this.shape, [part]: steps[next] };
  }

  /** Aims by the mouse's movement, with no button down. */
  hover(degrees: number): void {
    if (!this.#hinted) this.turn(degrees);
  }

  /** Every stroke starts as a putt, so that nobody chips by the last player's choice. */
  end(): void {
    this.cancel();
    this.shape = PLAIN_PUTT;
    this.stage = 'idle';
  }

  elapse(seconds: number): void {
    if (this.stage === 'meter') {
      this.#meterSeconds += seconds;
      this.power = meterAt(this.#meterSeconds, this.#tuning);
    }
    if (this.stage === 'pull') {
      const pulled = pullAfter(this.#pullSeconds + seconds) - pullAfter(this.#pullSeconds);
      this.#pullSeconds += seconds;
      this.power = clamp(this.power + this.#pulling * pulled, 0, 1);
    } else if (this.stage !== 'aim') return;
    this.#swingSeconds += seconds;
    const before = turnAfter(this.#turnSeconds, this.#tuning);
    this.#turnSeconds += seconds;
    this.turn(this.#turning * (turnAfter(this.#turnSeconds, this.#tuning) - before));
  }

  /** -1 while the left key is held, 1 for the right, 0 for neither. */
  keepTurning(direction: number): void {
    if (direction !== this.#turning) this.#turnSeconds = 0;
    this.#turning = direction;
  }

  /** The same for the keys that set a pull's power, so that a putt needs no timing. */
  keepPulling(direction: number): void {
    if (direction !== this.#pulling) this.#pullSeconds = 0;
    this.#pulling = direction;
  }

  turn(degrees: number): void {
    if (degrees === 0 || (this.stage !== 'aim' && this.stage !== 'pull')) return;
    this.#hinted = false;
    this.line = wrap(this.line + degrees * (this.fine ? this.#tuning.fineAim : 1), 360);
  }

  press(): void {
    if (this.charging) this.stage = 'locked';
    if (this.stage !== 'aim') return;
    this.#meterSeconds = 0;
    this.#charge('meter');
  }

  release(): void {
    if (this.stage === 'locked') this.#strike();
  }

  pull(power: number): void {
    if (this.stage === 'aim') this.#charge('pull');
    if (this.stage === 'pull') this.power = power;
  }

  letGo(): void {
    if (this.stage === 'pull') this.#strike();
  }

  cancel(): void {
    if (!this.charging) return;
    this.#hinted = false;
    this.stage = 'aim';
    this.power = 0;
    this.#send({ type: 'cancel' });
  }

  #charge(stage: 'meter' | 'pull'): void {
    this.stage = stage;
    this.#send({ type: 'begin-power' });
  }

  #strike(): void {
    this.#hinted = false;
    this.stage = 'idle';
    this.#send(strikeCommand(speedOf(this.power, this.#tuning), this.heading, this.shape));
  }
}
