import { finishSet } from '#platform/tunables/finish.ts';

export const MEADOW_FELT = finishSet(
  'meadow-felt',
  /*i18n*/ { id: 'Meadow felt' },
  { colour: 0x4fab50, roughness: 0.92 },
);
