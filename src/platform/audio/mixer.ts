import { type Quat, quat } from '#sim/core/quat.ts';
import { clamp } from '#sim/core/scalar.ts';
import { copy, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { type AudioGraph, createAudioGraph, gainInto, panInto } from './graph.ts';
import { type PlayOptions, playPatch, type SynthPatch } from './patch.ts';
import type { Soundscape, SoundscapePlayback } from './soundscape.ts';
import { type AudioListenerPose, CENTRE, type Panning } from './spatial.ts';
import { UI_SOUNDS, type UiSound } from './ui-sounds.ts';

/** Each from 0 to 1. Ambience counts as an effect. */
interface Volumes {
  master: number;
  music: number;
  effects: number;
}

type MixerState = 'waiting' | 'running' | 'suspended' | 'unavailable';

export const DEFAULT_VOLUMES: Readonly<Volumes> = { master: 1, music: 0.9, effects: 1 };

/** Music is scheduled this far ahead, so that slow frames cannot break it. */
const LOOKAHEAD_SECONDS = 1.2;
const GLIDE_SECONDS = 0.04;
const DUCKED_MUSIC_GAIN = 0.2;
const PAUSED_SOUNDSCAPE_GAIN = 0.35;
/** A touch counts as a gesture only when the finger lifts. */
const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'keydown', 'gamepadconnected'];

/**
 * iOS takes Web Audio for ambient sound, which its silent switch mutes. Playback ignores the switch but stops other
 * apps' music, so a silent game goes back to ambient.
 */
function chooseAudioSession(audible: boolean): void {
  const { audioSession } = (globalThis.navigator ?? {}) as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = audible ? 'playback' : 'ambient';
}

/** Owns the audio context and its buses, and plays every sound. Where Web Audio is missing it does nothing. */
export class Mixer {
  readonly listener: AudioListenerPose = { position: vec3(), rotation: quat() };
  readonly #createContext: () => BaseAudioContext;
  readonly #volumes: Volumes = { ...DEFAULT_VOLUMES };
  #graph: AudioGraph | undefined;
  #unavailable = false;
  #paused = false;
  #muted = false;
  #requests: { soundscape: Soundscape }[] = [];
  #soundscape: Soundscape | undefined;
  #playback: SoundscapePlayback | undefined;

  /** Give it an offline context to render sound to a buffer. */
  constructor(createContext: () => BaseAudioContext = () => new AudioContext()) {
    this.#createContext = createContext;
  }

  get state(): MixerState {
    if (!this.#graph) return this.#unavailable ? 'unavailable' : 'waiting';
    const live = this.#liveContext;
    return !live || live.state === 'running' ? 'running' : 'suspended';
  }

  /** It is undefined while nothing can be heard, so that sounds do not pile up and burst out later. */
  get graph(): AudioGraph | undefined {
    return this.state === 'running' ? this.#graph : undefined;
  }

  get #liveContext(): AudioContext | undefined {
    const context = this.#graph?.context;
    return context && 'close' in context ? (context as AudioContext) : undefined;
  }

