import { nextBetween, type Random, seededRandom } from '#sim/core/random.ts';

/**
 * The fixed part of the audio graph: its buses, the reverb send and the limiter.
 *
 *   music ─> ducker ───> musicVolume ───┬─> master ─> limiter ─> speakers
 *   effects, ambience ─> effectsVolume ─┤     ^
 *   loops ───────────────┘              └─> reverb
 */
export interface AudioGraph {
  context: BaseAudioContext;
  music: GainNode;
  effects: GainNode;
  ambience: GainNode;
  /** Sounds that last as long as something moves, and so must stop with the game. */
  loops: GainNode;
  /** Turns the music down under a fanfare. */
  ducker: GainNode;
  musicVolume: GainNode;
  effectsVolume: GainNode;
  master: GainNode;
  noise: AudioBuffer;
  waves: WeakMap<readonly number[], PeriodicWave>;
  /** Seeded, so that an offline rendering repeats. */
  random: Random;
}

/** No sample leaves the graph louder than this. */
const CEILING = 0.95;
const KNEE = 0.8;
/** The soft clipper takes samples up to this size, and flattens larger ones. */
const HEADROOM = 2;
const NOISE_SECONDS = 4;
const REVERB_SECONDS = 1.4;

export function createAudioGraph(context: BaseAudioContext): AudioGraph {
  const random = seededRandom('sound');
  const master = gainInto(limiter(context), 1);
  const reverb = new ConvolverNode(context, { buffer: impulseResponse(context, random) });
  reverb.connect(master);
  const musicVolume = gainInto(master, 1);
  const ducker = gainInto(musicVolume, 1);
  const effectsVolume = gainInto(master, 1);
  musicVolume.connect(gainInto(reverb, 0.6));
  effectsVolume.connect(gainInto(reverb, 0.22));
  const noise = context.createBuffer(1, NOISE_SECONDS * context.sampleRate, context.sampleRate);
  const samples = noise.getChannelData(0);
  for (let index = 0; index < samples.length; index++) samples[index] = nextBetween(random, -1, 1);
  return {
    context,
    music: gainInto(ducker, 1),
    ducker,
    effects: gainInto(effectsVolume, 1),
    ambience: gainInto(effectsVolume, 1),
    loops: gainInto(effectsVolume, 1),
    musicVolume,
    effectsVolume,
    master,
    noise,
    waves: new WeakMap(),
    random,
  };
}

export function gainInto(output: AudioNode, gain: number): GainNode {
  const node = new GainNode(output.context, { gain });
  node.connect(output);
  return node;
}

export function panInto(output: AudioNode, pan: number): StereoPannerNode {
  const node = new StereoPannerNode(output.context, { pan });
  node.connect(output);
  return node;
}

/** A compressor lets a loud sound's first transient through, so a soft clipper follows it. */
function limiter(context: BaseAudioContext): AudioNode {
  const curve = Float32Array.from({ length: 1025 }, (_, index) => {
    const sample = (index / 512 - 1) * HEADROOM;
    const over = Math.abs(sample) - KNEE;
    const room = CEILING - KNEE;
    return over <= 0 ? sample : Math.sign(sample) * (KNEE + room * Math.tanh(over / room));
  });
  const clipper = new WaveShaperNode(context, { curve });
  clipper.connect(context.destination);
  const compressor = new DynamicsCompressorNode(context, {
    threshold: -7,
    knee: 0,
    ratio: 20,
    attack: 0.002,
    release: 0.15,
  });
  compressor.connect(gainInto(clipper, 1 / HEADROOM));
  return compressor;
}

/** The reverb's impulse response: noise that decays and darkens, as sound does in a soft room. */
function impulseResponse(context: BaseAudioContext, random: Random): AudioBuffer {
  const buffer = context.createBuffer(2, Math.round(REVERB_SECONDS * context.sampleRate), context.sampleRate);
  for (const channel of [0, 1]) {
    const samples = buffer.getChannelData(channel);
    let smoothed = 0;
    for (let index = Math.round(0.015 * context.sampleRate); index < samples.length; index++) {
      const left = 1 - index / samples.length;
      smoothed += (nextBetween(random, -1, 1) - smoothed) * (0.1 + 0.4 * left * left);
      samples[index] = smoothed * left * left * left * left;
    }
  }
  return buffer;
}
