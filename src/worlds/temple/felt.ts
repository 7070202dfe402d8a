import { finishSet } from '#platform/tunables/finish.ts';

export const TEMPLE_FELT = finishSet(
  'temple-felt',
  /*i18n*/ { id: 'Temple felt' },
  { colour: 0x2f9a5a, roughness: 0.92 },
);
