import { length, normalize, type Vec3 } from '#sim/core/vec3.ts';
import { boundsOf } from '#sim/golf/course/bounds.ts';
import type { Bounds, Ground, Mesh, Rail } from '#sim/golf/course/compiled.ts';
import { type FloorSurface, SURFACES } from '#sim/golf/course/course.ts';
import { cornerRange, meshWithin, triangleOf } from '#sim/golf/course/geometry/mesh.ts';
import { railMesh } from '#sim/golf/course/geometry/rails.ts';
import { areaNormal } from '#sim/golf/course/geometry/shape.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { SharedMesh } from '#sim/physics/shared-mesh.ts';
import { cellIndex, cellKeys, cellRange, squareKey } from './cells.ts';
import { mergeMeshes } from './colliders.ts';
import { type RailLine, railLinesOf } from './rail-lines.ts';

/** Triangles are first sorted into blocks of 4 by 4 cells. */
const BLOCK_SHIFT = 2;
/** Rapier takes a ball over any steeper floor, which is more of a wall. This is about 45°. */
const MIN_RELIEF_NORMAL_Y = 0.7;
const NO_FACES: readonly CollisionFace[] = [];

export interface CollisionFace extends Bounds {
  readonly a: Vec3;
  readonly b: Vec3;
  readonly c: Vec3;
  readonly normal: Vec3;
  readonly part: 'floor' | 'liner' | 'slab' | 'rail';
  readonly surface: FloorSurface;
  /** The exact surface that it stands for, or -1. */
  readonly relief: number;
}

/** What a ball on a relief can meet over one cell. */
export interface ReliefCell {
  readonly floors: readonly CollisionFace[];
  /** Whether they belong to more than one relief. */
  readonly isMixed: boolean;
  readonly rails: readonly RailLine[];
  /** The faces that neither of those stands for. */
  readonly others: readonly CollisionFace[];
}

interface Layer extends Pick<CollisionFace, 'part' | 'surface'> {
  readonly mesh: Mesh;
  /** For each block, where its triangles start in the mesh's indices. */
  readonly blocks: Map<number, number[]>;
  readonly faces: Map<number, CollisionFace>;
}

/** Floor and rails are one mesh each, as seams between colliders trip the ball. */
interface GroundShapes {
  readonly floor: SharedMesh | undefined;
  readonly rails: SharedMesh | undefined;
}

function blocksOf(mesh: Mesh): Map<number, number[]> {
  const blocks = new Map<number, number[]>();
  for (let at = 0; at < mesh.indices.length; at += 3) {
    const [west, east] = cellRange(...cornerRange(mesh, at, 0));
    const [north, south] = cellRange(...cornerRange(mesh, at, 2));
    for (let x = west >> BLOCK_SHIFT; x <= east >> BLOCK_SHIFT; x++) {
      for (let z = north >> BLOCK_SHIFT; z <= south >> BLOCK_SHIFT; z++) {
        const block = blocks.get(squareKey(x, z));
        if (block) block.push(at);
        else blocks.set(squareKey(x, z), [at]);
      }
    }
  }
  return blocks;
}

function faceOf({ mesh, part, surface, faces }: Layer, at: number): CollisionFace | undefined {
  if (faces.has(at)) return faces.get(at);
  const [a, b, c] = triangleOf(mesh, at);
  const normal = areaNormal(a, b, c);
  if (length(normal) === 0) return undefined;
  const { min, max } = boundsOf([a, b, c]);
  normalize(normal, normal);
  const relief = normal.y < MIN_RELIEF_NORMAL_Y ? -1 : (mesh.reliefs?.[at / 3] ?? -1);
  faces.set(at, { min, max, a, b, c, normal, part, surface, relief });
  return faces.get(at);
}

function reaches(mesh: Mesh, at: number, axis: 0 | 2, cell: number): boolean {
  const [first, last] = cellRange(...cornerRange(mesh, at, axis));
  return cell >= first && cell <= last;
}

