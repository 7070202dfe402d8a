import { labelled } from '#platform/tunables/labels.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import type { Tuning } from '#sim/core/tuning.ts';

const PLACE = /*i18n*/ { id: 'tuning.cameraPlace', message: 'Place' };
const FOLLOWING = /*i18n*/ { id: 'tuning.cameraFollowing', message: 'Following' };
const LOOKING_AROUND = /*i18n*/ { id: 'Looking around' };

export const GOLF_CAMERA = {
  id: 'golf-camera',
  label: /*i18n*/ { id: 'Golf camera' },
  table: {
    distance: labelled(PLACE, /*i18n*/ { id: 'Distance' }, 1.6, 0.6, 6, 'm'),
    pitch: labelled(PLACE, /*i18n*/ { id: 'tuning.cameraHeight', message: 'Height' }, 30, 10, 80, '°'),
    tilt: labelled(PLACE, /*i18n*/ { id: 'Looks above the ball by' }, 12, 0, 20, '°'),
    view: labelled(PLACE, /*i18n*/ { id: 'Field of view' }, 50, 30, 90, '°'),
    uprightView: labelled(PLACE, /*i18n*/ { id: 'Added on an upright screen' }, 20, 0, 40, '°'),
    lag: labelled(FOLLOWING, /*i18n*/ { id: 'Lag' }, 0.15, 0.01, 1, 's'),
    mostLag: labelled(FOLLOWING, /*i18n*/ { id: 'Most lag' }, 0.3, 0, 2, 'm'),
    glide: labelled(FOLLOWING, /*i18n*/ { id: 'Time to change view' }, 0.5, 0.05, 2, 's'),
    dragTurn: labelled(LOOKING_AROUND, /*i18n*/ { id: 'Dragging' }, 0.3, 0.05, 1, '°/px'),
    keyTurn: labelled(
      LOOKING_AROUND,
      /*i18n*/ { id: 'tuning.keyboard', message: 'Keys' },
      100,
      20,
      300,
      '°/s',
    ),
  },
} as const satisfies TunableSet;

export type CameraTuning = Tuning<typeof GOLF_CAMERA.table>;
