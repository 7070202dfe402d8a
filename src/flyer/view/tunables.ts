import { finishSet } from '#platform/tunables/finish.ts';
import { labelled } from '#platform/tunables/labels.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';

const CAMERA = /*i18n*/ { id: 'Camera' };

export const CHASE_CAMERA = {
  id: 'flyerCamera',
  label: /*i18n*/ { id: 'Chase camera' },
  table: {
    behind: labelled(CAMERA, /*i18n*/ { id: 'Behind' }, 12, 5, 30, 'm'),
    above: labelled(CAMERA, /*i18n*/ { id: 'Above' }, 3, 0, 10, 'm'),
    lag: labelled(CAMERA, /*i18n*/ { id: 'Lag' }, 0.1, 0.01, 0.6, 's'),
    lean: labelled(CAMERA, /*i18n*/ { id: 'tuning.cameraLean', message: 'Lean' }, 7, 0, 30, '°'),
    view: labelled(CAMERA, /*i18n*/ { id: 'tuning.fieldOfView', message: 'View' }, 60, 35, 100, '°'),
    portraitView: labelled(CAMERA, /*i18n*/ { id: 'View, upright' }, 85, 50, 115, '°'),
    widening: labelled(CAMERA, /*i18n*/ { id: 'Widening with speed' }, 14, 0, 30, '°'),
  },
} as const;

/** How many times larger a finish's pattern is here than on a golf course. */
const SPANS = { toy: 5, scenery: 24 };

export const FLYER_FINISHES = {
  plane: finishSet('flyerPlane', /*i18n*/ { id: 'Plane' }, { roughness: 0.36, emission: 0.1 }, SPANS.toy),
  rings: finishSet(
    'flyerRings',
    /*i18n*/ { id: 'Rings, pickups and hazards' },
    { roughness: 0.42 },
    SPANS.toy,
  ),
  facade: finishSet(
    'flyerFacade',
    /*i18n*/ { id: 'Walls and windows' },
    { roughness: 0.85, emission: 0.02 },
    SPANS.scenery,
  ),
  paint: finishSet(
    'flyerPaint',
    /*i18n*/ { id: 'Roofs and painted things' },
    { roughness: 0.65 },
    SPANS.scenery,
  ),
  rock: finishSet(
    'flyerRock',
    /*i18n*/ { id: 'tuning.rock', message: 'Rock' },
    { roughness: 0.95, emission: 0.04 },
    SPANS.scenery,
  ),
  land: finishSet('flyerLand', /*i18n*/ { id: 'Streets and sand' }, { roughness: 0.95 }, SPANS.scenery),
  sea: finishSet('flyerSea', /*i18n*/ { id: 'River and sea' }, { roughness: 0.24 }, SPANS.scenery),
};

export const FLYER_VIEW_TUNABLES: readonly TunableSet[] = [CHASE_CAMERA, ...Object.values(FLYER_FINISHES)];
