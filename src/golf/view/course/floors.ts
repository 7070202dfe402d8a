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
import { gridKey } from './floor-finder.ts';
import { type CourseGround, partOfMesh } from './ground.ts';
import { type CoursePalette, WHITE } from './palette.ts';

function meshGeometry({ positions, normals, indices }: Mesh): BufferGeometry {
  return geometryOf(positions, [...indices], normals);
}

export function builderFor(model: GolfModelBuilder, surface: FloorSurface): MeshBuilder<ChannelOf<'felt'>> {
  return model[surface === 'green' ? 'felt' : surface];
}

/** Felt, sand and ice take their colour from their tunables. */
export function colourFor(palette: CoursePalette, surface: FloorSurface): number {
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
export function* drawFloors({ model, hole, palette }: CourseContext, { meshes }: CourseGround): BuildSteps {
  const [relief, tint] = [reliefOf(hole), new Color()];
  for (const surface of SURFACES) {
    const plain = new Color(colourFor(palette, surface));
    const colour = (point: Vector3): Color => tint.copy(plain).multiplyScalar(relief(point));
    builderFor(model, surface).add(meshGeometry(meshes[surface]), { colour });
    yield;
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
  const { positions } = meshes.liners;
  const rims = new Map<number, number>();
  const cell = (x: number, z: number): number => gridKey(Math.round(x), Math.round(z));
  for (let i = 0; i < positions.length; i += 3) {
    const key = cell(positions[i]!, positions[i + 2]!);
    rims.set(key, Math.max(rims.get(key) ?? -Infinity, positions[i + 1]!));
  }
  model.stone.add(meshGeometry(meshes.liners), {
    colour: ({ x, y, z }) => (y < rims.get(cell(x, z))! - 0.001 ? dark : pale),
  });
}
