import type { Mixer } from './mixer.ts';
import { type Source, startSource, type Wave } from './patch.ts';
import { gainInto, panInto, type Stage } from './stage.ts';

interface Timbre {
  wave: Wave;
  /** How narrow a band of noise is. */
  q?: number;
  /** How deeply the sound throbs, from 0 to 1. */
  throb: number;
  /** The time constant with which it follows a change. */
  followSeconds: number;
}

interface HumSetting {
  gain: number;
  hz: number;
  cutoff: number;
  throbHz: number;
  pan: number;
}

interface Nodes {
  stage: Stage;
  sources: Source[];
  parameters: Record<keyof HumSetting, AudioParam>;
}

const SETTINGS = ['gain', 'hz', 'cutoff', 'throbHz', 'pan'] as const;
/** A hum that nobody tends dies away, so that no screen is left with an engine running. */
const UNTENDED_SECONDS = 1.5;
const SHORTEST_INTERVAL_SECONDS = 0.025;

/** A lasting sound that follows something that moves: an engine, wind, a rolling ball. */
export class Hum {
  readonly #mixer: Mixer;
  readonly #timbre: Timbre;
  #nodes: Nodes | undefined;
  #setAt = -Infinity;

  constructor(mixer: Mixer, timbre: Timbre) {
    this.#mixer = mixer;
    this.#timbre = timbre;
  }

  /** Call every frame for as long as it should sound. */
  set(setting: Readonly<HumSetting>): void {
    const { stage } = this.#mixer;
    if (!stage || !SETTINGS.every((name) => Number.isFinite(setting[name]))) return;
    const now = stage.context.currentTime;
    if (now - this.#setAt < SHORTEST_INTERVAL_SECONDS) return;
    this.#setAt = now;
    this.#nodes ??= this.#start(stage, setting);
    const { parameters } = this.#nodes;
    const { followSeconds } = this.#timbre;
    parameters.gain.cancelScheduledValues(now);
    for (const name of SETTINGS) parameters[name].setTargetAtTime(setting[name], now, followSeconds);
    parameters.gain.setTargetAtTime(0, now + UNTENDED_SECONDS, followSeconds);
  }

  /** Fades out and frees its nodes. The next `set` starts it afresh. */
  stop(): void {
    if (!this.#nodes) return;
    const { stage, sources, parameters } = this.#nodes;
    const now = stage.context.currentTime;
    const { followSeconds } = this.#timbre;
    parameters.gain.cancelScheduledValues(now).setTargetAtTime(0, now, followSeconds);
    for (const source of sources) source.node.stop(now + followSeconds * 10);
    this.#nodes = undefined;
  }

  #start(stage: Stage, setting: Readonly<HumSetting>): Nodes {
    const { context } = stage;
    const { wave, q = 1, throb } = this.#timbre;
    const panner = panInto(stage.loops, setting.pan);
    const level = gainInto(panner, 0);
    const throbbing = gainInto(level, 1 - throb / 2);
    const filter = new BiquadFilterNode(context, { frequency: setting.cutoff, Q: -3 });
    const tone = startSource(stage, wave, setting.hz, q, context.currentTime);
    const pulse = startSource(stage, 'sine', setting.throbHz, 1, context.currentTime);
    tone.output.connect(filter).connect(throbbing);
    pulse.output.connect(new GainNode(context, { gain: throb / 2 })).connect(throbbing.gain);
    tone.node.onended = () => panner.disconnect();
    const parameters = {
      gain: level.gain,
      hz: tone.frequency,
      cutoff: filter.frequency,
      throbHz: pulse.frequency,
      pan: panner.pan,
    };
    return { stage, sources: [tone, pulse], parameters };
  }
}
