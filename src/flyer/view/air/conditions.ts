// What the air is like about one plane. The picture and the sound both read it.
import { MathUtils } from 'three/webgpu';
import {
  BLEND_LENGTH,
  CHUNK_LENGTH,
  JOURNEY_WORLD_NAMES,
  type JourneyWorld,
  type Plane,
  TICK_SECONDS,
} from '#sim/flyer/index.ts';
import type { JourneyCourse } from '#sim/flyer/journey/course.ts';
import type { JourneyWeather } from '#sim/flyer/journey/worlds/world.ts';

export const WEATHER_NAMES = ['clear', 'overcast', 'mist', 'rain', 'snow', 'storm'] as const;

/**
 * Where a stage's first chunk has cloud, in shares of its length. A dive's is thin, to show the land far below, and a
 * climb's starts beyond the signs of a fork.
 */
export const CLOUD_BANKS = {
  dive: { from: 0.35, to: 0.8, thickness: 0.25 },
  climb: { from: 0.45, to: 0.9, thickness: 1 },
} as const;

/** How fast the air follows a plane that changes sides before a fork, per second. */
const EASING = 1.6;
/** A longer step than this many metres is a jump, after which nothing is eased. */
const JUMP = 60;
/** Seconds from one of a storm's far-off flashes to the next. */
const STORM_PERIOD = 6.5;

function noShares<Name extends string>(names: readonly Name[]): Record<Name, number> {
  return Object.fromEntries(names.map((name) => [name, 0])) as Record<Name, number>;
}

/** Once two worlds' ways have met, a plane may cross the middle and still be in the world that it chose. */
function chosenSide({ route }: JourneyCourse, { journey }: Plane, distance: number, offset: number): number {
  const { worlds, distance: signs } = route.stageAt(distance).fork;
  const side = journey && worlds[0] !== worlds[1] && distance > signs ? worlds.indexOf(journey.world) : -1;
  return side < 0 ? offset : 2 * side - 1;
}

function cloudAlong(arrival: keyof typeof CLOUD_BANKS, share: number): number {
  const { from, to, thickness } = CLOUD_BANKS[arrival];
  const entered = MathUtils.smoothstep(share, from - 0.25, from + 0.05);
  return thickness * entered * (1 - MathUtils.smoothstep(share, to - 0.2, to + 0.1));
}

/** Which of a storm's far-off flashes came last, and the seconds since. */
export function stormFlashAt(tick: number): { readonly index: number; readonly age: number } {
  const seconds = tick * TICK_SECONDS + STORM_PERIOD / 2;
  return { index: Math.floor(seconds / STORM_PERIOD), age: seconds % STORM_PERIOD };
}

export class AirConditions {
  /** The share that each world and each weather has. Each set adds up to 1. */
  readonly worlds: Record<JourneyWorld, number> = noShares(JOURNEY_WORLD_NAMES);
  readonly weathers: Record<JourneyWeather, number> = noShares(WEATHER_NAMES);
  /** From 0 to 1: how deep the plane is in the cloud bank of a dive or a climb. */
  inCloud = 0;
  hour = 12;
  #distance = Number.NEGATIVE_INFINITY;

  /** The next `update` takes the air as it finds it. */
  cut(): void {
    this.#distance = Number.NEGATIVE_INFINITY;
  }

  update(course: JourneyCourse, plane: Plane, { distance, offset }: Plane['pose'], seconds: number): void {
    const { route } = course;
    const side = chosenSide(course, plane, distance, offset);
    const { from, to, share } = course.blendAt(distance, side);
    const behind = route.weatherAt(distance - BLEND_LENGTH / 2, side);
    const ahead = route.weatherAt(distance + BLEND_LENGTH / 2, side);
    const pull = Math.abs(distance - this.#distance) > JUMP ? 1 : 1 - Math.exp(-EASING * seconds);
    const ease = <Name extends string>(shares: Record<Name, number>, first: Name, second: Name): void => {
      for (const name in shares) shares[name] *= 1 - pull;
      shares[first] += pull * (1 - share);
      shares[second] += pull * share;
    };
    ease(this.worlds, from, to);
    ease(this.weathers, behind, ahead);
    this.#distance = distance;
    this.hour = course.hourAt(distance);
    const { arrival, start } = route.stageAt(distance);
    this.inCloud = arrival === 'level' ? 0 : cloudAlong(arrival, (distance - start) / CHUNK_LENGTH);
  }
}
