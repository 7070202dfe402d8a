import { ANYWHERE } from './anywhere.ts';
import { CANYON } from './canyon.ts';
import { CITY } from './city.ts';
import { COAST } from './coast.ts';
import { FIELDS } from './fields.ts';
import { OPEN_AIR } from './open-air.ts';
import type { Piece } from './piece.ts';

/** The spawn table. Its order is part of the rules. */
export const PIECES: readonly Piece[] = [...OPEN_AIR, ...ANYWHERE, ...CITY, ...FIELDS, ...CANYON, ...COAST];
