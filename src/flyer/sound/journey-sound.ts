import { bankSize } from '#flyer/view/air/bank-size.ts';
import { AirConditions, stormFlashAt } from '#flyer/view/air/conditions.ts';
import { chunksBetween, type DrawnFlight } from '#flyer/view/drawn-flight.ts';
import type { Mixer } from '#platform/audio/mixer.ts';
import { SoundLoop } from '#platform/audio/sound-loop.ts';
import type { Panning } from '#platform/audio/spatial.ts';
import type { WorldSound } from '#platform/audio/world-sound.ts';
import { clamp } from '#sim/core/scalar.ts';
import { type Chunk, type FlightEvent, type Plane, TICK_SECONDS } from '#sim/flyer/index.ts';
import type { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { isCalm } from '#sim/flyer/journey/state.ts';
import { lightningAt, type Zone } from '#sim/flyer/world/zones.ts';
import { FLYER_EFFECTS } from './effects.ts';
import { JOURNEY_EFFECTS, JOURNEY_JINGLES } from './journey-effects.ts';

const BANKS = [JOURNEY_JINGLES.smallBank, JOURNEY_JINGLES.largeBank, JOURNEY_JINGLES.grandBank];
/** Metres within which a zone is heard, and to one side of the plane at which it is panned all the way. */
const EARSHOT = 150;
const FULL_PAN = 25;
/** Seconds by which thunder follows a storm's flash. */
const THUNDER_DELAY = 0.7;
/** More ticks than this between two frames are a seek, across which nothing is sounded. */
const LONGEST_STEP = 30;

/** The sounds that only a journey has: the gamble, the zones and the weather. */
export class JourneySound {
  readonly #world: WorldSound;
  readonly #flight: DrawnFlight;
  readonly #conditions = new AirConditions();
  readonly #loops: Record<'rain' | 'wind' | 'water' | 'skim', SoundLoop>;
  readonly #chunks: Chunk[] = [];
  #tick: number;

  constructor(mixer: Mixer, world: WorldSound, flight: DrawnFlight) {
    this.#world = world;
    this.#flight = flight;
    this.#tick = flight.tick;
    this.#loops = {
      rain: new SoundLoop(mixer, { wave: 'noise', q: 0.5, tremolo: 0.15, smoothingSeconds: 0.3 }),
      wind: new SoundLoop(mixer, { wave: 'noise', q: 3, tremolo: 0.7, smoothingSeconds: 0.3 }),
      water: new SoundLoop(mixer, { wave: 'noise', q: 0.5, tremolo: 0.1, smoothingSeconds: 0.15 }),
      skim: new SoundLoop(mixer, { wave: 'noise', q: 7, tremolo: 0.6, smoothingSeconds: 0.05 }),
    };
  }

  /** `here` is where the event's plane is heard. */
  hear(event: FlightEvent, here: Panning): void {
    const world = this.#world;
    switch (event.type) {
      case 'bank':
        world.effect(FLYER_EFFECTS.ringAir, here);
        if (event.points > 0) world.jingle(BANKS[Math.min(2, Math.floor(3 * bankSize(event.points)))]!, here);
        break;
      case 'gap':
        world.effect(FLYER_EFFECTS.ringAir, here);
        world.jingle(JOURNEY_JINGLES.gap, here);
        break;
      case 'gatePassed':
      case 'multiplierLost':
        world.jingle(JOURNEY_JINGLES[event.type], here);
        break;
      case 'potLost':
        if (event.points > 0) world.jingle(JOURNEY_JINGLES.potLost, here);
        break;
      case 'fork':
        world.jingle(event.road === 'high' ? JOURNEY_JINGLES.highRoad : JOURNEY_JINGLES.lowRoad, here);
        break;
      case 'landmark':
        world.fanfare(JOURNEY_JINGLES.landmark);
        break;
      case 'zone':
        if (event.zone.kind !== 'avalanche') world.effect(JOURNEY_EFFECTS[event.zone.kind], here);
        break;
      case 'avalanche': {
        const gain = isCalm(this.#flight.planes[event.player]!) ? 0.4 : 1;
        world.effect(JOURNEY_EFFECTS.avalanche, { pan: 0.5 * event.zone.from, gain });
        break;
      }
    }
  }

  /** Call once a frame. The weather is that about `lead`. */
  update(lead: Plane): void {
    const { tick, course, planes } = this.#flight;
    const before = Math.abs(tick - this.#tick) > LONGEST_STEP ? tick : Math.min(tick, this.#tick);
    this.#tick = tick;
    this.#conditions.update(course as JourneyCourse, lead, lead.pose, (tick - before) * TICK_SECONDS);
    const { weathers, inCloud } = this.#conditions;
    const wind = 0.5 * weathers.storm + 0.3 * weathers.snow + 0.1 * weathers.overcast + 0.35 * inCloud;
    this.#play('rain', 0.05 * weathers.rain + 0.07 * weathers.storm, 4200, 0.3);
    this.#play('wind', wind, 330 + 260 * weathers.snow + 300 * inCloud, 0.23);
    const late = THUNDER_DELAY / TICK_SECONDS;
    if (weathers.storm > 0.3 && stormFlashAt(tick - late).index > stormFlashAt(before - late).index)
      this.#world.effect(JOURNEY_EFFECTS.thunder, { pan: 0, gain: weathers.storm });
    const flying = planes.filter(({ phase }) => phase.name !== 'over');
    this.#hearZones(flying, before);
    // The hiss of skimming rises with the multiplier.
    const [gamble] = flying
      .flatMap(({ journey }) => journey?.gamble ?? [])
      .sort((a, b) => b.closeness - a.closeness);
    const { closeness = 0, multiplier = 1 } = gamble ?? {};
    this.#play(
      'skim',
      closeness > 0 ? 0.25 + 0.4 * closeness : 0,
      1300 * multiplier ** 0.35,
      14 + 14 * closeness,
    );
  }

  stop(): void {
    for (const loop of Object.values(this.#loops)) loop.stop();
  }

  #play(
    name: 'rain' | 'wind' | 'water' | 'skim',
    gain: number,
    hz: number,
    tremoloHz: number,
    pan = 0,
  ): void {
    if (gain < 0.002) this.#loops[name].stop();
    else this.#loops[name].set({ gain, hz, cutoff: 2 * hz, tremoloHz, pan });
  }

  /** Only the nearest lightning is heard, or its charge would tell nothing. */
  #hearZones(planes: readonly Plane[], before: number): void {
    const fall = this.#nearest(planes, 'waterfall');
    this.#play('water', 0.3 * (fall?.gain ?? 0) ** 2, 900, 3, fall?.pan);
    const bolt = this.#nearest(planes, 'lightning');
    if (!bolt) return;
    const state = lightningAt(bolt.zone, this.#flight.tick);
    if (state === lightningAt(bolt.zone, before)) return;
    const calm = planes.every(isCalm);
    if (state === 'striking') this.#world.effect(JOURNEY_EFFECTS.strike, bolt, { gain: calm ? 0.4 : 1 });
    else if (state === 'charging' && !calm) this.#world.effect(JOURNEY_EFFECTS.charge, bolt);
  }

  #nearest(planes: readonly Plane[], kind: Zone['kind']): (Panning & { zone: Zone }) | undefined {
    let nearest: (Panning & { zone: Zone }) | undefined;
    for (const { pose } of planes)
      for (const { zones } of chunksBetween(
        this.#chunks,
        this.#flight,
        pose.distance - EARSHOT,
        pose.distance + EARSHOT,
      ))
        for (const zone of zones) {
          const ahead = zone.distance + zone.length / 2 - pose.distance;
          const aside = (zone.left + zone.right) / 2 - pose.offset;
          // What is behind the plane fades sooner.
          const gain = 1 - Math.hypot(ahead < 0 ? 3 * ahead : ahead, aside) / EARSHOT;
          if (zone.kind === kind && gain > (nearest?.gain ?? 0))
            nearest = { zone, gain, pan: clamp(aside / FULL_PAN, -0.8, 0.8) };
        }
    return nearest;
  }
}
