import { type Quat, quat } from '#sim/core/quat.ts';
import { clamp } from '#sim/core/scalar.ts';
import { copy, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { CLICKS, type ClickKind } from './clicks.ts';
import { type Patch, type Playing, playPatch } from './patch.ts';
import { CENTRE, type Listener, type Place } from './space.ts';
import { createStage, gainInto, panInto, type Stage } from './stage.ts';

/** Each from 0 to 1. Ambience counts as an effect. */
interface Volumes {
  master: number;
  music: number;
  effects: number;
}

type MixerState = 'waiting' | 'running' | 'suspended' | 'unavailable';

/** Starts a world's music and ambience. */
export type Backdrop = (stage: Stage) => Recital;

export interface Recital {
  /** Schedules all that starts before this time on the context's clock. */
  schedule(until: number): void;
  /** Fades out, then frees its nodes. */
  stop(): void;
}

export const DEFAULT_VOLUMES: Readonly<Volumes> = { master: 1, music: 0.9, effects: 1 };

/** Music is scheduled this far ahead, so that slow frames cannot break it. */
const LOOKAHEAD_SECONDS = 1.2;
const GLIDE_SECONDS = 0.04;
const DUCKED_MUSIC_GAIN = 0.2;
const PAUSED_BACKDROP_GAIN = 0.35;
/** A touch counts as a gesture only when the finger lifts. */
const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'keydown', 'gamepadconnected'];

export class Mixer {
  readonly listener: Listener = { position: vec3(), rotation: quat() };
  readonly #createContext: () => BaseAudioContext;
  readonly #volumes: Volumes = { ...DEFAULT_VOLUMES };
  #stage: Stage | undefined;
  #unavailable = false;
  #paused = false;
  #claims: { backdrop: Backdrop }[] = [];
  #backdrop: Backdrop | undefined;
  #recital: Recital | undefined;

  /** Give it an offline context to render sound without playing it. */
  constructor(createContext: () => BaseAudioContext = () => new AudioContext()) {
    this.#createContext = createContext;
  }

  get state(): MixerState {
    if (!this.#stage) return this.#unavailable ? 'unavailable' : 'waiting';
    const live = this.#liveContext;
    return !live || live.state === 'running' ? 'running' : 'suspended';
  }

  /** Missing while nothing can be heard, so that sounds do not pile up and burst out later. */
  get stage(): Stage | undefined {
    return this.state === 'running' ? this.#stage : undefined;
  }

  get #liveContext(): AudioContext | undefined {
    const context = this.#stage?.context;
    return context && 'close' in context ? (context as AudioContext) : undefined;
  }

  /** Starts or resumes. Browsers allow this only once the player has done something. */
  start(): void {
    if (this.state === 'waiting') {
      try {
        this.#stage = createStage(this.#createContext());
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

  /** Starts on the first gesture, and is silent while the tab is hidden. Returns the undoing. */
  attach(window: Window): () => void {
    const attachment = new AbortController();
    const options = { signal: attachment.signal, capture: true, passive: true };
    for (const gesture of GESTURES) {
      window.addEventListener(gesture, () => window.document.hidden || this.start(), options);
    }
    const followVisibility = (): void => {
      if (window.document.hidden) this.#liveContext?.suspend().catch(() => {});
      else if (this.#stage) this.start();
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

  /** Silences engines and rolling, and turns the music and ambience down. */
  setPaused(paused: boolean): void {
    if (paused === this.#paused) return;
    this.#paused = paused;
    this.#glideLevels();
  }

  /** Silences the engines and rolling that now play, until the returned function is called. New ones are heard. */
  setLoopsAside(): () => void {
    const stage = this.#stage;
    if (!stage) return () => {};
    const silenced = stage.loops;
    silenced.gain.setTargetAtTime(0, stage.context.currentTime, GLIDE_SECONDS);
    stage.loops = gainInto(stage.effectsVolume, 0);
    this.#glideLevels();
    return () => {
      stage.loops.disconnect();
      stage.loops = silenced;
      this.#glideLevels();
    };
  }

  setListener(position: Readonly<Vec3>, { x, y, z, w }: Readonly<Quat>): void {
    copy(this.listener.position, position);
    this.listener.rotation = { x, y, z, w };
  }

  /**
   * Plays a backdrop until the returned function is called. The newest claim wins, and two claims on
   * the same backdrop share one recital, so a tune carries on across a change of screen.
   */
  playBackdrop(backdrop: Backdrop): () => void {
    const claim = { backdrop };
    this.#claims.push(claim);
    return () => {
      this.#claims = this.#claims.filter((other) => other !== claim);
    };
  }

  play(patch: Patch, playing: Playing = {}, place: Readonly<Place> = CENTRE): void {
    const { stage } = this;
    if (!stage) return;
    const gain = (playing.gain ?? 1) * place.gain;
    playPatch(stage, panInto(stage.effects, place.pan), patch, { ...playing, gain });
  }

  /** Makes room in the music for a fanfare or a crash. */
  duck(seconds: number): void {
    const { stage } = this;
    if (!stage) return;
    const now = stage.context.currentTime;
    stage.ducker.gain
      .cancelScheduledValues(now)
      .setTargetAtTime(DUCKED_MUSIC_GAIN, now, 0.1)
      .setTargetAtTime(1, now + seconds, 0.5);
  }

  click(kind: ClickKind = 'select'): void {
    this.play(CLICKS[kind]);
  }

  /** Call once a frame. */
  update(): void {
    const { stage } = this;
    if (!stage) return;
    const wanted = this.#claims.at(-1)?.backdrop;
    if (wanted !== this.#backdrop) {
      this.#recital?.stop();
      this.#recital = wanted?.(stage);
      this.#backdrop = wanted;
    }
    this.#recital?.schedule(stage.context.currentTime + LOOKAHEAD_SECONDS);
  }

  #glideLevels(): void {
    this.#setLevels((parameter, level, now) => parameter.setTargetAtTime(level, now, GLIDE_SECONDS));
  }

  #setLevels(set: (parameter: AudioParam, level: number, now: number) => void): void {
    const stage = this.#stage;
    if (!stage) return;
    const { master, music, effects } = this.#volumes;
    const backdrop = this.#paused ? PAUSED_BACKDROP_GAIN : 1;
    // Squared, so that a slider's steps sound about even.
    const levels: [GainNode, number][] = [
      [stage.master, master * master],
      [stage.musicVolume, music * music],
      [stage.effectsVolume, effects * effects],
      [stage.music, backdrop],
      [stage.ambience, backdrop],
      [stage.loops, this.#paused ? 0 : 1],
    ];
    for (const [node, level] of levels) set(node.gain, level, stage.context.currentTime);
  }
}
