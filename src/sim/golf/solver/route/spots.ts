import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, Mesh, Mover } from '#sim/golf/course/compiled.ts';
import { SURFACES, type Surface } from '#sim/golf/course/course.ts';

/** An odd number, so that the middle of every lane and doorway has a spot. */
const SPOTS_A_METRE = 5;
export const SPACING = 1 / SPOTS_A_METRE;
/** The steepest floor of any tile rises a little less than this for each metre. */
export const STEEPEST = 0.85;
const SAME_HEIGHT = 0.05;
const COLUMNS_A_ROW = 4096;
const ON_EDGE = 1e-4;

/** A point of floor. */
export interface Spot extends Readonly<Vec3> {
  readonly id: number;
  readonly surface: Surface;
}

function keyOf(x: number, z: number): number {
  return Math.round(x * SPOTS_A_METRE) * COLUMNS_A_ROW + Math.round(z * SPOTS_A_METRE);
}

function gridLines(min: number, max: number): number[] {
  const lines: number[] = [];
  for (let line = Math.ceil(min * SPOTS_A_METRE - ON_EDGE); line <= max * SPOTS_A_METRE + ON_EDGE; line++)
    lines.push(line / SPOTS_A_METRE);
  return lines;
}

export function hasDeck({ solids }: Mover): boolean {
  return solids.some(({ surface }) => surface !== undefined);
}

/** How far a lift rises; 0 for any other mover. */
export function riseOf({ travel }: Mover): number {
  return travel.type === 'slide' ? travel.by.y : 0;
}

/** A hole's floors, sampled on a grid. Where floors cross, one column has a spot on each. */
export class Spots {
  readonly all: Spot[] = [];
  readonly #columns = new Map<number, Spot[]>();

  constructor(hole: CompiledHole) {
    for (const surface of SURFACES) this.#addMesh(hole.floors[surface], surface);
    for (const { position } of hole.cups) this.#add(position.x, position.y, position.z, 'green');
    for (const mover of hole.movers.filter(hasDeck)) {
      // A deck counts as being everywhere that it goes: to wait for it is the solver's business.
      const { bounds, position } = hole.tiles[mover.tile]!;
      for (const x of gridLines(bounds.min.x, bounds.max.x))
        for (const z of gridLines(bounds.min.z, bounds.max.z))
          for (const y of [position.y, position.y + riseOf(mover)]) this.#add(x, y, z, 'green');
    }
  }

  /** The highest spot that is no higher than `y`, in the column nearest to a point. */
  under(x: number, y: number, z: number): Spot | undefined {
    let highest: Spot | undefined;
    for (const spot of this.#columns.get(keyOf(x, z)) ?? [])
      if (spot.y <= y && (!highest || spot.y > highest.y)) highest = spot;
    return highest;
  }

  /** The spots within `radius` of a point, seen from above, and within `height` of its level. */
  around({ x, y, z }: Readonly<Vec3>, radius: number, height = 0.15): Spot[] {
    const found: Spot[] = [];
    for (const east of gridLines(x - radius, x + radius)) {
      for (const south of gridLines(z - radius, z + radius)) {
        if ((east - x) * (east - x) + (south - z) * (south - z) > radius * radius + ON_EDGE) continue;
        for (const spot of this.#columns.get(keyOf(east, south)) ?? [])
          if (Math.abs(spot.y - y) <= height) found.push(spot);
      }
    }
    return found;
  }

  #add(x: number, y: number, z: number, surface: Surface): void {
    const column = this.#columns.get(keyOf(x, z)) ?? [];
    if (column.some((spot) => Math.abs(spot.y - y) < SAME_HEIGHT)) return;
    const spot = { x, y, z, surface, id: this.all.length };
    this.all.push(spot);
    this.#columns.set(keyOf(x, z), [...column, spot]);
  }

  #addMesh({ positions, normals, indices }: Mesh, surface: Surface): void {
    const corner = (at: number): Vec3 => {
      const start = 3 * indices[at]!;
      return { x: positions[start]!, y: positions[start + 1]!, z: positions[start + 2]! };
    };
    for (let at = 0; at < indices.length; at += 3) {
      // The walls and roof of a loop are no place to stop.
      if (normals[3 * indices[at]! + 1]! < 0.5) continue;
      const [a, b, c] = [corner(at), corner(at + 1), corner(at + 2)];
      const area = (b.x - a.x) * (c.z - a.z) - (c.x - a.x) * (b.z - a.z);
      if (area === 0) continue;
      for (const x of gridLines(Math.min(a.x, b.x, c.x), Math.max(a.x, b.x, c.x))) {
        for (const z of gridLines(Math.min(a.z, b.z, c.z), Math.max(a.z, b.z, c.z))) {
          const ofB = ((x - a.x) * (c.z - a.z) - (c.x - a.x) * (z - a.z)) / area;
          const ofC = ((b.x - a.x) * (z - a.z) - (x - a.x) * (b.z - a.z)) / area;
          if (Math.min(ofB, ofC, 1 - ofB - ofC) < -1e-3) continue;
          this.#add(x, a.y + ofB * (b.y - a.y) + ofC * (c.y - a.y), z, surface);
        }
      }
    }
  }
}
