// The floors' meshes, which are the simulation's own collision triangles with colours added.
import { type BufferGeometry, Color, MathUtils, type Vector3 } from 'three/webgpu';
import type { ChannelOf } from '#golf/view/model/materials.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { geometryOf } from '#platform/model/primitives.ts';
import type { CompiledHole, Mesh } from '#sim/golf/course/compiled.ts';
import { type FloorSurface, SURFACES } from '#sim/golf/course/course.ts';
import { cellsOf } from '#sim/golf/course/placement.ts';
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
  const bases = new Map<string, number[]>();
  for (const { bounds, position } of tiles) {
    if (bounds.max.y > position.y) continue;
    for (const cell of cellsOf(bounds))
      bases.set(cell.join(), [...(bases.get(cell.join()) ?? []), position.y]);
  }
  const baseUnder = (x: number, y: number, z: number): number | undefined =>
    bases.get(`${Math.round(x)},${Math.round(z)}`)?.toSorted((a, b) => Math.abs(a - y) - Math.abs(b - y))[0];
  return ({ x, y, z }) => {
    // A point on a cell's side belongs to either neighbour.
    const base = baseUnder(x - 0.01, y, z - 0.01) ?? baseUnder(x + 0.01, y, z + 0.01) ?? y;
    return Math.abs(y - base) > 0.45
      ? 1
      : 1 + MathUtils.clamp(Math.cbrt(y - base) ** 2 * Math.sign(y - base) * 1.4, -0.45, 0.45);
  };
}

/** A slab's triangles that face down, and those of a loop's back that do not. */
function splitByLean({
  positions,
  normals,
  indices,
}: Mesh): [level: BufferGeometry, leaning: BufferGeometry] {
  const leans = (corner: number): boolean => normals[3 * indices[corner - (corner % 3)]! + 1]! > -0.6;
  const part = (leaning: boolean): BufferGeometry =>
    geometryOf(
      positions,
      [...indices].filter((_, corner) => leans(corner) === leaning),
      normals,
    );
  return [part(false), part(true)];
}

/** The same triangles that the ball rolls on, and the slab beneath them. */
export function drawFloors(model: GolfModelBuilder, hole: CompiledHole, palette: CoursePalette): void {
  const [relief, tint] = [reliefOf(hole), new Color()];
  for (const surface of SURFACES) {
    const colour = (point: Vector3): Color =>
      tint.set(colourFor(palette, surface)).multiplyScalar(relief(point));
    builderFor(model, surface).add(meshGeometry(hole.floors[surface]), { colour });
  }
  const [level, leaning] = splitByLean(hole.ceilings);
  // From the tee a loop is seen edge on, so its back is painted like a fairground ride's.
  model.paint.add(leaning, {
    colour: (_, { y }) =>
      Math.sin(10 * Math.acos(MathUtils.clamp(y, -1, 1))) > 0 ? palette.accent : palette.light,
  });
  for (const slab of [meshGeometry(hole.skirts), level, meshGeometry(hole.undersides)]) {
    model.wood.add(slab, {
      colour: palette.wood,
      uv: ({ x, y, z }) => [x + z, y + x - z],
    });
  }
  // The dark of a cup is painted in, as no shadow map is fine enough for it.
  const [dark, pale] = [new Color(0x05070a), new Color(0x30363c)];
  const { positions } = hole.liners;
  const rims = new Map<string, number>();
  const cell = (x: number, z: number): string => `${Math.round(x)} ${Math.round(z)}`;
  for (let i = 0; i < positions.length; i += 3) {
    const key = cell(positions[i]!, positions[i + 2]!);
    rims.set(key, Math.max(rims.get(key) ?? -Infinity, positions[i + 1]!));
  }
  model.stone.add(meshGeometry(hole.liners), {
    colour: ({ x, y, z }) => (y < rims.get(cell(x, z))! - 0.001 ? dark : pale),
  });
}
