import { finishSet } from '#platform/tunables/finish.ts';

export const CASTLE_FELT = finishSet(
  'castle-felt',
  /*i18n*/ { id: 'Castle felt' },
  { colour: 0x6fae3f, roughness: 0.92 },
);
