import { hasOffGridKinds } from '#golf/view/course/art.ts';
import type { Mixer } from '#platform/audio/mixer.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import { type Panning, spatialize } from '#platform/audio/spatial.ts';
import { WorldSound } from '#platform/audio/world-sound.ts';
import { clamp } from '#sim/core/scalar.ts';
import { length, type Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { CourseWorld } from '#sim/golf/course/course.ts';
import { FULL_POWER_SPEED } from '#sim/golf/dimensions.ts';
import type { BallEvent, GolfEvent, MechanismEvent } from '#sim/golf/rules/events.ts';
import type { Ball, HoleState } from '#sim/golf/rules/state.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { CUP_RATTLE, IMPACT_SOUNDS, LANDING_SOUNDS, puttSound, SPLASH_SOUND } from './impacts.ts';
import { GOLF_JINGLES, holedJingle } from './jingles.ts';
import { MECHANISM_SOUNDS, TRANSPORT_SOUNDS } from './mechanisms.ts';
import type { PieceSounds } from './piece-sounds.ts';
import { RollingSound } from './rolling.ts';

/** Sounds have full gain within this many metres, and are still heard from the overhead view. */
const REFERENCE_DISTANCE = 3.5;
const MIN_GAIN = 0.3;
/** A machine's own noise has no least gain, and is left out below this. */
const FAINTEST = 0.2;
const MACHINE_GAIN = 0.65;

/** Turns a round's events and balls into sound. */
export class GolfSound {
  readonly #mixer: Mixer;
  readonly #world: WorldSound;
  readonly #rolling: RollingSound;
  #wantedWorld: CourseWorld | undefined;
  #hole: CompiledHole | undefined;
  #pieces: PieceSounds | undefined;

  constructor(mixer: Mixer) {
    this.#mixer = mixer;
    this.#world = new WorldSound(mixer);
    this.#rolling = new RollingSound(mixer);
  }

  /** Starts a world's music once the world has been downloaded. */
  async setWorld(world: CourseWorld): Promise<void> {
    this.#wantedWorld = world;
    // The view loads the same world, and reports a failure.
    const loaded = await GOLF_WORLDS[world].load().catch(() => undefined);
    if (loaded && world === this.#wantedWorld) this.#world.enter(loaded.soundscape);
  }

  /** Until its pieces' own sounds have been downloaded, or if that fails, they sound like the tiles nearest to them. */
  async setHole(hole: CompiledHole): Promise<void> {
    [this.#hole, this.#pieces] = [hole, undefined];
    if (!hasOffGridKinds(hole)) return;
    const loaded = await import('./piece-sounds.ts').catch(() => undefined);
    if (loaded && hole === this.#hole) this.#pieces = new loaded.PieceSounds(hole);
  }

  /** Call after each tick, for the machines that are heard as they run. */
  ticked(state: HoleState): void {
    this.#pieces?.ticked(state, (patch, at, pitch) => {
      const panning = spatialize(this.#mixer.listener, at, REFERENCE_DISTANCE);
      if (panning.gain > FAINTEST) this.#world.effect(patch, panning, { pitch, gain: MACHINE_GAIN });
    });
  }

  /** Call after each tick. The hole's par chooses the jingle for holing out. */
  hear(events: readonly GolfEvent[], par: number): void {
    for (const event of events) {
      if ('position' in event) this.#hearAt(event, this.#panning(event.position), par);
      else if (event.type === 'finished') this.#world.fanfare(GOLF_JINGLES.roundOver);
    }
  }

  /** Call once a frame. The fastest ball is the one heard rolling. */
  update(balls: readonly Ball[]): void {
    let fastest: Ball | undefined;
    for (const ball of balls) {
      const rolls = ball.status === 'moving' && ball.grounded;
      if (rolls && (!fastest || length(ball.velocity) > length(fastest.velocity))) fastest = ball;
    }
    if (fastest)
      this.#rolling.update(fastest.surface, length(fastest.velocity), this.#panning(fastest.position));
    else this.#rolling.stop();
  }

  dispose(): void {
    this.#wantedWorld = undefined;
    this.#rolling.stop();
    this.#world.leave();
  }

  #panning(position: Readonly<Vec3>): Panning {
    const { pan, gain } = spatialize(this.#mixer.listener, position, REFERENCE_DISTANCE);
    return { pan, gain: Math.max(gain, MIN_GAIN) };
  }

  #hearAt(event: BallEvent | MechanismEvent, panning: Panning, par: number): void {
    const world = this.#world;
    const own = this.#pieces?.soundOf(event);
    switch (event.type) {
      case 'strike':
        this.#impact(puttSound(Math.min(event.speed / FULL_POWER_SPEED, 1)), panning, event.speed + 0.3);
        break;
      case 'hit':
        this.#impact(
          own ?? IMPACT_SOUNDS[event.material === 'rail' ? 'wood' : event.material],
          panning,
          event.speed,
        );
        break;
      case 'land':
        this.#impact(LANDING_SOUNDS[event.surface], panning, event.speed);
        break;
      case 'rattle':
        this.#impact(IMPACT_SOUNDS.liner, panning, event.speed * 2);
        break;
      case 'holed':
        world.effect(own ?? CUP_RATTLE, panning);
        world.fanfare(holedJingle(event.strokes, par));
        break;
      case 'out':
        if (event.penalty) world.fanfare(GOLF_JINGLES.penalty);
        break;
      case 'limit':
        world.fanfare(GOLF_JINGLES.strokeLimit);
        break;
      case 'key':
      case 'coin':
        world.jingle(GOLF_JINGLES[event.type], panning);
        break;
      case 'surface':
      case 'rest':
        break;
      default:
        world.effect(own ?? mechanismSound(event), panning);
    }
  }

  /** A faster hit is louder, and rings a little higher. */
  #impact(patch: SynthPatch, panning: Panning, speed: number): void {
    const share = clamp(speed / FULL_POWER_SPEED, 0, 1);
    this.#world.effect(patch, panning, { gain: Math.sqrt(share), pitch: 0.92 + 0.2 * share });
  }
}

function mechanismSound(event: BallEvent | MechanismEvent): SynthPatch {
  if ('stage' in event) return TRANSPORT_SOUNDS[event.type][event.stage];
  if (event.type === 'splash') return SPLASH_SOUND;
  if (event.type === 'switch') return event.on ? MECHANISM_SOUNDS.switchOn : MECHANISM_SOUNDS.switchOff;
  const byType: Record<string, SynthPatch> = MECHANISM_SOUNDS;
  return byType[event.type] ?? MECHANISM_SOUNDS.clunk;
}
