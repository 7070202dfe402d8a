import { nextBetween, pick } from '#sim/core/random.ts';
import { LEAD_SECONDS, type Patch, playPatch, startSource } from './patch.ts';
import { gainInto, panInto, type Stage } from './stage.ts';

/** A band of noise that swells and sinks, brighter as it is louder: wind, surf, traffic. */
export interface Bed {
  hz: number;
  q: number;
  gain: number;
  pan: number;
  /** How far the gain swings, from 0 to 1. */
  swell: number;
  swellSeconds: number;
}

/** Something heard now and then, each time from another place: a bird, a bell, a horn. */
export interface Call {
  patches: readonly Patch[];
  /** The least and the most seconds between two calls. */
  every: readonly [number, number];
}

export interface Ambience {
  beds: readonly Bed[];
  calls: readonly Call[];
}

const SWELL_CENTS = 600;

export class AmbiencePlayer {
  readonly #stage: Stage;
  readonly #output: AudioNode;
  readonly #sources: AudioScheduledSourceNode[];
  readonly #calls: { call: Call; at: number }[];

  constructor(stage: Stage, output: AudioNode, { beds, calls }: Ambience) {
    this.#stage = stage;
    this.#output = output;
    this.#sources = beds.flatMap((bed) => this.#startBed(bed));
    const now = stage.context.currentTime;
    this.#calls = calls.map((call) => ({ call, at: now + nextBetween(stage.random, 1, call.every[0]) }));
  }

  schedule(until: number): void {
    const { random, context } = this.#stage;
    for (const next of this.#calls) {
      for (; next.at < until; next.at += nextBetween(random, ...next.call.every)) {
        if (next.at < context.currentTime + LEAD_SECONDS) continue;
        const output = panInto(this.#output, nextBetween(random, -0.8, 0.8));
        playPatch(this.#stage, output, pick(random, next.call.patches), {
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

  #startBed(bed: Bed): AudioScheduledSourceNode[] {
    const { context } = this.#stage;
    const noise = startSource(this.#stage, 'noise', bed.hz, bed.q, context.currentTime);
    const swell = startSource(this.#stage, 'sine', 1 / bed.swellSeconds, 1, context.currentTime).node;
    const level = gainInto(panInto(this.#output, bed.pan), bed.gain);
    // A band's skirts alone would leave a hiss over the whole world.
    noise.output.connect(new BiquadFilterNode(context, { frequency: bed.hz * 3, Q: -3 })).connect(level);
    swell.connect(new GainNode(context, { gain: bed.gain * bed.swell })).connect(level.gain);
    swell.connect(new GainNode(context, { gain: SWELL_CENTS * bed.swell })).connect(noise.detune);
    return [noise.node, swell];
  }
}
