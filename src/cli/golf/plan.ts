import { addScaled, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, Mesh, PlacedTile } from '#sim/golf/course/compiled.ts';
import { type FloorSurface, SURFACES } from '#sim/golf/course/course.ts';
import { trianglesOf } from '#sim/golf/course/geometry/mesh.ts';
import { placedCorners, posedCorners, prismFaces } from '#sim/golf/course/geometry/solids.ts';
import { toWorld } from '#sim/golf/course/placement.ts';
import { createPose } from '#sim/golf/course/pose.ts';
import { CUP_RADIUS } from '#sim/golf/dimensions.ts';
import { type HoleState, moverPose } from '#sim/golf/rules/state.ts';
import { SVG_INK, SVG_SCALE, svgCircle, svgElement, svgPathData, svgText } from './svg.ts';

/** Hue and saturation. Lightness shows height. */
const TINTS: Record<FloorSurface, string> = {
  green: '112,42%',
  rough: '85,45%',
  sand: '42,70%',
  ice: '190,55%',
  water: '212,75%',
};
const SHADES = 24;

/** A piece of the drawing, and the height by which pieces cover each other. */
type Layer = readonly [height: number, svg: string];

function floorLayers(mesh: Mesh, surface: FloorSurface, { bounds }: CompiledHole): Layer[] {
  const span = Math.max(0.5, bounds.max.y - bounds.min.y);
  const bands = new Map<number, string[]>();
  for (const corners of trianglesOf(mesh)) {
    const height = corners.reduce((sum, { y }) => sum + y / 3, 0);
    const band = Math.round(((height - bounds.min.y) / span) * SHADES);
    if (!bands.has(band)) bands.set(band, []);
    bands.get(band)!.push(svgPathData(corners, true));
  }
  return [...bands].map(([band, triangles]) => {
    const fill = `hsl(${TINTS[surface]},${Math.round((surface === 'green' || surface === 'rough' ? 42 : 60) + band * 1.3)}%)`;
    const path = svgElement('path', { d: triangles.join(''), fill, stroke: fill, 'stroke-width': 0.6 });
    return [bounds.min.y + (band / SHADES) * span, path];
  });
}

function railLayers({ rails }: CompiledHole): Layer[] {
  return rails.flatMap(({ points, closed }) =>
    points.slice(closed ? 0 : 1).map((b, index): Layer => {
      const a = points.at(closed ? index - 1 : index)!;
      const d = svgPathData([a.inner, a.outer, b.outer, b.inner], true);
      return [
        Math.max(a.inner.y, b.inner.y) + 0.1,
        svgElement('path', { d, fill: '#9a6738', stroke: '#9a6738' }),
      ];
    }),
  );
}

/** A solid from above is its bottom, its top and the sides between. What is overhead is drawn faintly. */
function solidLayer(corners: Vec3[], floor: number, fill: string): Layer {
  const faces = prismFaces(corners)
    .slice(1)
    .map((face) => svgElement('path', { d: svgPathData(face, true) }));
  const opacity = corners.every(({ y }) => y > floor + 0.1) ? 0.3 : 1;
  return [floor + 0.12, svgElement('g', { fill, stroke: fill, opacity }, ...faces)];
}

function caption({ kind, position, bounds, piece }: PlacedTile): string {
  const heights = [...new Set([bounds.min.y, bounds.max.y])].map((y) => y.toFixed(2)).join(' to ');
  const [x, y] = [position.x * SVG_SCALE, position.z * SVG_SCALE];
  // Pieces may stand close together, so each gets only its name.
  if (piece) return svgText(x, y - 14, kind);
  return svgText(x, y + 40, `${heights} m`) + (kind === 'floor' ? '' : svgText(x, y - 32, kind));
}

/** Of tiles in one column, only the highest can be seen. */
function topmost(tiles: readonly PlacedTile[]): PlacedTile[] {
  const rising = tiles.toSorted((a, b) => a.position.y - b.position.y);
  return [...new Map(rising.map((tile) => [`${tile.position.x} ${tile.position.z}`, tile])).values()];
}

function marks(hole: CompiledHole): string[] {
  const dashed = { fill: 'none', stroke: SVG_INK, 'stroke-dasharray': '4 4' };
  return [
    ...hole.wires.map(({ sensor, tile }) =>
      svgElement('path', {
        d: svgPathData([hole.sensors[sensor]!.position, hole.tiles[tile]!.position], false),
        ...dashed,
      }),
    ),
    ...hole.tiles.flatMap((tile) => {
      const path = tile.piece?.path?.map((point) => toWorld(tile, point));
      return path ? svgElement('path', { d: svgPathData(path, false), ...dashed, stroke: '#fff' }) : [];
    }),
    ...hole.sensors.map(({ position, radius }) =>
      svgCircle(position, radius, { fill: '#ffd34d', opacity: 0.8 }),
    ),
    ...hole.fields.map(({ force, position, direction, size }) => {
      if (force.type === 'magnet') return svgCircle(position, size.x / 2, dashed);
      const wing = (side: number): Vec3 =>
        addScaled(vec3(), position, vec3(direction.z, 0, -direction.x), side);
      const d = svgPathData([wing(0.15), addScaled(vec3(), position, direction, 0.2), wing(-0.15)], false);
      return svgElement('path', { d, fill: 'none', stroke: '#fff', 'stroke-width': 5 });
    }),
    ...hole.cups.map(({ position, radius = CUP_RADIUS }) =>
      svgCircle(position, radius, { fill: SVG_INK, stroke: '#fff' }),
    ),
    svgCircle(hole.tee, 0.04, { fill: '#fff', stroke: SVG_INK }),
  ];
}

/** A hole from above, with its movers as they are in `state`. */
export function drawPlan(hole: CompiledHole, state: HoleState): string {
  const floorOf = (tile: number): number => hole.tiles[tile]!.position.y;
  const layers = [
    ...SURFACES.flatMap((surface) => floorLayers(hole.floors[surface], surface, hole)),
    ...railLayers(hole),
    ...hole.solids.map((solid) => solidLayer(placedCorners(solid), floorOf(solid.tile), '#6d7880')),
    ...hole.movers.flatMap((mover, index) => {
      const pose = moverPose(createPose(), mover, state.movers[index]!);
      return mover.solids.map((solid) =>
        solidLayer(posedCorners(solid, pose), floorOf(mover.tile), solid.surface ? '#e9b98a' : '#e8553f'),
      );
    }),
  ];
  return [
    ...layers.toSorted(([a], [b]) => a - b).map(([, svg]) => svg),
    ...marks(hole),
    svgElement(
      'g',
      { 'font-size': 10, 'text-anchor': 'middle', fill: SVG_INK },
      ...topmost(hole.tiles).map(caption),
    ),
  ].join('\n');
}
