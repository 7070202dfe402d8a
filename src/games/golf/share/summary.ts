import { coursePar, type Hole } from '../../../sim/golf/course/course.ts';

export function describeHoles(holes: readonly Hole[]): string {
  return `${holes.length} ${holes.length === 1 ? 'hole' : 'holes'} · Par ${coursePar({ holes })}`;
}
