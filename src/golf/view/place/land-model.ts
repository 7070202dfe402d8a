// The land's triangles, in square chunks that are culled and simplified one by one.
import { Vector3 } from 'three/webgpu';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { ModelData } from '#golf/view/model/model-data.ts';
import { geometryOf, gridIndices } from '#platform/model/primitives.ts';
import type { Terrain } from './terrain.ts';

const CHUNK_SQUARES = 32;
const MOTTLE = { mottle: 0.8 };

function chunkOf({ columns, rows, heights, land }: Terrain, west: number, north: number): ModelData {
  const [xs, zs] = [columns.lines, rows.lines];
  const east = Math.min(west + CHUNK_SQUARES, xs.length - 1);
  const south = Math.min(north + CHUNK_SQUARES, zs.length - 1);
  const height = (column: number, row: number): number => heights[row * xs.length + column]!;
  const [positions, normals, normal] = [[] as number[], [] as number[], new Vector3()];
  for (let row = south; row >= north; row--) {
    const [before, after] = [Math.max(row - 1, 0), Math.min(row + 1, zs.length - 1)];
    for (let column = west; column <= east; column++) {
      const [left, right] = [Math.max(column - 1, 0), Math.min(column + 1, xs.length - 1)];
      normal.x = (height(left, row) - height(right, row)) / (xs[right]! - xs[left]!);
      normal.z = (height(column, before) - height(column, after)) / (zs[after]! - zs[before]!);
      normal.setY(1).normalize().toArray(normals, normals.length);
      positions.push(xs[column]!, height(column, row), zs[row]!);
    }
  }
  const model = new GolfModelBuilder();
  model.land.add(geometryOf(positions, gridIndices(south - north + 1, east - west + 1), normals), {
    colour: ({ x, y, z }, up) => land.colour(x, z, y, Math.hypot(up.x, up.z) / up.y),
    channels: MOTTLE,
  });
  return model.build(false);
}

export function* landChunks(terrain: Terrain): Generator<ModelData> {
  for (let north = 0; north < terrain.rows.lines.length - 1; north += CHUNK_SQUARES)
    for (let west = 0; west < terrain.columns.lines.length - 1; west += CHUNK_SQUARES)
      yield chunkOf(terrain, west, north);
}
