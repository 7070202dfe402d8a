// Shapes, and the pieces that only they can hold, are drawn by code that only holes which have them download.
import type { TileModel } from '#golf/view/tiles/tile-context.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { TILE_NAMES, type TileName } from '#sim/golf/course/tiles/table.ts';
import type * as FreeForm from './free-form/index.ts';

let freeForm: typeof FreeForm | undefined;
let pieces: Readonly<Partial<Record<TileName, TileModel>>> = {};

async function loadFreeForm(): Promise<void> {
  freeForm = await import('./free-form/index.ts');
}

async function loadPieces(): Promise<void> {
  pieces = (await import('#golf/view/tiles/pieces/index.ts')).PIECE_MODELS;
}

/** Whether it has a kind of piece that the grid lacks. */
export function hasOffGridKinds({ tiles }: Pick<CompiledHole, 'tiles'>): boolean {
  const onGrid: readonly TileName[] = TILE_NAMES;
  return tiles.some(({ kind, piece }) => piece && !onGrid.includes(kind));
}

/** It comes before the hole is drawn. A hole of tiles needs nothing. */
export async function loadArtFor(hole: Pick<CompiledHole, 'shapes' | 'tiles'>): Promise<void> {
  await Promise.all([hole.shapes && loadFreeForm(), hasOffGridKinds(hole) && loadPieces()]);
}

export async function loadAllArt(): Promise<void> {
  await Promise.all([loadFreeForm(), loadPieces()]);
}

export function freeFormArt(): typeof FreeForm {
  if (!freeForm) throw new Error('A hole with shapes cannot be drawn before `loadArtFor` is done.');
  return freeForm;
}

/** The model of a kind that cannot be laid on the grid. */
export function pieceModelOf(kind: TileName): TileModel | undefined {
  return pieces[kind];
}
