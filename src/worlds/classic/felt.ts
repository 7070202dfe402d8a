import { finishSet } from '#platform/tunables/finish.ts';

export const CLASSIC_FELT = finishSet(
  'classic-felt',
  /*i18n*/ { id: 'Classic felt' },
  { colour: 0xb9b7a6, roughness: 0.92 },
);
