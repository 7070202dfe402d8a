import { Mixer } from '#platform/audio/mixer.ts';

export const SOUNDTRACK_FORMAT = { numberOfChannels: 2, sampleRate: 48_000 } as const;
const FADE_SECONDS = 0.3;

/** A mixer that follows a clip's clock. All that it is asked to play is scheduled first, and rendered at the end. */
export class Soundtrack {
  readonly mixer = new Mixer(() => this.#context!);
  #context: OfflineAudioContext | undefined;
  #seconds = 0;

  /** The mixer is silent until this. */
  start(seconds: number): void {
    const length = Math.ceil(seconds * SOUNDTRACK_FORMAT.sampleRate);
    this.#context = new OfflineAudioContext({ ...SOUNDTRACK_FORMAT, length });
    // Sounds are scheduled by this clock. Firefox cannot suspend an offline context, to move the real one in steps.
    Object.defineProperty(this.#context, 'currentTime', { get: () => this.#seconds });
    this.mixer.start();
    this.mixer.graph?.master.gain.setTargetAtTime(0, Math.max(0, seconds - FADE_SECONDS), FADE_SECONDS / 4);
  }

  moveTo(seconds: number): void {
    this.#seconds = seconds;
    this.mixer.update();
  }

  render(): Promise<AudioBuffer> {
    return this.#context!.startRendering();
  }
}
