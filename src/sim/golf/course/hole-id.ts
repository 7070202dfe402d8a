// A hole's id keys its records and seeds its scenery, whatever the hole is called and wherever it is in
// its course. Version 1 of the course format has no field for it, and its readers refuse unknown fields.
// So the id is kept under a symbol: `{ ...hole }` copies it, while JSON, schemas and hashes never see it.
import { hashToUint32 } from '#sim/core/hash.ts';
import type { Random } from '#sim/core/random.ts';
import { type Hole, hasShapes, SHAPE_LISTS } from './course.ts';

/** Eight hexadecimal digits. */
export type HoleId = string;

export const HOLE_ID_PATTERN = /^[0-9a-f]{8}$/;

const ID = Symbol('hole id');

/** The id that the hole was given. One from a file, link or replay has none, and derives it from its contents. */
export function holeId(hole: Hole & { readonly [ID]?: HoleId }): HoleId {
  const counts = hasShapes(hole) ? SHAPE_LISTS.map((list) => hole[list]?.length ?? 0) : [];
  return (
    hole[ID] ??
    hashToUint32([hole.name, hole.tiles.length, ...counts])
      .toString(16)
      .padStart(8, '0')
  );
}

/** A copy that keeps this id through every later edit. */
export function withHoleId(hole: Hole, id: HoleId): Hole {
  return { ...hole, ...{ [ID]: id } };
}

/** The random stream from which a hole's scenery is placed. */
export function sceneryRandom(id: HoleId): Random {
  return { counter: Number.parseInt(id, 16) };
}
