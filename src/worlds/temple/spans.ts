import { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { supportsOf } from '#golf/view/course/supports.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { completed } from '#platform/model/build-steps.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';

type Span = readonly [west: number, north: number, east: number, south: number];

/** Walls down to the land under a `free` hole, except in the spans where it is a bridge. */
export function wallsBetween(place: PlaceBuilder, hole: CompiledHole, spans: readonly Span[]): void {
  const course = { hole, palette: place.palette, floor: new FloorFinder(hole) };
  const groundAt = (x: number, z: number): number => place.groundAt(x, z);
  const foundation = { ground: 0, sea: 0, wallHeight: Infinity, groundAt, isLand: () => true };
  place.part('fixed', (model) => {
    for (const { ends, draw } of completed(supportsOf(course, foundation))) {
      const { x, z } = ends[0]!.clone().lerp(ends.at(-1)!, 0.5);
      if (!spans.some(([west, north, east, south]) => x > west && x < east && z > north && z < south))
        draw(model);
    }
  });
}
