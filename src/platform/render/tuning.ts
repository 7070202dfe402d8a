import { tunable } from '#sim/core/tuning.ts';

/** Each world sets its own sky, so these shift or scale what it asks for. */
export const ENVIRONMENT = {
  id: 'environment',
  label: 'Environment',
  table: {
    hourShift: tunable('Sky', 'Time of day', 0, -12, 12, 'h later'),
    sunTurn: tunable('Sky', 'Sun direction', 0, -180, 180, '°'),
    sunStrength: tunable('Sky', 'Sun strength', 1, 0, 3, '×'),
    skyStrength: tunable('Sky', 'Sky light', 1, 0, 3, '×'),
    clouds: tunable('Sky', 'Clouds', 1, 0, 2.5, '×'),
    fog: tunable('Sky', 'Fog', 1, 0.5, 12, '×'),
    exposure: tunable('Picture', 'Exposure', 1, 0.2, 3, '×'),
    saturation: tunable('Picture', 'Saturation', 1.04, 0, 2, '×'),
    vignette: tunable('Picture', 'Vignette', 0.22, 0, 1, ''),
    shadows: tunable('Picture', 'Shadows', 1, 0, 1, ''),
    bloom: tunable('Picture', 'Bloom', 1, 0, 6, '×'),
    occlusion: tunable('Picture', 'Ambient occlusion', 1, 0, 3, '×'),
    reflections: tunable('Picture', 'Reflections', 1, 0, 1, ''),
  },
} as const;
