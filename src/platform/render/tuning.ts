import type { Tunable } from '../../sim/core/tuning.ts';

function dial(group: string, label: string, value: number, min: number, max: number, unit = '×'): Tunable {
  return { group, label, value, min, max, unit };
}

/** Each world sets its own sky, so these shift or scale what it asks for. */
export const ENVIRONMENT = {
  id: 'environment',
  label: 'Environment',
  table: {
    hourShift: dial('Sky', 'Time of day', 0, -12, 12, 'h later'),
    sunTurn: dial('Sky', 'Sun direction', 0, -180, 180, '°'),
    sunStrength: dial('Sky', 'Sun strength', 1, 0, 3),
    skyStrength: dial('Sky', 'Sky light', 1, 0, 3),
    clouds: dial('Sky', 'Clouds', 1, 0, 2.5),
    fog: dial('Sky', 'Fog', 1, 0.5, 12),
    exposure: dial('Picture', 'Exposure', 1, 0.2, 3),
    saturation: dial('Picture', 'Saturation', 1.04, 0, 2),
    vignette: dial('Picture', 'Vignette', 0.22, 0, 1, ''),
    shadows: dial('Picture', 'Shadows', 1, 0, 1, ''),
    bloom: dial('Picture', 'Bloom', 1, 0, 6),
    occlusion: dial('Picture', 'Ambient occlusion', 1, 0, 3),
    reflections: dial('Picture', 'Reflections', 1, 0, 1, ''),
  },
} as const;
