// The rims of sand, ice, rough and water, and the blades in the rough. Both are found from the floors' triangles.
import { Vector3 } from 'three/webgpu';
import { grass } from '#golf/view/scenery/plants.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import type { Channels } from '#shaders/channels.ts';
import type { CompiledHole, Mesh } from '#sim/golf/course/compiled.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';
import type { FloorFinder } from './floor-finder.ts';
import { areaOfFaces, floorFacesOf, gridOver } from './grid-points.ts';
import type { CourseGround } from './ground.ts';
import { MASONRY, SHADE, SHALLOWS } from './palette.ts';
import { thinned } from './thin.ts';

/** Metres in from the edge, from and to; its colour; and its channels at a share of the way in. */
type Band = readonly [
  material: 'decal' | 'foam' | 'stone',
  from: number,
  to: number,
  colour: number,
  channels: (share: number) => Channels<string>,
];

function fading(opacity: number): Band[4] {
  return (share) => ({ coverage: 1 - share, opacity });
}

/** What makes a surface look sunk into the felt, or grown over it, where it ends. */
const BORDERS: Readonly<Partial<Record<FloorSurface, readonly Band[]>>> = {
  sand: [['decal', 0, 0.13, 0x5a3a14, fading(0.55)]],
  ice: [['decal', 0, 0.16, 0xf4fbff, fading(0.9)]],
  rough: [['decal', 0, 0.08, SHADE, fading(0.3)]],
  water: [
    ['stone', -0.025, 0.03, 0xe6dcc6, () => MASONRY],
    ['foam', 0.03, 0.3, SHALLOWS, (share) => ({ offshore: 0.06 + 0.94 * share })],
  ],
};
const TUFT_SPACING = 1 / 6;
const MAX_TUFTS = 900;
/** Past this many tiles, a hole's rough goes without blades. */
const MAX_TUFTED_TILES = 150;
const STEP = 100;

const tuftSpacings = new WeakMap<CompiledHole, number>();

/** Toward the surface, from an edge that has it on its left. */
function inwardOf(from: Vector3, to: Vector3): Vector3 {
  return new Vector3(to.z - from.z, 0, from.x - to.x).normalize();
}

function isOn(floor: FloorFinder, surface: FloorSurface, at: Vector3, way: Vector3, metres: number): boolean {
  const height = floor.heightNear(
    at.x + way.x * metres,
    at.z + way.z * metres,
    at.y,
    0.02 + Math.abs(metres),
  );
  return height !== undefined && floor.surface === surface;
}

/** The lines along which a mesh's surface ends, each with the surface on its left. A closed one repeats its start. */
function bordersOf(
  { positions, indices }: Mesh,
  surface: FloorSurface,
  { floor, hole }: CourseContext,
): Vector3[][] {
  const after = (corner: number): number => indices[corner % 3 === 2 ? corner - 2 : corner + 1]!;
  const sides = new Set(Array.from(indices, (from, corner) => from * positions.length + after(corner)));
  const keyOf = ({ x, y, z }: Vector3): string => [x, y, z].map((n) => Math.round(n * 2000)).join();
  const onward = new Map<string, [from: Vector3, to: Vector3]>();
  indices.forEach((start, corner) => {
    if (sides.has(after(corner) * positions.length + start)) return;
    const from = new Vector3().fromArray(positions, 3 * start);
    const to = new Vector3().fromArray(positions, 3 * after(corner));
    const middle = from.clone().lerp(to, 0.5);
    if (hole.cups.some(({ position }) => middle.distanceTo(position) < 0.06)) return;
    if (!isOn(floor, surface, middle, inwardOf(from, to), -0.004)) onward.set(keyOf(from), [from, to]);
  });
  const ends = new Set([...onward.values()].map(([, to]) => keyOf(to)));
  const lines: Vector3[][] = [];
  for (const start of [...[...onward.keys()].filter((key) => !ends.has(key)), ...onward.keys()]) {
    const line: Vector3[] = [];
    for (let key = start, edge = onward.get(key); edge; key = keyOf(edge[1]), edge = onward.get(key)) {
      onward.delete(key);
      line.push(...edge.slice(Math.min(line.length, 1)));
    }
    if (line.length > 1) lines.push(thinned(line, (point) => [point], 0.3));
  }
  return lines;
}

function drawBorder({ model, floor }: CourseContext, surface: FloorSurface, line: readonly Vector3[]): void {
  const closed = line[0]!.distanceTo(line.at(-1)!) < 1e-3;
  const sides = line.slice(1).map((to, i) => inwardOf(line[i]!, to));
  const mitres = line.map((_, i) => {
    const [before, after] = [
      sides[i - 1] ?? sides.at(closed ? -1 : 0)!,
      sides[i] ?? sides.at(closed ? 0 : -1)!,
    ];
    return before
      .clone()
      .add(after)
      .divideScalar(Math.max(0.6, 1 + before.dot(after)));
  });
  const shares = line.every(({ y }) => y === line[0]!.y) ? [0, 1] : [0, 0.33, 0.67, 1];
  for (const [material, from, to, colour, channels] of BORDERS[surface]!) {
    const rows = line.map((point, i) => {
      // A band narrows where it would pass the middle of a small patch.
      let reach = to;
      while (reach > 0.04 && !isOn(floor, surface, point, mitres[i]!, 1.6 * reach)) reach *= 0.75;
      return shares.toReversed().map((share) => {
        const inset = from + share * (Math.max(reach, from) - from);
        const at = point.clone().addScaledVector(mitres[i]!, inset);
        at.y = floor.heightNear(at.x, at.z, at.y, 0.02 + Math.abs(inset)) ?? at.y;
        at.y += material === 'stone' ? 0.003 : 0.001;
        return { at, colour, channels: channels(share) };
      });
    });
    model[material].loft(rows);
  }
}

function* drawTufts({ model, hole, floor, palette }: CourseContext, rough: Mesh): BuildSteps {
  // It is the whole hole's, whatever part of it is being drawn.
  const spacing =
    tuftSpacings.get(hole) ??
    Math.max(TUFT_SPACING, Math.sqrt(areaOfFaces(floorFacesOf(hole.floors.rough)) / MAX_TUFTS));
  tuftSpacings.set(hole, spacing);
  for (const [i, at] of floorFacesOf(rough)
    .flatMap((face) => gridOver(face, spacing))
    .entries()) {
    const angle = 97 * at.x + 61 * at.z * at.x + 43 * at.z;
    at.add({ x: 0.4 * spacing * Math.sin(angle), y: 0, z: 0.4 * spacing * Math.sin(1.7 * angle) });
    const y = floor.heightNear(at.x, at.z, at.y, spacing);
    if (y === undefined || floor.surface !== 'rough') continue;
    if (hole.cups.every(({ position }) => at.distanceTo(position) > 0.12))
      grass(model.foliage, [at.x, y, at.z], 0.034, [palette.rough, 0x8fcf6a], 2.2);
    if (i % STEP === 0) yield;
  }
}

export function* drawSurfaceDetail(course: CourseContext, { meshes }: CourseGround): BuildSteps {
  for (const surface of Object.keys(BORDERS) as FloorSurface[]) {
    for (const line of bordersOf(meshes[surface], surface, course)) yield drawBorder(course, surface, line);
  }
  if (course.hole.tiles.length <= MAX_TUFTED_TILES) yield* drawTufts(course, meshes.rough);
}
