import { finishSet } from '#platform/tunables/finish.ts';

export const HARBOUR_FELT = finishSet(
  'harbour-felt',
  /*i18n*/ { id: 'Harbour felt' },
  { colour: 0x2fa58a, roughness: 0.92 },
);
