// A course as a link.
import { asWritten } from './course-version.ts';
import { isRecord } from './format.ts';
import { packPayload, unpackPayload } from './link.ts';

function isCell(at: unknown): at is number[] {
  return Array.isArray(at) && at.length === 3 && at.every(Number.isSafeInteger);
}

function deltaCode(tiles: readonly unknown[], relative: boolean): unknown[] {
  let last = [0, 0, 0];
  return tiles.map((tile) => {
    if (!isRecord(tile) || !isCell(tile.at)) return tile;
    const at = tile.at.map((part, axis) => (relative ? part - last[axis]! : part + last[axis]!));
    last = relative ? tile.at : at;
    return { ...tile, at };
  });
}

/**
 * In a link each tile's `at` is the step from the tile before, so that a lane repeats itself and deflates
 * well (delta encoding). Data that is not shaped like holes and tiles is left for the course's reader to report.
 */
export function deltaCodeTiles(course: unknown, as: 'steps' | 'cells'): unknown {
  if (!isRecord(course) || !Array.isArray(course.holes)) return course;
  const holes = course.holes.map((hole) =>
    isRecord(hole) && Array.isArray(hole.tiles)
      ? { ...hole, tiles: deltaCode(hole.tiles, as === 'steps') }
      : hole,
  );
  return { ...course, holes };
}

/** Throws a FileError if the course is too large for a link. */
export function courseAddress(course: object): string {
  return `#/course/${packPayload(deltaCodeTiles(asWritten(course), 'steps'))}`;
}

/** What a course file would hold, still to be checked. */
export function unpackCourse(payload: string): unknown {
  return deltaCodeTiles(unpackPayload(payload), 'cells');
}
