import { Line3, Vector3 } from 'three/webgpu';
import type { Vec3 } from '#sim/core/vec3.ts';

/** Metres by which a thinned line may stray. */
const TOLERANCE = 0.001;
const [chord, point, nearest] = [new Line3(), new Vector3(), new Vector3()];

/**
 * Leaves out the items of a line that add nothing to its picture, for a ball needs far finer curves than an eye.
 * All of an item's `placesOf` must lie on the chords that pass it by, and no chord grows beyond `longest`.
 */
export function thinned<Item>(
  items: readonly Item[],
  placesOf: (item: Item) => readonly Readonly<Vec3>[],
  longest: number,
): Item[] {
  const places = items.map(placesOf);
  const spans = (from: number, to: number): boolean =>
    places[from]!.every((start, track) => {
      chord.start.copy(start);
      chord.end.copy(places[to]![track]!);
      if (chord.distance() > longest || chord.distance() === 0) return false;
      return places.slice(from + 1, to).every((passed) => {
        chord.closestPointToPoint(point.copy(passed[track]!), true, nearest);
        return nearest.distanceTo(point) <= TOLERANCE;
      });
    });
  let kept = 0;
  return items.filter((_, i) => {
    if (i > 0 && i < items.length - 1 && spans(kept, i + 1)) return false;
    kept = i;
    return true;
  });
}
