// The way to the compiler of shapes. The site's build puts shape-compiler.site.ts in this file's place, so that
// the compiler and its libraries are downloaded only for a hole that needs them.
import type { HoleShapes } from './course.ts';
import { SHAPE_COMPILER, type ShapeCompiler } from './shapes/compiler.ts';

export function shapeCompiler(): ShapeCompiler {
  return SHAPE_COMPILER;
}

/** Code that runs in the site awaits this before it reads or compiles these holes; with none given, any holes. */
export async function loadShapeCompiler(_holes?: readonly HoleShapes[]): Promise<void> {}
