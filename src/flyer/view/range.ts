import type { QualityLevel } from '#platform/render/quality.ts';

/** How far the picture reaches, in metres. */
export interface Range {
  /** The haze is whole at this distance. */
  readonly sight: number;
  /** The radius of the shadow map, and the distance ahead to which things cast into it. */
  readonly shadowRadius: number;
  readonly shadowReach: number;
  /** Whether to draw what is only ornament: streaks, the blur of propellers, and the other player's trails. */
  readonly ornaments: boolean;
}

/** The streamer always has chunks beyond this. */
export const SIGHT = 600;

function whole(shadowRadius: number, sight = SIGHT): Range {
  return { sight, shadowRadius, shadowReach: 1.7 * shadowRadius, ornaments: true };
}

/** For one view and for two. A split screen draws everything twice within the same budget. */
const RANGES: Record<QualityLevel, readonly [Range, Range]> = {
  low: [whole(110), { sight: 300, shadowRadius: 110, shadowReach: 0, ornaments: false }],
  medium: [whole(150), whole(120, 480)],
  high: [whole(190), whole(150)],
};

export function rangeFor(level: QualityLevel, views: number): Range {
  return RANGES[level][views > 1 ? 1 : 0];
}
