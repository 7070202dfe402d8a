// What the set pieces of several worlds share.
import type { PropKindName } from '#sim/flyer/world/kinds/index.ts';
import { meander, scatter } from '#sim/flyer/world/pieces/fields.ts';
import { against, around, LEFT, RIGHT, tunnel, wall } from '#sim/flyer/world/pieces/parts.ts';
import type { RandomBetween, RingPosition } from '#sim/flyer/world/pieces/piece.ts';
import type { ZoneKind } from '#sim/flyer/world/zones.ts';
import type { JourneyBuilder, JourneyPiece } from './world.ts';

/** Nearly straight, at about one height. */
export function gentleLine(between: RandomBetween, height = 11): [RingPosition, RingPosition, RingPosition] {
  return [
    [between(0, 3), height + between(-0.5, 1)],
    [between(-3, 0), height + between(-0.5, 1)],
    [between(0, 3), height + between(-0.5, 1)],
  ];
}

/** An upright zone from the ground to the sky, which touches one side of the line's air. */
export function zoneBeside(
  builder: JourneyBuilder,
  kind: ZoneKind,
  leg: number,
  side: number,
  width: number,
  length = width,
): number {
  const air = builder.opening(leg, length);
  const offset = against(air, side, width / 2);
  builder.zone({ kind, leg, length, offset, width, top: 2 * air.sky });
  return offset;
}

/** Lone things across a valley's floor, which leave the right of ring 2 for a landmark. */
export function strew(
  builder: JourneyBuilder,
  kind: PropKindName,
  width: number,
  height: number,
  y = 0,
): void {
  for (const [leg, side] of [
    [0.9, RIGHT],
    [1.4, LEFT],
    [2.6, LEFT],
    [3.1, RIGHT],
  ] as const) {
    const { distance } = builder.opening(leg, width);
    const offset = side * builder.between(18 + width / 2, builder.halfWidth);
    builder.put({ kind, distance, offset, y, size: [width, height * builder.between(0.8, 1.2), width] });
  }
}

/** A field of one kind, through which the way has to be read. `height` is a multiple of the sky's. */
export function fieldOf(name: string, kind: PropKindName, width: number, height: number): JourneyPiece {
  return {
    name,
    line: meander,
    build(builder) {
      scatter(builder, width, ({ distance, sky }, offset) => ({
        kind,
        distance,
        offset,
        size: [width, sky * height * builder.between(0.9, 1.15), width],
      }));
    },
  };
}

/** A low, winding tunnel whose walls are `rim` metres thick. */
export function tunnelOf(name: string, kind: PropKindName, rim: number): JourneyPiece {
  return {
    name,
    line: (between) => gentleLine(between, 8),
    build(builder) {
      tunnel(builder, 1.2, 2.8, (air, depth) => around({ ...air, bottom: 0 }, kind, depth, rim, 0.8));
    },
  };
}

/** The low road of every world: walls too high to fly over, and close enough to be skimmed from the line. */
export const SLOT_ROAD: JourneyPiece = {
  name: 'slot',
  line: (between) => gentleLine(between, between(7, 10)),
  build(builder) {
    for (let leg = 1; leg < 3.1; leg += 0.5)
      for (const side of [LEFT, RIGHT]) builder.put(wall(builder, leg, side, builder.wallKind, 31));
  },
};
