import type { Mixer } from '#platform/audio/mixer.ts';
import { SoundLoop } from '#platform/audio/sound-loop.ts';
import type { Panning } from '#platform/audio/spatial.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';

/** The pitch and gain are those at `REFERENCE_SPEED`. */
const SURFACES = {
  green: { hz: 380, q: 1.1, cutoff: 1300, gain: 0.5, tremolo: 0.3 },
  rough: { hz: 1000, q: 0.6, cutoff: 3200, gain: 0.28, tremolo: 0.85 },
  sand: { hz: 2600, q: 0.6, cutoff: 7000, gain: 0.2, tremolo: 0.5 },
  ice: { hz: 1900, q: 9, cutoff: 5000, gain: 0.5, tremolo: 0.1 },
};

const REFERENCE_SPEED = 4;
const TURNS_PER_METRE = 7.5;

/** The ball on the ground. Each surface has a loop of its own, so that one fades into the next. */
export class RollingSound {
  readonly #loops: Record<string, SoundLoop> = {};
  #sounding: SoundLoop | undefined;

  constructor(mixer: Mixer) {
    for (const [name, { q, tremolo }] of Object.entries(SURFACES)) {
      this.#loops[name] = new SoundLoop(mixer, { wave: 'noise', q, tremolo, smoothingSeconds: 0.03 });
    }
  }

  update(surface: FloorSurface, speed: number, panning: Readonly<Panning>): void {
    const name = surface === 'water' ? 'rough' : surface;
    const { hz, cutoff, gain } = SURFACES[name];
    const loop = this.#loops[name]!;
    if (loop !== this.#sounding) this.stop();
    this.#sounding = loop;
    const pace = Math.sqrt(Math.min(speed / REFERENCE_SPEED, 2));
    loop.set({
      gain: gain * pace * panning.gain,
      hz: hz * (0.55 + 0.45 * pace),
      cutoff,
      tremoloHz: Math.min(speed * TURNS_PER_METRE, 30),
      pan: panning.pan,
    });
  }

  stop(): void {
    this.#sounding?.stop();
    this.#sounding = undefined;
  }
}