  /** Starts or resumes. Browsers allow this only once the player has done something. */
  start(): void {
    if (this.state === 'waiting') {
      try {
        this.#graph = createAudioGraph(this.#createContext());
      } catch {
        this.#unavailable = true;
      }
      this.#setLevels((parameter, level) => {
        parameter.value = level;
      });
    }
    // A refusal needs no handling: the next gesture asks again.
    this.#liveContext?.resume().catch(() => {});
  }

  /** Starts on the first gesture, and is silent while the tab is hidden. Returns a function that detaches it. */
  attach(window: Window): () => void {
    const attachment = new AbortController();
    const options = { signal: attachment.signal, capture: true, passive: true };
    for (const gesture of GESTURES) {
      window.addEventListener(gesture, () => window.document.hidden || this.start(), options);
    }
    const followVisibility = (): void => {
      if (window.document.hidden) this.#liveContext?.suspend().catch(() => {});
      else if (this.#graph) this.start();
    };
    window.document.addEventListener('visibilitychange', followVisibility, options);
    return () => attachment.abort();
  }

  setVolumes(volumes: Partial<Volumes>): void {
    for (const name of ['master', 'music', 'effects'] as const) {
      const volume = volumes[name];
      if (volume !== undefined && Number.isFinite(volume)) this.#volumes[name] = clamp(volume, 0, 1);
    }
    this.#glideLevels();
  }

  /** Silences everything, and keeps the volumes. */
  setMuted(muted: boolean): void {
    this.#muted = muted;
    this.#glideLevels();
  }

  /** Silences engines and rolling, and turns the music and ambience down. */
  setPaused(paused: boolean): void {
    if (paused === this.#paused) return;
    this.#paused = paused;
    this.#glideLevels();
  }

  /** Silences the engines and rolling that now play, until the returned function is called. New ones are heard. */
  setLoopsAside(): () => void {
    const graph = this.#graph;
    if (!graph) return () => {};
    const silenced = graph.loops;
    silenced.gain.setTargetAtTime(0, graph.context.currentTime, GLIDE_SECONDS);
    graph.loops = gainInto(graph.effectsVolume, 0);
    this.#glideLevels();
    return () => {
      graph.loops.disconnect();
      graph.loops = silenced;
      this.#glideLevels();
    };
  }

  setListener(position: Readonly<Vec3>, { x, y, z, w }: Readonly<Quat>): void {
    copy(this.listener.position, position);
    this.listener.rotation = { x, y, z, w };
  }

  /**
   * Plays a soundscape until the returned function is called. The newest request wins. Two requests for the
   * same soundscape share one playback, so the music carries on across a change of screen.
   */
  playSoundscape(soundscape: Soundscape): () => void {
    const request = { soundscape };
    this.#requests.push(request);
    return () => {
      this.#requests = this.#requests.filter((other) => other !== request);
    };
  }

  play(patch: SynthPatch, options: PlayOptions = {}, panning: Readonly<Panning> = CENTRE): void {
    const { graph } = this;
    if (!graph) return;
    const gain = (options.gain ?? 1) * panning.gain;
    playPatch(graph, panInto(graph.effects, panning.pan), patch, { ...options, gain });
  }

  /** Turns the music down for a fanfare or a crash. */
  duck(seconds: number): void {
    const { graph } = this;
    if (!graph) return;
    const now = graph.context.currentTime;
    graph.ducker.gain
      .cancelScheduledValues(now)
      .setTargetAtTime(DUCKED_MUSIC_GAIN, now, 0.1)
      .setTargetAtTime(1, now + seconds, 0.5);
  }

  click(kind: UiSound = 'select'): void {
    this.play(UI_SOUNDS[kind]);
  }

  /** Call once a frame. */
  update(): void {
    const { graph } = this;
    if (!graph) return;
    const wanted = this.#requests.at(-1)?.soundscape;
    if (wanted !== this.#soundscape) {
      this.#playback?.stop();
      this.#playback = wanted?.start(graph);
      this.#soundscape = wanted;
    }
    this.#playback?.schedule(graph.context.currentTime + LOOKAHEAD_SECONDS);
  }

  #glideLevels(): void {
    this.#setLevels((parameter, level, now) => parameter.setTargetAtTime(level, now, GLIDE_SECONDS));
  }

  #setLevels(set: (parameter: AudioParam, level: number, now: number) => void): void {
    const graph = this.#graph;
    if (!graph) return;
    const { music, effects } = this.#volumes;
    const master = this.#muted ? 0 : this.#volumes.master;
    if (this.#liveContext) chooseAudioSession(master > 0 && music + effects > 0);
    const background = this.#paused ? PAUSED_SOUNDSCAPE_GAIN : 1;
    // Squared, so that a slider's steps sound about even.
    const levels: [GainNode, number][] = [
      [graph.master, master * master],
      [graph.musicVolume, music * music],
      [graph.effectsVolume, effects * effects],
      [graph.music, background],
      [graph.ambience, background],
      [graph.loops, this.#paused ? 0 : 1],
    ];
    for (const [node, level] of levels) set(node.gain, level, graph.context.currentTime);
  }
}
