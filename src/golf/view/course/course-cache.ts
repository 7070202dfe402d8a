// Models a hole in parts, so that an edit has only those modelled again whose geometry it changed.
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { ModelData } from '#golf/view/model/model-data.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import { completed } from '#platform/model/build-steps.ts';
import type { Pair } from '#platform/model/transform.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, Mesh } from '#sim/golf/course/compiled.ts';
import { SURFACES } from '#sim/golf/course/course.ts';
import { cornerRange } from '#sim/golf/course/geometry/mesh.ts';
import { freeFormArt } from './art.ts';
import { drawSurfaceDetail } from './borders.ts';
import { drawGround, drawPiece } from './course-model.ts';
import { FloorFinder, gridKey } from './floor-finder.ts';
import {
  emptyShare,
  GROUND_MESHES,
  type GroundShare,
  groundMeshesOf,
  groundOf,
  railPointAt,
  stretchesOf,
} from './ground.ts';
import type { CoursePalette } from './palette.ts';
import { type Foundation, type Support, supportsOf } from './supports.ts';

const SQUARE = 1;
/** A floor's light, borders and shade depend on the floors within this many metres. */
const REACH = 0.6;

interface Square extends GroundShare {
  readonly supports: Support[];
  /** Of all that it draws. */
  hash: number;
}

type Draw = (course: CourseContext) => void;

/** To a tenth of a millimetre. Hashes are summed, so that the order of a mesh's triangles does not matter. */
function mixed(hash: number, metres: number): number {
  const next = Math.imul(hash ^ Math.round(metres * 1e4), 0x9e3779b1);
  return next ^ (next >>> 15);
}

function mixedRange(hash: number, range: Pair): number {
  return mixed(mixed(hash, range[0]), range[1]);
}

function hashOf(points: readonly Readonly<Vec3>[], seed = 1): number {
  return points.reduce((hash, { x, y, z }) => mixed(mixed(mixed(hash, x), y), z), seed);
}

function cellOf(metres: number): number {
  // The borders lie between the grid's cells.
  return Math.floor((metres + 0.5) / SQUARE);
}

function keysOver(
  [west, east]: readonly number[],
  [north, south]: readonly number[],
  reach: number,
): number[] {
  const keys: number[] = [];
  for (let column = cellOf(west! - reach); column <= cellOf(east! + reach); column++)
    for (let row = cellOf(north! - reach); row <= cellOf(south! + reach); row++)
      keys.push(gridKey(column, row));
  return keys;
}

/** A hole's ground, cut into squares. */
class Squares {
  readonly all = new Map<number, Square>();
  /** For each square, a hash of the floors in and about it. */
  readonly floors = new Map<number, number>();

  constructor(hole: CompiledHole, supports: readonly Support[]) {
    const meshes = groundMeshesOf(hole);
    for (const [number, name] of GROUND_MESHES.entries()) this.#addTriangles(meshes[name], number);
    for (const [number, surface] of SURFACES.entries()) {
      const { positions } = meshes[surface];
      for (let at = 0; at < positions.length; at += 3) {
        const point = vec3(positions[at], positions[at + 1], positions[at + 2]);
        this.#noteFloor([point.x, point.x], [point.z, point.z], hashOf([point], number + 1));
      }
    }
    for (const rail of hole.rails) {
      for (const stretch of stretchesOf(rail, ({ inner }) => this.#at(inner.x, inner.z))) {
        stretch.owner.rails.push(stretch);
        for (let index = stretch.from - 1; index <= stretch.to + 1; index++) {
          const point = railPointAt(rail, index);
          if (point) stretch.owner.hash += hashOf([point.inner, point.outer], mixed(1, point.height));
        }
      }
    }
    for (const support of supports) {
      const square = this.#at(support.ends[0]!.x, support.ends[0]!.z);
      square.supports.push(support);
      square.hash += hashOf(support.ends);
    }
  }

  #addTriangles(mesh: Mesh, number: number): void {
    const isSlab = ['ceilings', 'undersides'].includes(GROUND_MESHES[number]!);
    for (let first = 0; first < mesh.indices.length; first += 3) {
      const across = cornerRange(mesh, first, 0);
      const down = cornerRange(mesh, first, 2);
      const square = this.#at((across[0] + across[1]) / 2, (down[0] + down[1]) / 2);
      square.triangles[number]!.push(first);
      // A far-off edit can flip the diagonal of any small rectangle, and that changes neither its corners nor its look.
      let hash = mixedRange(mixedRange(isSlab ? -1 : number + 1, across), down);
      if (Math.max(across[1] - across[0], down[1] - down[0]) > REACH) {
        hash = mixedRange(hash, cornerRange(mesh, first, 1));
        if (number < SURFACES.length) this.#noteFloor(across, down, hash);
      }
      square.hash += hash;
    }
  }

