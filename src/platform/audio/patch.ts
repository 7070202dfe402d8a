import { nextBetween } from '#sim/core/random.ts';
import { gainInto, type Stage } from './stage.ts';

/** A built-in shape, white noise, or the strengths of the harmonics from the first up. */
export type Wave = Exclude<OscillatorType, 'custom'> | 'noise' | readonly number[];

/** One source under one envelope. Times are in seconds. */
export interface Layer {
  /** A sine unless given. */
  wave?: Wave;
  /** The pitch of a tone, or the middle of a band of noise. */
  hz: number;
  /** Slides here over `slide`, or over the whole layer. */
  toHz?: number;
  slide?: number;
  /** How narrow a band of noise is. */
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
export type Patch = readonly Layer[];

export interface Playing {
  /** On the context's clock; at once unless given. */
  at?: number;
  gain?: number;
  /** Multiplies every frequency. */
  pitch?: number;
}

/** An envelope that starts in the past loses its attack, and clicks. */
export const LEAD_SECONDS = 0.012;
const SHORTEST_ATTACK = 0.002;
const FADE_SECONDS = 0.005;

export function playPatch(stage: Stage, output: AudioNode, patch: Patch, playing: Playing = {}): void {
  const { at = stage.context.currentTime + LEAD_SECONDS, gain = 1, pitch = 1 } = playing;
  for (const layer of patch) {
    const audible = layer.gain * gain > 0.0001 && layer.hz * pitch < stage.context.sampleRate * 0.45;
    if (audible) playLayer(stage, output, layer, at + (layer.delay ?? 0), gain, pitch);
  }
}

/** A started tone or band of noise, with the parameter that tunes it. */
export interface Source {
  node: AudioScheduledSourceNode;
  output: AudioNode;
  frequency: AudioParam;
  detune: AudioParam;
}

export function startSource(stage: Stage, wave: Wave, hz: number, q: number, at: number): Source {
  const { context, noise } = stage;
  if (wave === 'noise') {
    const node = new AudioBufferSourceNode(context, { buffer: noise, loop: true });
    const band = new BiquadFilterNode(context, { type: 'bandpass', frequency: hz, Q: q });
    node.connect(band);
    node.start(at, nextBetween(stage.random, 0, noise.duration));
    return { node, output: band, frequency: band.frequency, detune: band.detune };
  }
  const shape = typeof wave === 'string' ? { type: wave } : { periodicWave: periodicWave(stage, wave) };
  const node = new OscillatorNode(context, { ...shape, frequency: hz });
  node.start(at);
  return { node, output: node, frequency: node.frequency, detune: node.detune };
}

function periodicWave(stage: Stage, harmonics: readonly number[]): PeriodicWave {
  const wave = stage.waves.get(harmonics) ?? new PeriodicWave(stage.context, { imag: [0, ...harmonics] });
  stage.waves.set(harmonics, wave);
  return wave;
}

function playLayer(
  stage: Stage,
  output: AudioNode,
  layer: Layer,
  at: number,
  gain: number,
  pitch: number,
): void {
  const peak = layer.gain * gain;
  const top = at + Math.max(layer.attack ?? 0, SHORTEST_ATTACK);
  const release = top + (layer.hold ?? 0);
  const end = release + layer.decay;
  // A source can sound one sample before its envelope starts, so the envelope rests at zero.
  const envelope = gainInto(output, 0);
  envelope.gain.setValueAtTime(0, at).linearRampToValueAtTime(peak, top);
  if (layer.hold) envelope.gain.linearRampToValueAtTime(peak * 0.8, release);
  envelope.gain.exponentialRampToValueAtTime(peak / 1000, end).linearRampToValueAtTime(0, end + FADE_SECONDS);

  const source = startSource(stage, layer.wave ?? 'sine', layer.hz * pitch, layer.q ?? 1, at);
  source.node.stop(end + FADE_SECONDS);
  source.node.onended = () => envelope.disconnect();
  if (layer.toHz) {
    sweep(source.frequency, layer.hz * pitch, layer.toHz * pitch, at, layer.slide ? at + layer.slide : end);
  }
  if (layer.vibrato) {
    const wobble = startSource(stage, 'sine', layer.vibrato.hz, 1, at).node;
    wobble.connect(new GainNode(stage.context, { gain: layer.vibrato.cents })).connect(source.detune);
    wobble.stop(end);
  }
  let last = source.output;
  if (layer.cutoff) {
    const filter = new BiquadFilterNode(stage.context, { frequency: layer.cutoff[0] * pitch, Q: 0 });
    sweep(filter.frequency, layer.cutoff[0] * pitch, layer.cutoff[1] * pitch, at, end);
    last = last.connect(filter);
  }
  last.connect(envelope);
}

function sweep(parameter: AudioParam, from: number, to: number, start: number, end: number): void {
  parameter.setValueAtTime(from, start).exponentialRampToValueAtTime(to, end);
}
