import { nextBetween, pick } from '#sim/core/random.ts';
import { type AudioGraph, gainInto, panInto } from './graph.ts';
import { playPatch, SCHEDULE_AHEAD_SECONDS, type SynthPatch, startSource } from './patch.ts';

/** A band of noise that swells and sinks, brighter as it is louder: wind, surf, traffic. */
export interface NoiseBed {
  hz: number;
  q: number;
  gain: number;
  pan: number;
  /** How far the gain swings, from 0 to 1. */
  swell: number;
  swellSeconds: number;
}

/** A sound played at random times and pans: a bird, a bell, a horn. */
export interface AmbientOneShot {
  patches: readonly SynthPatch[];
  /** The shortest and longest time between two plays, in seconds. */
  every: readonly [number, number];
}

export interface Ambience {
  beds: readonly NoiseBed[];
  oneShots: readonly AmbientOneShot[];
}

const SWELL_CENTS = 600;

export class AmbiencePlayer {
  readonly #graph: AudioGraph;
  readonly #output: AudioNode;
  readonly #sources: AudioScheduledSourceNode[];
  readonly #oneShots: { oneShot: AmbientOneShot; at: number }[];

  constructor(graph: AudioGraph, output: AudioNode, { beds, oneShots }: Ambience) {
    this.#graph = graph;
    this.#output = output;
    this.#sources = beds.flatMap((bed) => this.#startBed(bed));
    const now = graph.context.currentTime;
    this.#oneShots = oneShots.map((oneShot) => ({
      oneShot,
      at: now + nextBetween(graph.random, 1, oneShot.every[0]),
    }));
  }

  schedule(until: number): void {
    const { random, context } = this.#graph;
    for (const next of this.#oneShots) {
      for (; next.at < until; next.at += nextBetween(random, ...next.oneShot.every)) {
        if (next.at < context.currentTime + SCHEDULE_AHEAD_SECONDS) continue;
        const output = panInto(this.#output, nextBetween(random, -0.8, 0.8));
        playPatch(this.#graph, output, pick(random, next.oneShot.patches), {
          at: next.at,
          gain: nextBetween(random, 0.5, 1),
          pitch: nextBetween(random, 0.95, 1.05),
        });
      }
    }
  }

  stop(at: number): void {
    for (const source of this.#sources) source.stop(at);
  }

  #startBed(bed: NoiseBed): AudioScheduledSourceNode[] {
    const { context } = this.#graph;
    const noise = startSource(this.#graph, 'noise', bed.hz, bed.q, context.currentTime);
    const swell = startSource(this.#graph, 'sine', 1 / bed.swellSeconds, 1, context.currentTime).node;
    const level = gainInto(panInto(this.#output, bed.pan), bed.gain);
    // A band's skirts alone would leave a hiss over the whole world.
    noise.output.connect(new BiquadFilterNode(context, { frequency: bed.hz * 3, Q: -3 })).connect(level);
    swell.connect(new GainNode(context, { gain: bed.gain * bed.swell })).connect(level.gain);
    swell.connect(new GainNode(context, { gain: SWELL_CENTS * bed.swell })).connect(noise.detune);
    return [noise.node, swell];
  }
}
