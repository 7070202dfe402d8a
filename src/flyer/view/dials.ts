import type { DialSet } from '#platform/dials/dials.ts';
import { finishSet } from '#platform/dials/finish.ts';
import { tunable } from '#sim/core/tuning.ts';

export const CHASE_CAMERA = {
  id: 'flyerCamera',
  label: 'Chase camera',
  table: {
    behind: tunable('Camera', 'Behind', 12, 5, 30, 'm'),
    above: tunable('Camera', 'Above', 3, 0, 10, 'm'),
    lag: tunable('Camera', 'Lag', 0.1, 0.01, 0.6, 's'),
    lean: tunable('Camera', 'Lean', 7, 0, 30, '°'),
    view: tunable('Camera', 'View', 60, 35, 100, '°'),
    portraitView: tunable('Camera', 'View, upright', 85, 50, 115, '°'),
    widening: tunable('Camera', 'Widening with speed', 14, 0, 30, '°'),
  },
} as const;

export const FINISHES = {
  plane: finishSet('flyerPlane', 'Plane', { roughness: 0.36, emission: 0.1 }),
  rings: finishSet('flyerRings', 'Rings, pickups and hazards', { roughness: 0.42 }),
  facade: finishSet('flyerFacade', 'Walls and windows', { roughness: 0.85, emission: 0.02 }),
  paint: finishSet('flyerPaint', 'Roofs and painted things', { roughness: 0.65 }),
  rock: finishSet('flyerRock', 'Rock', { roughness: 0.95, emission: 0.04 }),
  land: finishSet('flyerLand', 'Streets and sand', { roughness: 0.95 }),
  sea: finishSet('flyerSea', 'River and sea', { roughness: 0.24 }),
};

export const FLYER_VIEW_DIALS: readonly DialSet[] = [CHASE_CAMERA, ...Object.values(FINISHES)];
