import { Hum } from '#platform/audio/hum.ts';
import type { Mixer } from '#platform/audio/mixer.ts';
import type { Place } from '#platform/audio/space.ts';
import type { Surface } from '#sim/golf/course/course.ts';

/** The pitch and gain are those at `BRISK_SPEED`. */
const SURFACES = {
  green: { hz: 380, q: 1.1, cutoff: 1300, gain: 0.5, throb: 0.3 },
  rough: { hz: 1000, q: 0.6, cutoff: 3200, gain: 0.28, throb: 0.85 },
  sand: { hz: 2600, q: 0.6, cutoff: 7000, gain: 0.2, throb: 0.5 },
  ice: { hz: 1900, q: 9, cutoff: 5000, gain: 0.5, throb: 0.1 },
};

const BRISK_SPEED = 4;
const TURNS_A_METRE = 7.5;

/** The ball on the ground. Each surface has a hum of its own, so that one fades into the next. */
export class Rolling {
  readonly #hums: Record<string, Hum> = {};
  #sounding: Hum | undefined;

  constructor(mixer: Mixer) {
    for (const [name, { q, throb }] of Object.entries(SURFACES)) {
      this.#hums[name] = new Hum(mixer, { wave: 'noise', q, throb, followSeconds: 0.03 });
    }
  }

  update(surface: Surface, speed: number, place: Readonly<Place>): void {
    const name = surface === 'water' ? 'rough' : surface;
    const { hz, cutoff, gain } = SURFACES[name];
    const hum = this.#hums[name]!;
    if (hum !== this.#sounding) this.stop();
    this.#sounding = hum;
    const pace = Math.sqrt(Math.min(speed / BRISK_SPEED, 2));
    hum.set({
      gain: gain * pace * place.gain,
      hz: hz * (0.55 + 0.45 * pace),
      cutoff,
      throbHz: Math.min(speed * TURNS_A_METRE, 30),
      pan: place.pan,
    });
  }

  stop(): void {
    this.#sounding?.stop();
    this.#sounding = undefined;
  }
}
