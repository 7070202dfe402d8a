// The package's types are its own source, which fails this project's stricter checks. tsconfig.json points here.
import type Delaunator from 'delaunator';

export default class Constrainautor {
  constructor(triangulation: Delaunator<ArrayLike<number>>);
  /** Flips edges until one runs between two points. Throws if another constraint or a point is in its way. */
  constrainOne(from: number, to: number): number;
}
