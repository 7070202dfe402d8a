// A small subtractive synthesizer. Every sound in the game is a patch, so there are no audio files to download.
import { nextBetween } from '#sim/core/random.ts';
import { type AudioGraph, gainInto } from './graph.ts';

/** A built-in shape, white noise, or the strengths of the harmonics from the first up. */
export type Waveform = Exclude<OscillatorType, 'custom'> | 'noise' | readonly number[];

/** One oscillator or noise source, shaped by an attack-hold-decay envelope. Times are in seconds. */
export interface PatchLayer {
  /** A sine unless given. */
  wave?: Waveform;
  /** The pitch of a tone, or the middle of a band of noise. */
  hz: number;
  /** The pitch glides to this over `slide` seconds, or over the whole layer. */
  toHz?: number;
  slide?: number;
  /** The Q of a noise layer's band-pass filter. */
  q?: number;
  /** A low-pass filter that moves from the first frequency to the second. */
  cutoff?: readonly [number, number];
  vibrato?: { hz: number; cents: number };
  gain: number;
  delay?: number;
  attack?: number;
  hold?: number;
  /** The time taken to fall by 60 dB. */
  decay: number;
}

/** A sound as data: its layers play together. */
export type SynthPatch = readonly PatchLayer[];

export interface PlayOptions {
  /** The start time on the context's clock. The default is now. */
  at?: number;
  gain?: number;
  /** Multiplies every frequency. */
  pitch?: number;
}

/** An envelope that starts in the past loses its attack, and clicks. */
export const SCHEDULE_AHEAD_SECONDS = 0.012;
const MIN_ATTACK_SECONDS = 0.002;
const FADE_SECONDS = 0.005;

/** A copy of a patch with its gain scaled and its start delayed, for building one patch out of others. */
export function transformPatch(
  patch: SynthPatch,
  { gain, delay }: { gain: number; delay: number },
): SynthPatch {
  return patch.map((layer) => ({ ...layer, gain: layer.gain * gain, delay: (layer.delay ?? 0) + delay }));
}

export function playPatch(
  graph: AudioGraph,
  output: AudioNode,
  patch: SynthPatch,
  options: PlayOptions = {},
): void {
  const { at = graph.context.currentTime + SCHEDULE_AHEAD_SECONDS, gain = 1, pitch = 1 } = options;
  for (const layer of patch) {
    const audible = layer.gain * gain > 0.0001 && layer.hz * pitch < graph.context.sampleRate * 0.45;
    if (audible) playLayer(graph, output, layer, at + (layer.delay ?? 0), gain, pitch);
  }
}

/** A started tone or band of noise, with the parameter that tunes it. */
export interface VoiceSource {
  node: AudioScheduledSourceNode;
  output: AudioNode;
  frequency: AudioParam;
  detune: AudioParam;
}

export function startSource(
  graph: AudioGraph,
  wave: Waveform,
  hz: number,
  q: number,
  at: number,
): VoiceSource {
  const { context, noise } = graph;
  if (wave === 'noise') {
    const node = new AudioBufferSourceNode(context, { buffer: noise, loop: true });
    const band = new BiquadFilterNode(context, { type: 'bandpass', frequency: hz, Q: q });
    node.connect(band);
    node.start(at, nextBetween(graph.random, 0, noise.duration));
    return { node, output: band, frequency: band.frequency, detune: band.detune };
  }
  const shape = typeof wave === 'string' ? { type: wave } : { periodicWave: periodicWave(graph, wave) };
  const node = new OscillatorNode(context, { ...shape, frequency: hz });
  node.start(at);
  return { node, output: node, frequency: node.frequency, detune: node.detune };
}

function periodicWave(graph: AudioGraph, harmonics: readonly number[]): PeriodicWave {
  const wave = graph.waves.get(harmonics) ?? new PeriodicWave(graph.context, { imag: [0, ...harmonics] });
  graph.waves.set(harmonics, wave);
  return wave;
}

function playLayer(
  graph: AudioGraph,
  output: AudioNode,
  layer: PatchLayer,
  at: number,
  gain: number,
  pitch: number,
): void {
  const peak = layer.gain * gain;
  const top = at + Math.max(layer.attack ?? 0, MIN_ATTACK_SECONDS);
  const release = top + (layer.hold ?? 0);
  const end = release + layer.decay;
  // A source can sound one sample before its envelope starts, so the envelope rests at zero.
  const envelope = gainInto(output, 0);
  envelope.gain.setValueAtTime(0, at).linearRampToValueAtTime(peak, top);
  if (layer.hold) envelope.gain.linearRampToValueAtTime(peak * 0.8, release);
  envelope.gain.exponentialRampToValueAtTime(peak / 1000, end).linearRampToValueAtTime(0, end + FADE_SECONDS);

  const source = startSource(graph, layer.wave ?? 'sine', layer.hz * pitch, layer.q ?? 1, at);
  source.node.stop(end + FADE_SECONDS);
  source.node.onended = () => envelope.disconnect();
  if (layer.toHz) {
    sweep(source.frequency, layer.hz * pitch, layer.toHz * pitch, at, layer.slide ? at + layer.slide : end);
  }
  if (layer.vibrato) {
    const lfo = startSource(graph, 'sine', layer.vibrato.hz, 1, at).node;
    lfo.connect(new GainNode(graph.context, { gain: layer.vibrato.cents })).connect(source.detune);
    lfo.stop(end);
  }
  let last = source.output;
  if (layer.cutoff) {
    const filter = new BiquadFilterNode(graph.context, { frequency: layer.cutoff[0] * pitch, Q: 0 });
    sweep(filter.frequency, layer.cutoff[0] * pitch, layer.cutoff[1] * pitch, at, end);
    last = last.connect(filter);
  }
  last.connect(envelope);
}

function sweep(parameter: AudioParam, from: number, to: number, start: number, end: number): void {
  parameter.setValueAtTime(from, start).exponentialRampToValueAtTime(to, end);
}
