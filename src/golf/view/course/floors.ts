// The floors' meshes, which are the simulation's own collision triangles with colours added.
import { type BufferGeometry, Color, MathUtils, type Vector3 } from 'three/webgpu';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { ChannelOf } from '#golf/view/model/surfaces.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import type { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { geometryOf } from '#platform/model/primitives.ts';
import type { CompiledHole, Mesh } from '#sim/golf/course/compiled.ts';
import { type FloorSurface, SURFACES } from '#sim/golf/course/course.ts';
import { cellsOf } from '#sim/golf/course/placement.ts';
import { freeFormArt } from './art.ts';
import { gridKey } from './floor-finder.ts';
import { type CourseGround, partOfMesh } from './ground.ts';
import { type CoursePalette, WHITE } from './palette.ts';

function meshGeometry({ positions, normals, indices }: Mesh): BufferGeometry {
  return geometryOf(positions, [...indices], normals);
}

export function builderFor(model: GolfModelBuilder, surface: FloorSurface): MeshBuilder<ChannelOf<'felt'>> {
  return model[surface === 'green' ? 'felt' : surface];
}

export function feltChannelsOf({ hole, palette }: Pick<CourseContext, 'hole' | 'palette'>): {
  sculpted: number;
  unmown: number;
} {
  return { sculpted: hole.shapes ? 1 : 0, unmown: palette.concrete === undefined ? 0 : 1 };
}

/** Felt, sand and ice take their colour from their tunables. */
export function colourFor(palette: CoursePalette, surface: FloorSurface): number {
  if (surface === 'green') return palette.concrete ?? WHITE;
  return surface === 'rough' ? palette.rough : surface === 'water' ? palette.pool : WHITE;
}

/** How much lighter a point of the floor is on a knoll, or darker in a hollow. Ramps from level to level are left alone. */
function reliefOf({ tiles }: CompiledHole): (point: Vector3) => number {
  const bases = new Map<number, number[]>();
  for (const { bounds, position } of tiles) {
    if (bounds.max.y > position.y) continue;
    for (const [x, z] of cellsOf(bounds))
      bases.set(gridKey(x, z), [...(bases.get(gridKey(x, z)) ?? []), position.y]);
  }
  const baseUnder = (x: number, y: number, z: number): number | undefined =>
    bases
      .get(gridKey(Math.round(x), Math.round(z)))
      ?.reduce((a, b) => (Math.abs(b - y) < Math.abs(a - y) ? b : a));
  return ({ x, y, z }) => {
    // A point on a cell's side belongs to either neighbour.
    const base = baseUnder(x - 0.01, y, z - 0.01) ?? baseUnder(x + 0.01, y, z + 0.01) ?? y;
    return Math.abs(y - base) > 0.45
      ? 1
      : 1 + MathUtils.clamp(Math.cbrt(y - base) ** 2 * Math.sign(y - base) * 1.4, -0.45, 0.45);
  };
}

/** A slab's triangles that face down, and those of a loop's back that do not. */
function splitByLean(mesh: Mesh): [level: BufferGeometry, leaning: BufferGeometry] {
  const [level, leaning]: [number[], number[]] = [[], []];
  for (let first = 0; first < mesh.indices.length; first += 3)
    (mesh.normals[3 * mesh.indices[first]! + 1]! > -0.6 ? leaning : level).push(first);
  return [
    meshGeometry(leaning.length > 0 ? partOfMesh(mesh, level) : mesh),
    meshGeometry(partOfMesh(mesh, leaning)),
  ];
}

/** The same triangles that the ball rolls on, and the slab beneath them. */
export function* drawFloors(
  { model, hole, palette, floor }: CourseContext,
  { meshes }: CourseGround,
): BuildSteps {
  const relief: (point: Vector3, normal: Vector3) => number = hole.shapes
    ? freeFormArt().sculptedRelief(floor)
    : reliefOf(hole);
  const tint = new Color();
  for (const surface of SURFACES) {
    const plain = new Color(colourFor(palette, surface));
    const colour = (point: Vector3, normal: Vector3): Color =>
      tint.copy(plain).multiplyScalar(relief(point, normal));
    for (const part of hole.shapes ? freeFormArt().squaresOf(meshes[surface]) : [meshes[surface]]) {
      builderFor(model, surface).add(meshGeometry(part), {
        colour,
        channels: feltChannelsOf({ hole, palette }),
      });
      yield;
    }
  }
  const [level, leaning] = splitByLean(meshes.ceilings);
  // From the tee a loop is seen edge on, so its back is painted like a fairground ride's.
  model.paint.add(leaning, {
    colour: (_, { y }) =>
      Math.sin(10 * Math.acos(MathUtils.clamp(y, -1, 1))) > 0 ? palette.accent : palette.light,
  });
  for (const slab of [meshGeometry(meshes.skirts), level, meshGeometry(meshes.undersides)]) {
    model.wood.add(slab, {
      colour: palette.wood,
      uv: ({ x, y, z }) => [x + z, y + x - z],
    });
    yield;
  }
  // The dark of a cup is painted in, as no shadow map is fine enough for it.
  const [dark, pale] = [new Color(0x05070a), new Color(0x30363c)];
  const isRim = ({ x, y, z }: Vector3, inward: Vector3): boolean =>
    floor.heightNear(x - 0.003 * inward.x, z - 0.003 * inward.z, y, 0.004) !== undefined;
  model.stone.add(meshGeometry(meshes.liners), { colour: (at, normal) => (isRim(at, normal) ? pale : dark) });
}
