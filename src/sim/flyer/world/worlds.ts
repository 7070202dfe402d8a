// The order of the worlds along a course, how they blend, and the time of day.
import { lerp, smoothstep, wrap } from '#sim/core/scalar.ts';

const FLIGHT_WORLD_ORDER = ['city', 'canyon', 'coast'] as const;
export type FlightWorld = (typeof FLIGHT_WORLD_ORDER)[number];

/** A journey has the classic course's worlds, and three more. */
export const JOURNEY_WORLD_NAMES = [...FLIGHT_WORLD_ORDER, 'peaks', 'forest', 'clouds'] as const;
export type JourneyWorld = (typeof JOURNEY_WORLD_NAMES)[number];

export const WORLD_LENGTH = 1600;
/** A flight starts this far into the first city, so that the first change comes early. */
const HEAD_START = 200;
export const BLEND_LENGTH = 240;

/** How many worlds lie behind. What is before the start belongs to the first. */
function worldCount(distance: number): number {
  return Math.max(0, Math.floor((distance + HEAD_START) / WORLD_LENGTH));
}

export function worldAt(distance: number): FlightWorld {
  return FLIGHT_WORLD_ORDER[worldCount(distance) % FLIGHT_WORLD_ORDER.length]!;
}

/** Where the world at `distance` gives way to the next. */
export function worldEnd(distance: number): number {
  return (worldCount(distance) + 1) * WORLD_LENGTH - HEAD_START;
}

/** `share` of `to` and the rest of `from`. Away from a border the two are the same. */
export interface WorldBlend<World extends JourneyWorld = JourneyWorld> {
  readonly from: World;
  readonly to: World;
  readonly share: number;
}

export function worldBlendAt(distance: number): WorldBlend<FlightWorld> {
  const behind = distance - BLEND_LENGTH / 2;
  const share = smoothstep((behind + BLEND_LENGTH - worldEnd(behind)) / BLEND_LENGTH);
  return { from: worldAt(behind), to: worldAt(behind + BLEND_LENGTH), share };
}

/** Worlds flown, and the hour by then: day in the city, sunset in the canyon, dusk and night on the coast. */
const HOURS: readonly (readonly [worlds: number, hour: number])[] = [
  [0, 7],
  [0.125, 10],
  [0.8, 14.5],
  [1.05, 16.8],
  [1.95, 17.9],
  [2.3, 19.3],
  [2.8, 26],
  [3, 31],
];

/** The hour, 0 up to 24, of a day whose sun rises at 6 and sets at 18. */
export function timeOfDayAt(distance: number): number {
  const worlds = wrap((Math.max(0, distance) + HEAD_START) / WORLD_LENGTH, FLIGHT_WORLD_ORDER.length);
  const next = HOURS.findIndex(([at]) => at > worlds);
  const [from, early] = HOURS[next - 1]!;
  const [to, late] = HOURS[next]!;
  return lerp(early, late, (worlds - from) / (to - from)) % 24;
}
