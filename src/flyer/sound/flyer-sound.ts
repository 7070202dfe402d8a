import { journeyViewOf } from '#flyer/view/course-view.ts';
import type { DrawnFlight } from '#flyer/view/drawn-flight.ts';
import type { Mixer } from '#platform/audio/mixer.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import { type Panning, sidePan } from '#platform/audio/spatial.ts';
import { WorldSound } from '#platform/audio/world-sound.ts';
import { clamp } from '#sim/core/scalar.ts';
import { type Band, type FlightEvent, LOW_FUEL, type Plane, worldAt } from '#sim/flyer/index.ts';
import { flyerWorld } from '#worlds/flyer-worlds.ts';
import { chime } from './chime.ts';
import { FLYER_EFFECTS, FLYER_JINGLES } from './effects.ts';
import { EngineSound, type Throttle } from './engine.ts';
import type { JourneySound } from './journey-sound.ts';

const CHIME_NOTES: Record<Band, number> = { edge: 1, inner: 2, bullseye: 3 };
/** The low-fuel alarm sounds each time this share of a tank burns, so a boost hurries it and a pause stops it. */
const ALARM_FUEL_STEP = 0.06;
/** Hazards come in groups, so those within this many metres share one warning. */
const WARNING_GAP = 70;
/** A sound this many metres to the side of the plane is panned all the way. */
const FULL_PAN_DISTANCE = 8;
/** On a split screen each player's sounds lean to one side. */
const SPLIT_SCREEN_PAN = 0.45;

/** Turns a flight's events and planes into sound, as heard from just behind each plane. */
export class FlyerSound {
  readonly #mixer: Mixer;
  /** Sortie plays its own effects through this. */
  readonly world: WorldSound;
  readonly #engines: EngineSound[] = [];
  readonly #alarmSteps: number[] = [];
  #planes: readonly Plane[] = [];
  #journey: JourneySound | undefined;
  #waiting = false;
  #warnedOf = -Infinity;

  constructor(mixer: Mixer) {
    this.#mixer = mixer;
    this.world = new WorldSound(mixer);
  }

  /** Call for each new flight, and after a seek. A journey has sounds of its own. */
  follow(flight: DrawnFlight): void {
    const journey = journeyViewOf(flight.course);
    this.#journey?.stop();
    this.#journey = journey && new journey.JourneySound(this.#mixer, this.world, flight);
  }

  /** Call after each tick. */
  hear(events: readonly FlightEvent[]): void {
    for (const event of events) this.#hear(event);
  }

  /** Call once a frame. Engines idle while `waiting` for take-off. */
  update(planes: readonly Plane[], waiting = false): void {
    // A retry meets the same hazards again.
    if (planes !== this.#planes) this.#warnedOf = -Infinity;
    this.#planes = planes;
    const furthest = planes.reduce((max, plane) => Math.max(max, plane.furthest), 0);
    // Two players may be in two worlds. The music stays with one, or it would change each time the lead did.
    const lead =
      planes.find(({ phase }) => phase.name !== 'over') ??
      planes.find((plane) => plane.furthest === furthest);
    this.world.enter(flyerWorld(lead?.journey?.world ?? worldAt(furthest)).soundscape);
    if (lead) this.#journey?.update(lead);
    if (this.#waiting && !waiting) this.world.jingle(FLYER_JINGLES.takeOff);
    this.#waiting = waiting;
    for (const plane of planes) {
      const { player, speed, climb, turn } = plane;
      this.#engines[player] ??= new EngineSound(this.#mixer);
      const engine = this.#engines[player];
      if (plane.phase.name === 'over') engine.stop();
      else
        engine.update(
          { throttle: waiting ? 'idle' : throttleOf(plane), speed, climb, turn },
          this.#panning(player).pan,
        );
      this.#warnOfFuel(plane);
    }
  }

  /** One count before play resumes. */
  countdown(): void {
    this.world.effect(FLYER_EFFECTS.countdown);
  }

  dispose(): void {
    for (const engine of this.#engines) engine.stop();
    this.#journey?.stop();
    this.world.leave();
  }

  #warnOfFuel({ player, fuel, phase }: Plane): void {
    const step = Math.floor((fuel - LOW_FUEL) / ALARM_FUEL_STEP);
    const dropped = step < (this.#alarmSteps[player] ?? 0);
    this.#alarmSteps[player] = step;
    if (dropped && step < 0 && phase.name === 'flying')
      this.world.effect(FLYER_EFFECTS.lowFuel, this.#panning(player));
  }

  /** `side` runs from -1 on the plane's left to 1. */
  #panning(player: number, side = 0): Panning {
    const playerPan = this.#planes.length > 1 ? (player * 2 - 1) * SPLIT_SCREEN_PAN : 0;
    return { pan: clamp(playerPan + sidePan(side), -0.9, 0.9), gain: 1 };
  }

  #panningOf(player: number, { offset }: { offset: number }): Panning {
    return this.#panning(
      player,
      (offset - (this.#planes[player]?.pose.offset ?? offset)) / FULL_PAN_DISTANCE,
    );
  }

  #hear(event: FlightEvent): void {
    const world = this.world;
    const { player } = event;
    const here = this.#panning(player);
    this.#journey?.hear(event, here);
    switch (event.type) {
      case 'ring':
        world.effect(FLYER_EFFECTS.ringAir, this.#panningOf(player, event.ring));
        world.effect(chime(world.key, event.streak, CHIME_NOTES[event.band]), here);
        break;
      case 'missedRing':
        if (event.lostStreak > 0) world.jingle(FLYER_JINGLES.missedRing, this.#panningOf(player, event.ring));
        break;
      case 'pickup':
        world.jingle(
          jingleNamed(event.pickup.kind) ?? FLYER_JINGLES.pickup,
          this.#panningOf(player, event.pickup),
        );
        break;
      case 'warning': {
        const { warning } = event;
        if (Math.abs(warning.distance - this.#warnedOf) < WARNING_GAP) break;
        this.#warnedOf = warning.distance;
        if (warning.hazard === 'mover')
          world.effect(FLYER_EFFECTS.warning, this.#panningOf(player, warning.prop));
        else world.effect(FLYER_EFFECTS.gust, this.#panning(player, -Math.sign(warning.gust.push)));
        break;
      }
      case 'roll':
        world.effect(FLYER_EFFECTS.roll, this.#panning(player, event.direction * 0.7));
        break;
      case 'boost':
        if (event.on) world.effect(FLYER_EFFECTS.boost, here);
        break;
      case 'nearMiss':
        world.effect(FLYER_EFFECTS.nearMiss, this.#panning(player, event.side));
        break;
      case 'shieldHit':
      case 'glide':
        world.effect(FLYER_EFFECTS[event.type], here);
        break;
      case 'over':
        if (event.ending.outcome === 'finished') world.fanfare(FLYER_JINGLES.finished);
        else {
          world.effect(event.ending.outcome === 'dry' ? FLYER_EFFECTS.parachute : FLYER_EFFECTS.crash, here);
          this.#mixer.duck(1.8);
        }
        break;
      default: {
        const jingle = jingleNamed(event.type);
        if (jingle) world.jingle(jingle, here);
      }
    }
  }
}

function jingleNamed(name: string): SynthPatch | undefined {
  const byName: Record<string, SynthPatch> = FLYER_JINGLES;
  return byName[name];
}

function throttleOf({ phase, boosting, timers }: Plane): Throttle {
  if (phase.name === 'gliding') return 'glide';
  return boosting || timers.speed > 0 ? 'boost' : 'cruise';
}
