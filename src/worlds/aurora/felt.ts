import { finishSet } from '#platform/tunables/finish.ts';

export const AURORA_FELT = finishSet(
  'aurora-felt',
  /*i18n*/ { id: 'Aurora felt' },
  { colour: 0x5568b4, roughness: 0.92, emission: 0.22 },
);