  #noteFloor(across: readonly number[], down: readonly number[], hash: number): void {
    for (const key of keysOver(across, down, REACH)) this.floors.set(key, (this.floors.get(key) ?? 0) + hash);
  }

  #at(x: number, z: number): Square {
    const key = gridKey(cellOf(x), cellOf(z));
    return this.all.get(key) ?? this.all.set(key, { ...emptyShare(), supports: [], hash: 0 }).get(key)!;
  }
}

/** Each part of a hole, with a key that changes whenever its picture would. */
function* partsOf(source: Omit<CourseContext, 'model'>, foundation?: Foundation): Generator<[string, Draw]> {
  const { hole } = source;
  const squares = new Squares(hole, foundation ? completed(supportsOf(source, foundation)) : []);
  for (const [key, square] of squares.all) {
    const draw: Draw = (course) => {
      const ground = groundOf(groundMeshesOf(hole), [square]);
      completed(drawGround(course, ground));
      completed(drawSurfaceDetail(course, ground));
      for (const support of square.supports) support.draw(course.model);
    };
    yield [`${key} ${square.hash} ${squares.floors.get(key)} ${!hole.shapes}`, draw];
  }
  for (const tunnel of hole.tunnels) {
    const key = hashOf(tunnel.sections.flatMap(({ left, right }) => [left, right]));
    yield [`tunnel ${key}`, (course) => freeFormArt().drawTunnel(course, tunnel)];
  }
  for (const [index, tile] of hole.tiles.entries()) {
    const { min, max } = tile.bounds;
    const under = keysOver([min.x, max.x], [min.z, max.z], 0).map((key) => squares.floors.get(key));
    // Its place in the list changes when another piece is removed.
    const key = JSON.stringify([{ ...tile, piece: { ...tile.piece, index: 0 } }, under, !hole.shapes]);
    yield [key, (course) => drawPiece(course, index)];
  }
}

/** It draws no wires and no coins. A hole with shapes needs its art loaded first. */
export class CourseCache {
  readonly #builderFor: (hole: CompiledHole) => GolfModelBuilder;
  #models = new Map<string, ModelData>();

  /** A kept part still moves by the hole that it was modelled for, so each builder must run its own hole's movers. */
  constructor(builderFor = (_: CompiledHole): GolfModelBuilder => new GolfModelBuilder()) {
    this.#builderFor = builderFor;
  }

  /** A part that has not changed since the last call is the same object. */
  modelsOf(hole: CompiledHole, palette: CoursePalette, foundation?: Foundation): ModelData[] {
    const source = { hole, palette, floor: new FloorFinder(hole) };
    const known = this.#models;
    this.#models = new Map();
    for (const [key, draw] of partsOf(source, foundation)) {
      if (known.has(key)) {
        this.#models.set(key, known.get(key)!);
        continue;
      }
      const model = this.#builderFor(hole);
      draw({ ...source, model });
      this.#models.set(key, model.build(true));
    }
    return [...this.#models.values()];
  }

  /** After a change of palette or foundation. */
  clear(): void {
    this.#models.clear();
  }
}
