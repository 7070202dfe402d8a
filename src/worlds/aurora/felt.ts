import { finishSet } from '#platform/tunables/finish.ts';

export const AURORA_FELT = finishSet(
  'aurora-felt',
  /*i18n*/ { id: 'Aurora felt', comment: 'The carpet of that world’s greens.' },
  { colour: 0x5568b4, roughness: 0.92, emission: 0.22 },
);
