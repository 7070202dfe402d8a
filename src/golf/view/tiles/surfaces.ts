import { Vector3 } from 'three/webgpu';
import { COMPASS } from '#golf/view/course/floor-finder.ts';
import { MASONRY, SHADE } from '#golf/view/course/palette.ts';
import { grass } from '#golf/view/scenery/plants.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Channels } from '#shaders/channels.ts';
import { within } from '#sim/golf/course/bounds.ts';
import type { PlacedTile } from '#sim/golf/course/compiled.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';
import { cellsOf } from '#sim/golf/course/placement.ts';
import type { CourseContext } from './tile-context.ts';

/** Metres in from a cell's side, from and to; its colour; and its channels at each. */
type Band = readonly [
  material: 'decal' | 'foam' | 'stone',
  from: number,
  to: number,
  colour: number,
  outer: Channels<string>,
  inner: Channels<string>,
];

/** What makes a surface look sunk into the felt, or grown over it, where it ends. */
const BORDERS: Readonly<Partial<Record<FloorSurface, readonly Band[]>>> = {
  sand: [['decal', 0, 0.13, 0x5a3a14, { coverage: 1, opacity: 0.55 }, { coverage: 0, opacity: 0.55 }]],
  ice: [['decal', 0, 0.16, 0xf4fbff, { coverage: 1, opacity: 0.9 }, { coverage: 0, opacity: 0.9 }]],
  rough: [['decal', 0, 0.08, SHADE, { coverage: 1, opacity: 0.3 }, { coverage: 0, opacity: 0.3 }]],
  water: [
    ['stone', -0.025, 0.03, 0xe6dcc6, MASONRY, MASONRY],
    ['foam', 0.03, 0.3, 0x62e0d6, { offshore: 0.06 }, { offshore: 1 }],
  ],
};
const TUFTS_PER_CELL = 36;
/** Past this many tiles, a hole's rough goes without blades. */
const MAX_TUFTED_TILES = 150;

/** Borders where a tile's surface meets another, and blades in the rough. */
export function drawSurfaceDetail({ model, hole, floor, palette }: CourseContext, tile: PlacedTile): void {
  if (tile.surface === 'green') return;
  const onFloor = (x: number, z: number, lift: number): Vector3 | undefined => {
    const y = floor.heightAt(x, z, tile.bounds.max.y + 0.24);
    return y === undefined || y < tile.bounds.min.y - 0.05 ? undefined : new Vector3(x, y + lift, z);
  };
  for (const [x, z] of cellsOf(tile.bounds)) {
    for (const [east, south] of COMPASS) {
      const beside = onFloor(x + east * 0.51, z + south * 0.51, 0)?.add({
        x: east * 0.4,
        y: 0,
        z: south * 0.4,
      });
      if (
        beside &&
        hole.tiles.some(({ surface, bounds }) => surface === tile.surface && within(bounds, beside, 0.05))
      )
        continue;
      for (const [material, from, to, colour, outer, inner] of BORDERS[tile.surface] ?? []) {
        const rows = [from, to].map((inset) =>
          spread(7, (_, i) => {
            const [out, along] = [0.499 - inset, (i / 6 - 0.5) * 0.998];
            const at = onFloor(
              x + east * out + south * along,
              z + south * out - east * along,
              material === 'stone' ? 0.003 : 0.001,
            );
            return at && { at, colour, channels: inset === from ? outer : inner };
          }),
        );
        if (rows.flat().every(Boolean)) model[material].loft(rows.map((row) => row.map((point) => point!)));
      }
    }
    if (tile.surface !== 'rough' || hole.tiles.length > MAX_TUFTED_TILES) continue;
    spread(TUFTS_PER_CELL, (share, i) => {
      const at = onFloor(
        x + 0.94 * (share - 0.486),
        z + 0.94 * (((((i * 0.618 + x * 0.37) % 1) + 1) % 1) - 0.5),
        0,
      );
      if (at && !hole.cups.some(({ position }) => at.distanceTo(position) < 0.12))
        grass(model.foliage, at.toArray(), 0.034, [palette.rough, 0x8fcf6a], 2.2);
    });
  }
}
