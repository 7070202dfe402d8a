import type { Mixer } from '#platform/audio/mixer.ts';
import type { Patch } from '#platform/audio/patch.ts';
import { locate, type Place } from '#platform/audio/space.ts';
import { WorldSound } from '#platform/audio/world-sound.ts';
import { clamp } from '#sim/core/scalar.ts';
import { length, type Vec3 } from '#sim/core/vec3.ts';
import { FULL_POWER_SPEED } from '#sim/golf/dimensions.ts';
import type { BallEvent, GolfEvent, MechanismEvent } from '#sim/golf/rules/events.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { holedJingle, JINGLES } from './jingles.ts';
import { CUP_RATTLE, KNOCKS, LANDINGS, SPLASH, tock } from './knocks.ts';
import { MECHANISMS, TRANSPORTS } from './mechanisms.ts';
import { Rolling } from './rolling.ts';
import { GOLF_SOUNDSCAPES } from './worlds.ts';

/** Sounds are whole within this many metres, and still heard from the overhead view. */
const REACH = 3.5;
const FAINTEST = 0.3;

/** Turns a round's events and balls into sound. */
export class GolfSound {
  readonly #mixer: Mixer;
  readonly #world: WorldSound;
  readonly #rolling: Rolling;

  constructor(mixer: Mixer) {
    this.#mixer = mixer;
    this.#world = new WorldSound(mixer, GOLF_SOUNDSCAPES);
    this.#rolling = new Rolling(mixer);
  }

  setWorld(id: string): void {
    this.#world.enter(id);
  }

  /** Call after each tick. The hole's par chooses the jingle for holing out. */
  hear(events: readonly GolfEvent[], par: number): void {
    for (const event of events) {
      if ('position' in event) this.#hearAt(event, this.#place(event.position), par);
      else if (event.type === 'finished') this.#world.fanfare(JINGLES.roundOver);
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
      this.#rolling.update(fastest.surface, length(fastest.velocity), this.#place(fastest.position));
    else this.#rolling.stop();
  }

  dispose(): void {
    this.#rolling.stop();
    this.#world.leave();
  }

  #place(position: Readonly<Vec3>): Place {
    const { pan, gain } = locate(this.#mixer.listener, position, REACH);
    return { pan, gain: Math.max(gain, FAINTEST) };
  }

  #hearAt(event: BallEvent | MechanismEvent, place: Place, par: number): void {
    const world = this.#world;
    switch (event.type) {
      case 'strike':
        this.#impact(tock(Math.min(event.speed / FULL_POWER_SPEED, 1)), place, event.speed + 0.3);
        break;
      case 'hit':
        this.#impact(KNOCKS[event.material === 'rail' ? 'wood' : event.material], place, event.speed);
        break;
      case 'land':
        this.#impact(LANDINGS[event.surface], place, event.speed);
        break;
      case 'rattle':
        this.#impact(KNOCKS.liner, place, event.speed * 2);
        break;
      case 'holed':
        world.effect(CUP_RATTLE, place);
        world.fanfare(holedJingle(event.strokes, par));
        break;
      case 'out':
        if (event.penalty) world.fanfare(JINGLES.penalty);
        break;
      case 'limit':
        world.fanfare(JINGLES.strokeLimit);
        break;
      case 'key':
      case 'coin':
        world.jingle(JINGLES[event.type], place);
        break;
      case 'surface':
      case 'rest':
        break;
      default:
        world.effect(mechanismSound(event), place);
    }
  }

  /** A faster blow is louder, and rings a little higher. */
  #impact(patch: Patch, place: Place, speed: number): void {
    const share = clamp(speed / FULL_POWER_SPEED, 0, 1);
    this.#world.effect(patch, place, { gain: Math.sqrt(share), pitch: 0.92 + 0.2 * share });
  }
}

function mechanismSound(event: BallEvent | MechanismEvent): Patch {
  if ('stage' in event) return TRANSPORTS[event.type][event.stage];
  if (event.type === 'splash') return SPLASH;
  if (event.type === 'switch') return event.on ? MECHANISMS.switchOn : MECHANISMS.switchOff;
  const byType: Record<string, Patch> = MECHANISMS;
  return byType[event.type] ?? MECHANISMS.clunk;
}
