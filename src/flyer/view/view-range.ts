import type { QualityLevel } from '#platform/render/quality.ts';

/** Draw distances in metres, which depend on the quality level. */
export interface ViewRange {
  /** The fog hides everything beyond this distance. */
  readonly sight: number;
  /** The radius of the shadow map, and the distance ahead to which things cast into it. */
  readonly shadowRadius: number;
  readonly shadowReach: number;
  /** Whether to draw decorations: streaks, the blur of propellers, and the other player's trails. */
  readonly ornaments: boolean;
}

/** The simulation always has chunks loaded beyond this distance. */
export const MAX_SIGHT = 600;

function fullRange(shadowRadius: number, sight = MAX_SIGHT): ViewRange {
  return { sight, shadowRadius, shadowReach: 1.7 * shadowRadius, ornaments: true };
}

/** For one view and for two. A split screen draws everything twice within the same budget. */
const RANGES: Record<QualityLevel, readonly [ViewRange, ViewRange]> = {
  low: [fullRange(110), { sight: 300, shadowRadius: 110, shadowReach: 0, ornaments: false }],
  medium: [fullRange(150), fullRange(120, 480)],
  high: [fullRange(190), fullRange(150)],
};

export function viewRangeFor(level: QualityLevel, views: number): ViewRange {
  return RANGES[level][views > 1 ? 1 : 0];
}
