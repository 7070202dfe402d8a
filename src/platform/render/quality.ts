// What each level of graphics quality turns on.
export const QUALITY_LEVELS = ['low', 'medium', 'high'] as const;
export type QualityLevel = (typeof QUALITY_LEVELS)[number];

export interface Quality {
  readonly level: QualityLevel;
  readonly maxPixelRatio: number;
  readonly shadowMapSize: number;
  /** Samples a pixel. With none, the last pass smooths the edges. */
  readonly samples: number;
  /** Whether shaders take their cheaper form: see `byDetail`. */
  readonly plainShading: boolean;
  readonly bloom: boolean;
  readonly occlusion: boolean;
  /** Whether water mirrors the scene, and not only the sky. */
  readonly mirrors: boolean;
  /** The share of scenery and particles to draw. */
  readonly detail: number;
}

export const QUALITIES: Readonly<Record<QualityLevel, Quality>> = {
  low: {
    level: 'low',
    maxPixelRatio: 1.5,
    shadowMapSize: 1024,
    samples: 0,
    plainShading: true,
    bloom: false,
    occlusion: false,
    mirrors: false,
    detail: 0.5,
  },
  medium: {
    level: 'medium',
    maxPixelRatio: 2,
    shadowMapSize: 2048,
    samples: 4,
    plainShading: false,
    bloom: true,
    occlusion: false,
    mirrors: false,
    detail: 0.8,
  },
  high: {
    level: 'high',
    maxPixelRatio: 2,
    shadowMapSize: 4096,
    samples: 4,
    plainShading: false,
    bloom: true,
    occlusion: true,
    mirrors: true,
    detail: 1,
  },
};

export function isQualityLevel(word: unknown): word is QualityLevel {
  return QUALITY_LEVELS.includes(word as QualityLevel);
}
