import type { QualityLevel } from '#platform/render/quality.ts';

/** Draw distances in metres, which depend on the quality level. */
export interface ViewRange {
  /** The fog hides everything beyond this distance. */
  readonly sight: number;
  /** The radius of the shadow map, and the distance ahead to which things cast into it. */
  readonly shadowRadius: number;
  readonly shadowReach: number;
  /** The least solid angle of a triangle of scenery that is drawn in clear air. */
  readonly finest: number;
  /** Whether to draw decorations: streaks, the blur of propellers, and the other player's trails. */
  readonly ornaments: boolean;
  /** Whether all of a journey's scenery casts shadows. If not, hills cast none, and verges only near by. */
  readonly allShadows: boolean;
  /** Whether to save draw calls by leaving out halos, wing trails and movers' finer models. */
  readonly lean: boolean;
}

/** The simulation always has chunks loaded beyond this distance. */
export const MAX_SIGHT = 600;

/** The solid angle of a pixel, in a picture of so many rows that is 60° high. */
function pixelOf(rows: number): number {
  return (1.15 / rows) ** 2;
}

function fullRange(shadowRadius: number, rows: number, sight = MAX_SIGHT): ViewRange {
  return {
    sight,
    shadowRadius,
    shadowReach: 1.7 * shadowRadius,
    finest: pixelOf(rows),
    ornaments: true,
    allShadows: true,
    lean: false,
  };
}

/** For one view and for two. A split screen draws everything twice within the same budget. */
const RANGES: Record<QualityLevel, readonly [ViewRange, ViewRange]> = {
  low: [fullRange(110, 720), { ...fullRange(110, 720, 300), shadowReach: 0, ornaments: false }],
  medium: [fullRange(150, 1080), fullRange(120, 1080, 480)],
  high: [fullRange(190, 1440), fullRange(150, 1440)],
};

/** A journey has two ways and their weather to draw in the same budget. At this reach, at most two chunks cast shadows. */
const LOW_ON_JOURNEY: readonly [ViewRange, ViewRange] = [
  { ...RANGES.low[0], allShadows: false, shadowReach: 150, finest: pixelOf(600) },
  { ...RANGES.low[1], lean: true },
];

export function viewRangeFor(level: QualityLevel, views: number, journey = false): ViewRange {
  return (journey && level === 'low' ? LOW_ON_JOURNEY : RANGES[level])[views > 1 ? 1 : 0];
}
