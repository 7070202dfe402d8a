// What the set pieces of several worlds share.
import { sin } from '#sim/core/trig.ts';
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

/** A narrow mouth, a vaulted chamber with stalactites and pillars, and a narrow way out. */
export function cavernOf(name: string): JourneyPiece {
  const [from, to] = [1.1, 2.9];
  return {
    name,
    line: gentleLine,
    build(builder) {
      const [start, end] = [from, to].map((leg) => builder.opening(leg, 0).distance);
      const swell = (distance: number): number =>
        2 + 7 * sin((Math.PI * (distance - start!)) / (end! - start!));
      tunnel(builder, from, to, (air, depth) => {
        const bay = around({ ...air, bottom: 0 }, 'cavern', depth, 9, swell(air.distance));
        return { ...bay, size: [bay.size[0], Math.max(bay.size[1], air.sky + 3), depth] };
      });
      for (const [leg, side] of [
        [1.65, LEFT],
        [2.35, RIGHT],
      ] as const) {
        const air = builder.opening(leg, 4);
        const { distance, middle, top } = air;
        builder.put({
          kind: 'stalactite',
          distance,
          offset: middle,
          y: top,
          size: [4, swell(distance) + 2, 4],
        });
        builder.put({ kind: 'hoodoo', distance, offset: against(air, side, 2), size: [4, top, 4] });
      }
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
