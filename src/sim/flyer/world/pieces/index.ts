import { ANYWHERE } from './anywhere.ts';
import { CANYON_PIECES } from './canyon.ts';
import { CITY_PIECES } from './city.ts';
import { COAST_PIECES } from './coast.ts';
import { FIELDS } from './fields.ts';
import { OPEN_AIR } from './open-air.ts';
import type { SetPiece } from './piece.ts';

/** The spawn table. Its order is part of the rules. */
export const PIECES: readonly SetPiece[] = [
  ...OPEN_AIR,
  ...ANYWHERE,
  ...CITY_PIECES,
  ...FIELDS,
  ...CANYON_PIECES,
  ...COAST_PIECES,
];
