import type { DialSet } from '#platform/dials/dials.ts';
import { type Tuning, tunable } from '#sim/core/tuning.ts';

export const GOLF_CAMERA = {
  id: 'golf-camera',
  label: 'Golf camera',
  table: {
    distance: tunable('Place', 'Distance', 1.6, 0.6, 6, 'm'),
    pitch: tunable('Place', 'Height', 30, 10, 80, '°'),
    tilt: tunable('Place', 'Looks above the ball by', 12, 0, 20, '°'),
    view: tunable('Place', 'Field of view', 50, 30, 90, '°'),
    uprightView: tunable('Place', 'Added on an upright screen', 20, 0, 40, '°'),
    lag: tunable('Following', 'Lag', 0.15, 0.01, 1, 's'),
    mostLag: tunable('Following', 'Most lag', 0.3, 0, 2, 'm'),
    glide: tunable('Following', 'Time to change view', 0.5, 0.05, 2, 's'),
    dragTurn: tunable('Looking around', 'Dragging', 0.3, 0.05, 1, '°/px'),
    keyTurn: tunable('Looking around', 'Keys', 100, 20, 300, '°/s'),
  },
} as const satisfies DialSet;

export type CameraTuning = Tuning<typeof GOLF_CAMERA.table>;
