// The map of a journey: its worlds, forks, heights, widths, hours and weather, before anything is built.
import { nextUnit, pick, seededRandom, shuffled } from '#sim/core/random.ts';
import { clamp, lerp, smoothstep, wrap } from '#sim/core/scalar.ts';
import { DEGREE } from '#sim/core/trig.ts';
import { CEILING, CHUNK_LENGTH, HALF_WIDTH } from '#sim/flyer/world/corridor.ts';
import { memo } from '#sim/flyer/world/memo.ts';
import { type BendProfile, Track } from '#sim/flyer/world/track.ts';
import { type ForkSide, forkSideOf, onSide, type Way } from '#sim/flyer/world/way.ts';
import {
  BLEND_LENGTH,
  JOURNEY_WORLD_NAMES,
  type JourneyWorld,
  type WorldBlend,
} from '#sim/flyer/world/worlds.ts';
import {
  hasTwoWorlds,
  STAGE_LENGTH,
  STATION_GAP,
  STATIONS_PER_STAGE,
  STRETCHES_PER_STAGE,
  type StretchLayout,
  stageIndexAt,
  stageLayout,
} from './layout.ts';
import { WORLD_DESIGNS } from './worlds/index.ts';
import type { JourneyWeather } from './worlds/world.ts';

/** Where the way parts in two. Its signs stand at `distance`, where a plane's side of the middle decides. */
export interface RouteFork {
  readonly distance: number;
  /** Where the two are one again. */
  readonly end: number;
  /** Left and right. They are the same where only a high and a low road part. */
  readonly worlds: readonly [JourneyWorld, JourneyWorld];
  readonly highSide: ForkSide;
}

export interface JourneyStage {
  readonly index: number;
  readonly start: number;
  readonly layout: readonly StretchLayout[];
  readonly fork: RouteFork;
  /** The y of its lowest ground. */
  readonly altitude: number;
  /** How its first chunk reaches that from the stage before. A climb goes through cloud. */
  readonly arrival: 'level' | 'dive' | 'climb';
  /** Left and right. It changes the picture and the sound, and never the flight. */
  readonly weather: readonly [JourneyWeather, JourneyWeather];
  /** At each station, from 0 for a classic corridor to 1 for the widest valley. */
  readonly openness: readonly number[];
}

/** Ways far from the middle would be stretched by the classic course's curves. */
const WIDEST_HEADING = 14 * DEGREE;
/** How far each way of a fork lies from the middle, how far one is above the other, and the metres that this takes. */
const PARTING = { offset: 52, lift: 36, length: 3 * STATION_GAP };
/** While the ways are still close, each keeps this share of its offset from the middle. */
const INNER_SHARE = 0.35;
/** The high road starts to climb once this share of the parting is done, and there is room for a cliff. */
const LIFT_DELAY = 0.25;
const VALLEY = { halfWidth: 60, ceiling: 50 };
const FORK_OPENNESS = 0.4;
const ROOMY_OPENNESS = 0.7;
/** The most that openness changes from one station to the next, so that the edges close in gently. */
const FUNNEL = 0.45;
/** A smaller step between two stages is only a slope. */
const LEAST_CLIFF = 40;
/** A day passes in this many metres, and its night is hurried. */
const DAY = { length: 11_000, dawn: 5, dusk: 19.5, lightShare: 0.8 };

function altitudeOf(world: JourneyWorld): number {
  return WORLD_DESIGNS[world].altitude;
}

function opennessOf(stage: number, layout: readonly StretchLayout[], roomy: boolean): number[] {
  const wanted = Array.from({ length: STATIONS_PER_STAGE + 1 }, () => 1);
  const limit = (station: number, most: number): void => {
    wanted[station] = Math.min(wanted[station]!, most);
  };
  for (const { role, first, legs, forked } of layout)
    for (let station = first; station <= first + legs; station++) {
      if (forked) limit(station, FORK_OPENNESS);
      if (role === 'piece' || role === 'road') limit(station, roomy ? ROOMY_OPENNESS : 0);
    }
  // Two stages must agree where they meet, and a fork into two worlds follows a set piece.
  limit(0, hasTwoWorlds(stage) && !roomy ? 0 : FORK_OPENNESS);
  limit(STATIONS_PER_STAGE, FORK_OPENNESS);
  return wanted.map((_, station) =>
    Math.min(...wanted.map((most, other) => most + FUNNEL * Math.abs(station - other))),
  );
}

export class JourneyRoute {
  readonly track: Track;
  readonly stage: (index: number) => JourneyStage;
  readonly #seed: string;
  readonly #roomy: boolean;
  readonly #dayShare: number;

