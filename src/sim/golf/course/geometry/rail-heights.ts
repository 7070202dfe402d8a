// How tall a rail stands at each point of the floor's edge.
import { lerp } from '#sim/core/scalar.ts';
import { distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { PlacedTile } from '#sim/golf/course/compiled.ts';
import { cellsOf } from '#sim/golf/course/placement.ts';
import type { Site } from '#sim/golf/course/site.ts';
import { LEVEL_HEIGHT, RAIL_HEIGHT, RAIL_WIDTH, TALL_RAIL_HEIGHT } from '#sim/golf/dimensions.ts';
import type { EdgePoint } from './edges.ts';
import { heightsOver, RELIEF_STEP } from './relief.ts';

/** How many cells away a thrown ball may still be above an ordinary rail. */
const THROW_RANGE_CELLS = 2;
/** A loop's rails are low, so as not to hide the ball. */
const LEANING_RAIL_HEIGHT = 0.06;
/** A rail under a floor ends this far below that floor's top, inside its slab. */
export const COVER = 0.02;
export const MIN_RAIL_HEIGHT = 0.012;

/** `before` and `after` are the point's neighbours along the rail. */
export type RailHeight = (point: EdgePoint, before?: EdgePoint, after?: EdgePoint) => number;

/** Rails are tall in line with a tile that can throw the ball, at about that tile's height. */
function openHeights(site: Site): RailHeight {
  const throwers = new Map<string, PlacedTile[]>();
  for (const [index, tile] of site.tiles.entries()) {
    if (tile.piece || !site.shape(index).piece.throws) continue;
    const { min, max } = tile.bounds;
    const [x, z] =
      tile.facing === 'north' || tile.facing === 'south' ? [1, THROW_RANGE_CELLS] : [THROW_RANGE_CELLS, 1];
    const corners = { min: vec3(min.x - x, 0, min.z - z), max: vec3(max.x + x + 1, 0, max.z + z + 1) };
    for (const cell of cellsOf(corners)) {
      const near = throwers.get(cell.join());
      if (near) near.push(tile);
      else throwers.set(cell.join(), [tile]);
    }
  }
  return ({ at, leans }) => {
    if (leans) return LEANING_RAIL_HEIGHT;
    const near = throwers.get(`${Math.floor(at.x + 1)},${Math.floor(at.z + 1)}`);
    const level = near?.some(
      ({ bounds }) => at.y > bounds.min.y - LEVEL_HEIGHT && at.y < bounds.max.y + LEVEL_HEIGHT,
    );
    return level ? TALL_RAIL_HEIGHT : RAIL_HEIGHT;
  };
}

/** The least height from a straight piece of rail's foot up to another tile's floor. */
function roomOver(site: Site, from: Vec3, to: Vec3): number {
  const span = distance(from, to);
  const count = Math.ceil(span / RELIEF_STEP);
  const inward = RAIL_WIDTH / 2 / span;
  const foot = vec3();
  let room = Infinity;
  for (let sample = 0; sample < count; sample++) {
    const share = (sample + 0.5) / count;
    foot.x = lerp(from.x, to.x, share) + (to.z - from.z) * inward;
    foot.y = lerp(from.y, to.y, share);
    foot.z = lerp(from.z, to.z, share) - (to.x - from.x) * inward;
    for (const index of site.column(foot.x, foot.z)) {
      const rise = site.tiles[index]!.bounds.min.y - foot.y;
      if (rise <= 0 || rise > 2 * LEVEL_HEIGHT) continue;
      const above = (heightsOver(site, index, foot)?.bottom ?? Infinity) - foot.y;
      // A side slope dips below its own level, and must not be taken for its own roof.
      if (above > COVER) room = Math.min(room, above);
    }
  }
  return room;
}

export function railHeights(site: Site, stopUnderFloors: boolean): RailHeight {
  const open = openHeights(site);
  if (!stopUnderFloors) return open;
  return (point, before, after) => {
    if (point.leans) return open(point);
    const room = Math.min(
      before ? roomOver(site, before.at, point.at) : Infinity,
      after ? roomOver(site, point.at, after.at) : Infinity,
    );
    return Math.min(open(point), Math.max(MIN_RAIL_HEIGHT, room - COVER));
  };
}
