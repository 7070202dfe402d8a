// The rail or wall nearest a point, with the normal of the curve that its facets stand for.
import { clamp, lerp } from '#sim/core/scalar.ts';
import { normalize, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Rail, RailPoint } from './compiled.ts';
import { PlanGrid } from './geometry/plan-grid.ts';

/** No rail farther than this is found. */
const REACH = 0.25;

export interface RailHit {
  readonly rail: Rail;
  /** The facet runs from this point of the rail to the next. */
  readonly index: number;
  /** The nearest point on the foot of its face, and how far that is, seen from above. */
  readonly foot: Vec3;
  readonly distance: number;
  /** Level, and toward the point. At a sharp corner or an end, it points straight from there. */
  readonly normal: Vec3;
}

interface Facet {
  readonly rail: Rail;
  readonly index: number;
  readonly from: RailPoint;
  readonly to: RailPoint;
  /** A wall is hit on its back too. */
  readonly side: 'inner' | 'outer';
}

const grids = new WeakMap<readonly Rail[], PlanGrid<Facet>>();

function gridOf(rails: readonly Rail[]): PlanGrid<Facet> {
  if (grids.has(rails)) return grids.get(rails)!;
  const grid = new PlanGrid<Facet>(REACH);
  for (const rail of rails) {
    const { points, closed, wall } = rail;
    for (let index = 0; index < points.length - (closed ? 0 : 1); index++) {
      const [from, to] = [points[index]!, points[(index + 1) % points.length]!];
      for (const side of wall === undefined ? (['inner'] as const) : (['inner', 'outer'] as const))
        grid.addLine(
          { rail, index, from, to, side },
          from[side].x,
          from[side].z,
          to[side].x,
          to[side].z,
          REACH,
        );
    }
  }
  grids.set(rails, grid);
  return grid;
}

function normalOf({ from: { curve }, side }: Facet, share: number, away: Vec3): Vec3 {
  normalize(away, away);
  if (!curve) return away;
  const way = side === 'inner' ? 1 : -1;
  const [start, end] = curve;
  const normal = vec3(way * lerp(start.x, end.x, share), 0, way * lerp(start.z, end.z, share));
  normalize(normal, normal);
  // Facets turn by a few degrees, so a point farther round than that is past a corner.
  return normal.x * away.x + normal.z * away.z > 0.995 ? normal : away;
}

/** Among the rails within 0.25 m that reach the point's height. */
export function nearestRail(
  { rails }: { readonly rails: readonly Rail[] },
  { x, y, z }: Readonly<Vec3>,
): RailHit | undefined {
  let [best, bestShare, bestSquare] = [undefined as Facet | undefined, 0, REACH * REACH];
  for (const facet of gridOf(rails).at(x, z)) {
    const a = facet.from[facet.side];
    const b = facet.to[facet.side];
    const dx = b.x - a.x;
    const dz = b.z - a.z;
    const share = clamp(((x - a.x) * dx + (z - a.z) * dz) / (dx * dx + dz * dz || 1), 0, 1);
    const east = x - a.x - share * dx;
    const south = z - a.z - share * dz;
    const rise = y - lerp(a.y, b.y, share);
    if (east * east + south * south >= bestSquare || rise < -0.02 || rise > facet.from.height) continue;
    [best, bestShare, bestSquare] = [facet, share, east * east + south * south];
  }
  if (!best) return undefined;
  const [a, b] = [best.from[best.side], best.to[best.side]];
  const foot = vec3(lerp(a.x, b.x, bestShare), lerp(a.y, b.y, bestShare), lerp(a.z, b.z, bestShare));
  const normal = normalOf(best, bestShare, vec3(x - foot.x, 0, z - foot.z));
  return { rail: best.rail, index: best.index, foot, distance: Math.sqrt(bestSquare), normal };
}
