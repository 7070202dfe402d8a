// Shapes, and the pieces that only they can hold, are drawn by code that only holes which have them download.
import type { PieceModel } from '#golf/view/tiles/tile-context.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { TILE_NAMES, type TileName } from '#sim/golf/course/tiles/table.ts';
import type * as FreeForm from './free-form/index.ts';

let freeForm: typeof FreeForm | undefined;
let pieces: Readonly<Partial<Record<TileName, PieceModel>>> = {};

async function loadFreeForm(): Promise<void> {
  freeForm = await import('./free-form/index.ts');
}

async function loadPieces(): Promise<void> {
  pieces = (await import('#golf/view/tiles/pieces/index.ts')).PIECE_MODELS;
}

/** It comes before the hole is drawn. A hole of tiles needs nothing. */
export async function loadArtFor({ shapes, tiles }: Pick<CompiledHole, 'shapes' | 'tiles'>): Promise<void> {
  if (!shapes) return;
  const onGrid: readonly TileName[] = TILE_NAMES;
  await Promise.all([loadFreeForm(), tiles.some(({ kind }) => !onGrid.includes(kind)) && loadPieces()]);
}

export async function loadAllArt(): Promise<void> {
  await Promise.all([loadFreeForm(), loadPieces()]);
}

export function freeFormArt(): typeof FreeForm {
  if (!freeForm) throw new Error('A hole with shapes cannot be drawn before `loadArtFor` is done.');
  return freeForm;
}

/** The model of a kind that cannot be laid on the grid. */
export function pieceModelOf(kind: TileName): PieceModel | undefined {
  return pieces[kind];
}
