import type { Mixer } from '#platform/audio/mixer.ts';
import { SoundLoop } from '#platform/audio/sound-loop.ts';
import { clamp } from '#sim/core/scalar.ts';

export type Throttle = 'idle' | 'cruise' | 'boost' | 'glide';

export interface EngineState {
  throttle: Throttle;
  /** Metres a second. */
  speed: number;
  /** From -1 to 1: how hard the plane climbs, and how hard it turns to the right. */
  climb: number;
  turn: number;
}

/** Uneven harmonics, as from cylinders that do not fire quite alike. */
const MOTOR_WAVE = [0.7, 1, 0.55, 0.6, 0.25, 0.33, 0.14, 0.2, 0.08, 0.11, 0.05, 0.06];

const THROTTLES: Record<Throttle, { gain: number; revs: number; cutoff: number; wind: number }> = {
  idle: { gain: 0.06, revs: 0.85, cutoff: 380, wind: 0 },
  cruise: { gain: 0.085, revs: 1, cutoff: 700, wind: 1 },
  boost: { gain: 0.125, revs: 1.25, cutoff: 1700, wind: 1.6 },
  glide: { gain: 0, revs: 0.35, cutoff: 200, wind: 1.7 },
};

const WIND_SPEED = 40;

/** The motor and the wind over the wings. */
export class EngineSound {
  readonly #motor: SoundLoop;
  readonly #wind: SoundLoop;

  constructor(mixer: Mixer) {
    this.#motor = new SoundLoop(mixer, { wave: MOTOR_WAVE, tremolo: 0.45, smoothingSeconds: 0.12 });
    this.#wind = new SoundLoop(mixer, { wave: 'noise', q: 0.9, tremolo: 0.25, smoothingSeconds: 0.15 });
  }

  update({ throttle, speed, climb, turn }: EngineState, pan: number): void {
    const { gain, revs, cutoff, wind } = THROTTLES[throttle];
    const pace = throttle === 'idle' ? 0 : clamp(speed / WIND_SPEED, 0, 2);
    const hz = (48 + 46 * pace) * revs * (1 - 0.06 * climb + 0.03 * Math.abs(turn));
    this.#motor.set({ gain, hz, cutoff: cutoff * (1 + 0.4 * pace), tremoloHz: hz / 4, pan });
    this.#wind.set({
      gain: 0.11 * wind * pace * (1 + 0.5 * Math.abs(turn)),
      hz: 300 + 600 * pace + 250 * Math.abs(turn),
      cutoff: 1500 + 1800 * pace,
      tremoloHz: 0.7,
      pan: clamp(pan + 0.45 * turn, -1, 1),
    });
  }

  stop(): void {
    this.#motor.stop();
    this.#wind.stop();
  }
}
