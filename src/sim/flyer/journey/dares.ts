// A dare is the bold way through a set piece: gold rings that lead along the ground, beside a wall or through gaps.
import { type Random, shuffled } from '#sim/core/random.ts';
import { lerp } from '#sim/core/scalar.ts';
import { LEFT, RIGHT, RINGS } from '#sim/flyer/world/pieces/parts.ts';
import type { RingPosition } from '#sim/flyer/world/pieces/piece.ts';
import { difficultyAt } from '#sim/flyer/world/progress.ts';
import type { PropSpec } from '#sim/flyer/world/props.ts';
import { RING_RADIUS, RING_TUBE } from '#sim/flyer/world/rings.ts';
import { STATION_GAP } from './layout.ts';
import type { StretchPlan } from './plan.ts';
import { WORLD_DESIGNS } from './worlds/index.ts';

export const GOLD_RADIUS = 2.4;
/** Free air on every side of the bold line. The widest hull reaches 2 m. */
export const BOLD_CLEARANCE = 3;
/** The gap to a wall beside the bold line, and the least height of a run along the ground. */
const DARE_GAP = 3.3;
/** That height at the start of a journey. */
const FIRST_RUN_HEIGHT = 4.4;
/** Between the middles of a ring and its gold twin. */
const RINGS_APART = RING_RADIUS + GOLD_RADIUS + RING_TUBE;
/** From the bold line to each side of a gap, at the start of a journey and at its hardest. */
const GAP_ROOM = [4.4, 3.5] as const;
const WALL_RUN: RingPosition = [11, 5.5];
const WALL = { width: 6, height: 15, depth: 28 };
const FIN = { width: 1.6, height: 5.5, depth: 2 };

export interface Dare {
  /** The bold line. Where it leaves the safe one there is a gold ring. */
  readonly spots: readonly RingPosition[];
  /** The side of a wall to build beside it, or 0 for gaps to thread. */
  readonly wall: number;
}

function areApart([offset, height]: RingPosition, [otherOffset, otherHeight]: RingPosition): boolean {
  const [across, up] = [offset - otherOffset, height - otherHeight];
  return Math.sqrt(across * across + up * up) >= RINGS_APART;
}

/** Where the bold line runs along the ground, under a ring or a gate at this station. */
export function spotUnder([offset, height]: RingPosition, station: number): RingPosition {
  const usual = lerp(FIRST_RUN_HEIGHT, DARE_GAP, difficultyAt(station * STATION_GAP));
  return [offset, Math.max(DARE_GAP, Math.min(usual, height - RINGS_APART - 0.01))];
}

/** The dares that a stretch might have, the best first. Its props decide which one it gets. */
export function possibleDares({ spots: safe, station }: StretchPlan, random: Random): Dare[] {
  const low = (rings: readonly number[]): Dare => ({
    wall: 0,
    spots: safe.map((spot, ring) => {
      const under = spotUnder(spot, station);
      return rings.includes(ring) && areApart(spot, under) ? under : spot;
    }),
  });
  const beside = (side: number): Dare[] => {
    const run: RingPosition = [side * WALL_RUN[0], WALL_RUN[1]];
    const spots = [safe[0]!, run, run, run, safe[4]!];
    return RINGS.every((ring) => areApart(safe[ring]!, run)) ? [{ wall: side, spots }] : [];
  };
  const whole = shuffled(random, [low(RINGS), ...beside(LEFT), ...beside(RIGHT)]);
  const short = shuffled(random, RINGS).map((ring) => low([ring]));
  return [...whole, ...short].filter(({ spots }) => spots.some((spot, ring) => spot !== safe[ring]));
}

/** What makes a dare tight, in the piece's own coordinates. */
export function dareProps(
  { spots: safe, station, mirror, world }: StretchPlan,
  { spots, wall }: Dare,
): PropSpec[] {
  if (wall !== 0)
    return [1.5, 2.5].map((leg) => ({
      kind: WORLD_DESIGNS[world].wallKind,
      variant: 0,
      distance: (station + leg) * STATION_GAP,
      offset: mirror * wall * (WALL_RUN[0] + DARE_GAP + WALL.width / 2),
      size: [WALL.width, WALL.height, WALL.depth],
    }));
  const room = lerp(...GAP_ROOM, difficultyAt(station * STATION_GAP));
  return RINGS.filter((ring) => spots[ring] !== safe[ring]).map((ring) => ({
    kind: 'needle',
    distance: (station + ring) * STATION_GAP,
    offset: mirror * spots[ring]![0],
    size: [2 * (room + FIN.width), FIN.height, FIN.depth],
    hole: { width: 2 * room, bottom: 0, top: FIN.height },
  }));
}
