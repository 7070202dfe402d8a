// The way to the compiler of shapes. In the site, scripts/vite/late-shapes.ts takes out the static import, so that
// the compiler and its libraries are downloaded only for a hole that needs them.
import { type HoleShapes, hasShapes } from './course.ts';
import { SHAPE_COMPILER } from './shapes/compiler.ts';

let compiler: typeof SHAPE_COMPILER | undefined = SHAPE_COMPILER;

export function shapeCompiler(): typeof SHAPE_COMPILER {
  if (!compiler) throw new Error('A hole with shapes was used before `loadShapeCompiler` had finished.');
  return compiler;
}

/** Code that runs in the site awaits this before it reads or compiles these holes; with none given, any holes. */
export async function loadShapeCompiler(holes?: readonly HoleShapes[]): Promise<void> {
  if (holes?.some(hasShapes) ?? true) compiler ??= (await import('./shapes/compiler.ts')).SHAPE_COMPILER;
}
