// Shapes, and the pieces that came with them, are drawn by code that only holes which have them download.
import type { CompiledHole } from '#sim/golf/course/compiled.ts';

export async function loadAllArt(): Promise<void> {}

export async function loadArtFor(_hole: CompiledHole): Promise<void> {}