  /** A `roomy` route is a calm flight's: the same, but for its wider edges. */
  constructor(seed: string, roomy: boolean) {
    this.#seed = seed;
    this.#roomy = roomy;
    this.#dayShare = nextUnit(seededRandom(seed, 'hour'));
    this.stage = memo(8, (index) => this.#makeStage(index));
    this.track = new Track(seed, WIDEST_HEADING, (chunk) => this.#profile(chunk));
  }

  stageAt(distance: number): JourneyStage {
    return this.stage(stageIndexAt(distance));
  }

  /** Stretches are numbered along the whole journey. */
  stretchIndexAt(distance: number): number {
    const { index, start, layout } = this.stageAt(distance);
    const station = (distance - start) / STATION_GAP;
    return (
      index * STRETCHES_PER_STAGE +
      Math.max(
        0,
        layout.findLastIndex(({ first }) => first <= station),
      )
    );
  }

  stretchLayout(stretch: number): StretchLayout {
    return this.stage(Math.floor(stretch / STRETCHES_PER_STAGE)).layout[stretch % STRETCHES_PER_STAGE]!;
  }

  /** The fork whose two ways are apart at this distance, if there is one. */
  forkAt(distance: number): RouteFork | undefined {
    const { fork } = this.stageAt(distance);
    return distance > fork.distance && distance < fork.end ? fork : undefined;
  }

  wayAt(out: Way, distance: number, offset: number): Way {
    const side = forkSideOf(offset);
    const { start, fork, openness } = this.stageAt(distance);
    const station = clamp((distance - start) / STATION_GAP, 0, STATIONS_PER_STAGE);
    const before = Math.min(Math.floor(station), STATIONS_PER_STAGE - 1);
    const open = lerp(openness[before]!, openness[before + 1]!, station - before);
    const halfWidth = lerp(HALF_WIDTH, VALLEY.halfWidth, open);
    const parted = Math.min(distance - fork.distance, fork.end - distance) / PARTING.length;
    const apart = PARTING.offset * smoothstep(parted);
    const inner = parted > 0 ? Math.max(apart * INNER_SHARE, apart - halfWidth) : -halfWidth;
    out.centre = side * apart;
    out.left = side < 0 ? -apart - halfWidth : inner;
    out.right = side < 0 ? -inner : apart + halfWidth;
    out.lift =
      side === fork.highSide ? PARTING.lift * smoothstep((parted - LIFT_DELAY) / (1 - LIFT_DELAY)) : 0;
    out.ceiling = out.lift + lerp(CEILING, VALLEY.ceiling, open);
    out.ground = this.track.groundAt(distance) + out.lift;
    out.world = onSide(this.#stageOfWorld(distance).fork.worlds, side);
    const { surface } = WORLD_DESIGNS[out.world];
    // The coast's high road runs over a headland.
    out.surface = surface === 'water' && out.ground > 0 ? 'ground' : surface;
    return out;
  }

  blendAt(distance: number, side: number): WorldBlend {
    const [from, to] = [-0.5, 0.5].map((way) => this.#stageOfWorld(distance + way * BLEND_LENGTH));
    const border = hasTwoWorlds(to!.index) ? to!.fork.distance : to!.start;
    const share = from === to ? 0 : smoothstep((distance - border) / BLEND_LENGTH + 0.5);
    return { from: onSide(from!.fork.worlds, side), to: onSide(to!.fork.worlds, side), share };
  }

  weatherAt(distance: number, side: number): JourneyWeather {
    return onSide(this.#stageOfWorld(distance).weather, side);
  }

  hourAt(distance: number): number {
    const share = wrap(this.#dayShare + distance / DAY.length, 1);
    return share < DAY.lightShare
      ? lerp(DAY.dawn, DAY.dusk, share / DAY.lightShare)
      : lerp(DAY.dusk, DAY.dawn + 24, (share - DAY.lightShare) / (1 - DAY.lightShare)) % 24;
  }

  /** A world lasts until the signs of the fork that follows it. */
  #stageOfWorld(distance: number): JourneyStage {
    const stage = this.stageAt(distance);
    return hasTwoWorlds(stage.index) && distance <= stage.fork.distance ? this.stage(stage.index - 1) : stage;
  }

  /** Two stages use three worlds, and the next two use the other three, so no way meets a world twice in 7.2 km. */
  #worldsOf(stage: number): readonly [JourneyWorld, JourneyWorld] {
    const pair = Math.floor(stage / 2);
    const all = shuffled(seededRandom(this.#seed, 'worlds'), JOURNEY_WORLD_NAMES);
    const three = pair % 2 === 0 ? all.slice(0, 3) : all.slice(3);
    const [alone, left, right] = shuffled(seededRandom(this.#seed, 'worlds', pair), three);
    return hasTwoWorlds(stage) ? [left!, right!] : [alone!, alone!];
  }

  #makeStage(index: number): JourneyStage {
    const random = seededRandom(this.#seed, 'stage', index);
    const start = index * STAGE_LENGTH;
    const worlds = this.#worldsOf(index);
    const [left, right] = worlds;
    const layout = stageLayout(this.#seed, index);
    const forked = layout.filter((stretch) => stretch.forked);
    const last = forked.at(-1)!;
    // The higher world takes the high road, and the sea never does.
    const leftIsHigh = altitudeOf(left) > altitudeOf(right) || right === 'coast';
    const fork: RouteFork = {
      distance: start + (forked[0]!.first + 1) * STATION_GAP,
      end: start + (last.first + last.legs - 1) * STATION_GAP,
      worlds,
      highSide: left === right ? pick<ForkSide>(random, [-1, 1]) : leftIsHigh ? -1 : 1,
    };
    const altitude = Math.min(...worlds.map(altitudeOf));
    const step = altitude - Math.min(...this.#worldsOf(Math.max(0, index - 1)).map(altitudeOf));
    const arrival = Math.abs(step) < LEAST_CLIFF ? 'level' : step < 0 ? 'dive' : 'climb';
    const onLeft = pick(random, WORLD_DESIGNS[left].weather);
    const weather = [onLeft, left === right ? onLeft : pick(random, WORLD_DESIGNS[right].weather)] as const;
    const openness = opennessOf(index, layout, this.#roomy);
    return { index, start, layout, fork, altitude, arrival, weather, openness };
  }

  /** The floor lies on the ground, so that the ground can be skimmed. */
  #profile(chunk: number): BendProfile {
    const ground = this.stageAt((chunk - 1) * CHUNK_LENGTH).altitude;
    const step = this.stageAt(chunk * CHUNK_LENGTH).altitude - ground;
    return { floor: ground, slope: 0, endSlope: 0, ground, step };
  }
}
