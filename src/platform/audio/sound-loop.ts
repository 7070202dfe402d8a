import { type AudioGraph, gainInto, panInto } from './graph.ts';
import type { Mixer } from './mixer.ts';
import { startSource, type VoiceSource, type Waveform } from './patch.ts';

interface LoopTimbre {
  wave: Waveform;
  /** The Q of the band-pass filter, for noise. */
  q?: number;
  /** The depth of the tremolo, from 0 to 1. */
  tremolo: number;
  /** The time constant with which it follows a change. */
  smoothingSeconds: number;
}

interface LoopParameters {
  gain: number;
  hz: number;
  cutoff: number;
  tremoloHz: number;
  pan: number;
}

interface Nodes {
  graph: AudioGraph;
  sources: VoiceSource[];
  parameters: Record<keyof LoopParameters, AudioParam>;
}

const SETTINGS = ['gain', 'hz', 'cutoff', 'tremoloHz', 'pan'] as const;
/** A loop that is no longer updated fades out, so that no screen is left with an engine running. */
const TIMEOUT_SECONDS = 1.5;
const MIN_UPDATE_SECONDS = 0.025;

/** A continuous sound whose parameters follow the game: an engine, wind, a rolling ball. */
export class SoundLoop {
  readonly #mixer: Mixer;
  readonly #timbre: LoopTimbre;
  #nodes: Nodes | undefined;
  #setAt = -Infinity;

  constructor(mixer: Mixer, timbre: LoopTimbre) {
    this.#mixer = mixer;
    this.#timbre = timbre;
  }

  /** Call every frame for as long as it should sound. */
  set(setting: Readonly<LoopParameters>): void {
    const { graph } = this.#mixer;
    if (!graph || !SETTINGS.every((name) => Number.isFinite(setting[name]))) return;
    const now = graph.context.currentTime;
    if (now - this.#setAt < MIN_UPDATE_SECONDS) return;
    this.#setAt = now;
    this.#nodes ??= this.#start(graph, setting);
    const { parameters } = this.#nodes;
    const { smoothingSeconds } = this.#timbre;
    parameters.gain.cancelScheduledValues(now);
    for (const name of SETTINGS) parameters[name].setTargetAtTime(setting[name], now, smoothingSeconds);
    parameters.gain.setTargetAtTime(0, now + TIMEOUT_SECONDS, smoothingSeconds);
  }

  /** Fades out and frees its nodes. The next `set` starts it afresh. */
  stop(): void {
    if (!this.#nodes) return;
    const { graph, sources, parameters } = this.#nodes;
    const now = graph.context.currentTime;
    const { smoothingSeconds } = this.#timbre;
    parameters.gain.cancelScheduledValues(now).setTargetAtTime(0, now, smoothingSeconds);
    for (const source of sources) source.node.stop(now + smoothingSeconds * 10);
    this.#nodes = undefined;
  }

  #start(graph: AudioGraph, setting: Readonly<LoopParameters>): Nodes {
    const { context } = graph;
    const { wave, q = 1, tremolo } = this.#timbre;
    const panner = panInto(graph.loops, setting.pan);
    const level = gainInto(panner, 0);
    const modulated = gainInto(level, 1 - tremolo / 2);
    const filter = new BiquadFilterNode(context, { frequency: setting.cutoff, Q: -3 });
    const tone = startSource(graph, wave, setting.hz, q, context.currentTime);
    const lfo = startSource(graph, 'sine', setting.tremoloHz, 1, context.currentTime);
    tone.output.connect(filter).connect(modulated);
    lfo.output.connect(new GainNode(context, { gain: tremolo / 2 })).connect(modulated.gain);
    tone.node.onended = () => panner.disconnect();
    const parameters = {
      gain: level.gain,
      hz: tone.frequency,
      cutoff: filter.frequency,
      tremoloHz: lfo.frequency,
      pan: panner.pan,
    };
    return { graph, sources: [tone, lfo], parameters };
  }
}