function linesByCell(rails: readonly Rail[]): Map<number, RailLine[]> {
  const cells = new Map<number, RailLine[]>();
  for (const line of rails.flatMap(railLinesOf)) {
    for (const key of cellKeys(boundsOf([line.from, line.to]))) {
      if (!cells.has(key)) cells.set(key, []);
      cells.get(key)!.push(line);
    }
  }
  return cells;
}

/** The fixed ground of a hole, or of a part of one. Faces and Rapier's shapes are made when a ball first needs them. */
export class GroundPatch {
  readonly #layers: readonly Layer[];
  readonly #cells = new Map<number, readonly CollisionFace[]>();
  readonly #rails: readonly Rail[];
  readonly #reliefCells = new Map<number, ReliefCell>();
  #lines: Map<number, RailLine[]> | undefined;
  #shapes: GroundShapes | undefined;

  /** With a `box`, it keeps only the triangles that touch it. */
  constructor(ground: Ground, box?: Bounds) {
    const layer = (whole: Mesh, part: Layer['part'], surface: FloorSurface = 'green'): Layer => {
      const mesh = box ? meshWithin(whole, box) : whole;
      return { mesh, part, surface, blocks: blocksOf(mesh), faces: new Map() };
    };
    this.#rails = ground.rails;
    // This order settles ties between contacts, so it is part of the rules.
    this.#layers = [
      ...SURFACES.map((surface) => layer(ground.floors[surface], 'floor', surface)),
      layer(ground.liners, 'liner'),
      layer(ground.skirts, 'slab'),
      layer(ground.ceilings, 'slab'),
      ...ground.tunnels.map(({ mesh }) => layer(mesh, 'slab')),
      layer(railMesh(ground.rails), 'rail'),
    ];
  }

  /** The faces that a ball can meet from anywhere over the cell that holds a point. */
  facesAt(position: Readonly<Vec3>): readonly CollisionFace[] {
    const x = cellIndex(position.x);
    const z = cellIndex(position.z);
    return this.#cells.get(squareKey(x, z)) ?? this.#fill(x, z);
  }

  reliefCellAt(position: Readonly<Vec3>): ReliefCell {
    const key = squareKey(cellIndex(position.x), cellIndex(position.z));
    return this.#reliefCells.get(key) ?? this.#sort(key, this.facesAt(position));
  }

  shapes(rapier: Rapier): GroundShapes {
    const meshes = this.#layers.map(({ mesh }) => mesh);
    this.#shapes ??= {
      floor: mergeMeshes(rapier, meshes.slice(0, -1)),
      rails: mergeMeshes(rapier, meshes.slice(-1)),
    };
    return this.#shapes;
  }

  /** A world that already has the shapes keeps them. */
  free(): void {
    this.#shapes?.floor?.free();
    this.#shapes?.rails?.free();
    this.#shapes = undefined;
  }

  #sort(key: number, faces: readonly CollisionFace[]): ReliefCell {
    this.#lines ??= linesByCell(this.#rails);
    const rails = this.#lines.get(key) ?? [];
    const leans = rails.some((line) => line.leans);
    const floors = faces.filter(({ relief }) => relief >= 0);
    const cell = {
      floors,
      isMixed: floors.some(({ relief }) => relief !== floors[0]!.relief),
      rails: leans ? [] : rails,
      others: faces.filter(({ relief, part }) => relief < 0 && (leans || part !== 'rail')),
    };
    if (faces.length > 0) this.#reliefCells.set(key, cell);
    return cell;
  }

  #fill(x: number, z: number): readonly CollisionFace[] {
    const block = squareKey(x >> BLOCK_SHIFT, z >> BLOCK_SHIFT);
    if (!this.#layers.some(({ blocks }) => blocks.has(block))) return NO_FACES;
    const faces: CollisionFace[] = [];
    for (const layer of this.#layers) {
      for (const at of layer.blocks.get(block) ?? []) {
        const face = reaches(layer.mesh, at, 0, x) && reaches(layer.mesh, at, 2, z) && faceOf(layer, at);
        if (face) faces.push(face);
      }
    }
    this.#cells.set(squareKey(x, z), faces);
    return faces;
  }
}
