// Builds a hole's floors, with the slab under them and the rails around them.
import type { Bounds, CompiledHole, Ground, PlacedTile } from '#sim/golf/course/compiled.ts';
import { shapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import { type Site, siteOf } from '#sim/golf/course/site.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { edgeLoops, railRuns } from './edges.ts';
import { GroundBuilder, layTiles } from './ground-builder.ts';
import { type RailHeight, railHeights } from './rail-heights.ts';
import { railOf } from './rails.ts';

/** How far a tile's ground may reach beyond its bounds: down to a drain's bottom, and up to a loop's top. */
const REACH_BELOW = LEVEL_HEIGHT;
const REACH_ABOVE = 4 * LEVEL_HEIGHT;

/** Rails' heights depend on the whole hole, so they are prepared once for all its patches. */
const heightsByHole = new WeakMap<object, RailHeight>();

function tilesTouching(site: Site, { min, max }: Bounds): number[] {
  const found = new Set<number>();
  for (let x = Math.ceil(min.x - 0.5); x <= max.x + 0.5; x++)
    for (let z = Math.ceil(min.z - 0.5); z <= max.z + 0.5; z++)
      for (const index of site.column(x, z)) found.add(index);
  const isAtHeight = ({ bounds }: PlacedTile): boolean =>
    bounds.min.y - REACH_BELOW <= max.y && bounds.max.y + REACH_ABOVE >= min.y;
  return [...found].filter((index) => isAtHeight(site.tiles[index]!)).sort((a, b) => a - b);
}

/**
 * Lays the tiles' floors, joins the edges that meet, and gives the others a skirt and a rail. With a `box` it lays
 * only the tiles that touch it, so the result is the hole's own inside the box, and has rails of its own outside.
 * A hole with shapes always gives its whole ground.
 */
export function groundWithin(hole: Pick<CompiledHole, 'tiles' | 'rules' | 'shapes'>, box?: Bounds): Ground {
  if (hole.shapes) return shapeCompiler().shapedGround(hole);
  const site = siteOf(hole.tiles);
  const builder = new GroundBuilder();
  const tiles = (box ? tilesTouching(site, box) : [...site.tiles.keys()]).map((index) => ({
    index,
    isOverhead: site.under(index).length > 0,
  }));
  const edges = layTiles(builder, site, tiles).flat();
  const outer = edges.filter(({ twin }) => !twin);
  const skirtTriangles = outer.reduce((sum, { points }) => sum + 2 * (points.length - 1), 0);
  builder.skirts.reserve(3 * skirtTriangles, skirtTriangles);
  for (const { points } of outer) builder.addSkirt(points);
  const heightAt = heightsByHole.get(hole) ?? railHeights(site, hole.rules.railsStopUnderFloors);
  heightsByHole.set(hole, heightAt);
  return {
    ...builder.meshes(),
    rails: railRuns(edges).map((run) => railOf(run, heightAt)),
    tunnels: [],
    outlines: edgeLoops(edges),
  };
}
