// All that the rest of the simulation asks of shapes. It comes through `shape-compiler.ts`.
import { drawingFaults, fittingFaults } from './faults.ts';
import { shapedGround } from './ground.ts';
import { planOf } from './plan.ts';
import { shapeSchema } from './schema.ts';
import { lengthOfPaths, sizeOfShapes } from './size.ts';
import { shapeWarnings } from './warnings.ts';

export const SHAPE_COMPILER = {
  shapeSchema,
  sizeOfShapes,
  lengthOfPaths,
  drawingFaults,
  planOf,
  fittingFaults,
  shapedGround,
  shapeWarnings,
};
