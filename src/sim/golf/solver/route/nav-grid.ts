import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, HoleMover, Mesh } from '#sim/golf/course/compiled.ts';
import { type FloorSurface, SURFACES } from '#sim/golf/course/course.ts';
import { BALL_RADIUS, SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import { deckFootprints, type Footprint, isOnFootprint } from './footprint.ts';
import { flatDistance } from './segment.ts';

/** It is odd, so that the middle of every lane and doorway has a node. */
const NODES_PER_METRE = 5;
export const NODE_SPACING = 1 / NODES_PER_METRE;
/** The steepest floor of any tile rises a little less than this for each metre. */
export const MAX_FLOOR_SLOPE = 0.85;
const SAME_HEIGHT = 0.05;
const MIN_HEADROOM = SLAB_THICKNESS + 2 * BALL_RADIUS;
const COLUMNS_PER_ROW = 4096;
const ON_EDGE = 1e-4;

/** A point of floor. */
export interface NavNode extends Readonly<Vec3> {
  readonly id: number;
  readonly surface: FloorSurface;
}

function keyOf(x: number, z: number): number {
  return Math.round(x * NODES_PER_METRE) * COLUMNS_PER_ROW + Math.round(z * NODES_PER_METRE);
}

function gridLines(min: number, max: number): number[] {
  const lines: number[] = [];
  for (let line = Math.ceil(min * NODES_PER_METRE - ON_EDGE); line <= max * NODES_PER_METRE + ON_EDGE; line++)
    lines.push(line / NODES_PER_METRE);
  return lines;
}

export function hasDeck({ solids }: HoleMover): boolean {
  return solids.some(({ surface }) => surface !== undefined);
}

/** How far a lift rises; 0 for any other mover. */
export function riseOf({ travel }: HoleMover): number {
  return travel.type === 'slide' ? travel.by.y : 0;
}

/**
 * A hole's floors, sampled on a grid. Where floors cross, one column has a node on each. Shapes do not line up
 * with the grid, so their cups, switches and narrow gaps have nodes off it, called spots.
 */
export class NavGrid {
  readonly all: NavNode[] = [];
  readonly spots: NavNode[] = [];
  readonly #columns = new Map<number, NavNode[]>();
  readonly #spotsByColumn = new Map<number, NavNode[]>();

  constructor(hole: CompiledHole) {
    for (const surface of SURFACES) this.#addMesh(hole.floors[surface], surface);
    if (hole.shapes) this.#dropCovered();
    else for (const { position } of hole.cups) this.#add(position.x, position.y, position.z, 'green');
    for (const mover of hole.movers.filter(hasDeck)) {
      // A deck has nodes everywhere that it goes. The search finds out when to wait for it.
      const { bounds, position, piece } = hole.tiles[mover.tile]!;
      if (piece) {
        for (const deck of deckFootprints(mover)) this.#addDeck(deck);
        continue;
      }
      for (const x of gridLines(bounds.min.x, bounds.max.x))
        for (const z of gridLines(bounds.min.z, bounds.max.z))
          for (const y of [position.y, position.y + riseOf(mover)]) this.#add(x, y, z, 'green');
    }
  }

  /** The highest node that is no higher than `y`, in the column nearest to a point. */
  under(x: number, y: number, z: number): NavNode | undefined {
    let highest: NavNode | undefined;
    for (const node of this.#columns.get(keyOf(x, z)) ?? [])
      if (node.y <= y && (!highest || node.y > highest.y)) highest = node;
    return highest;
  }

  /** The node that is nearest in height to a point, in its column, and no more than `rise` above it. */
  level({ x, y, z }: Readonly<Vec3>, rise: number): NavNode | undefined {
    let nearest: NavNode | undefined;
    for (const node of this.#columns.get(keyOf(x, z)) ?? [])
      if (node.y <= y + rise && (!nearest || Math.abs(node.y - y) < Math.abs(nearest.y - y))) nearest = node;
    return nearest;
  }

  addSpot({ x, y, z }: Readonly<Vec3>): NavNode {
    const spot: NavNode = { x, y, z, surface: 'green', id: this.all.length };
    this.all.push(spot);
    this.spots.push(spot);
    this.#spotsByColumn.set(keyOf(x, z), [...(this.#spotsByColumn.get(keyOf(x, z)) ?? []), spot]);
    return spot;
  }

  /** The nodes and spots within `radius` of a point, seen from above, and within `height` of its level. */
  around(point: Readonly<Vec3>, radius: number, height = 0.15): NavNode[] {
    const { x, y, z } = point;
    const found = this.spotsAround(point, radius, height);
    for (const east of gridLines(x - radius, x + radius)) {
      for (const south of gridLines(z - radius, z + radius)) {
        if ((east - x) * (east - x) + (south - z) * (south - z) > radius * radius + ON_EDGE) continue;
        for (const node of this.#columns.get(keyOf(east, south)) ?? [])
          if (Math.abs(node.y - y) <= height) found.push(node);
      }
    }
    return found;
  }

  spotsAround(point: Readonly<Vec3>, radius: number, height: number): NavNode[] {
    const found: NavNode[] = [];
    if (this.spots.length === 0) return found;
    const reach = radius + NODE_SPACING / 2;
    for (const x of gridLines(point.x - reach, point.x + reach))
      for (const z of gridLines(point.z - reach, point.z + reach))
        for (const spot of this.#spotsByColumn.get(keyOf(x, z)) ?? [])
          if (flatDistance(spot, point) <= radius && Math.abs(spot.y - point.y) <= height) found.push(spot);
    return found;
  }

  /** Leaves out of the columns the floor that has too little room over it, as under the foot of a ramp. */
  #dropCovered(): void {
    for (const [key, column] of this.#columns) {
      const isOpen = ({ y }: NavNode): boolean =>
        !column.some((over) => over.y > y && over.y - y < MIN_HEADROOM);
      this.#columns.set(key, column.filter(isOpen));
    }
  }

  #addDeck(deck: Footprint): void {
    const { centre, halfLength, halfWidth } = deck;
    const reach = halfLength + halfWidth;
    for (const x of gridLines(centre.x - reach, centre.x + reach))
      for (const z of gridLines(centre.z - reach, centre.z + reach))
        if (isOnFootprint(deck, { x, y: 0, z })) this.#add(x, centre.y, z, 'green');
  }

  #add(x: number, y: number, z: number, surface: FloorSurface): void {
    const column = this.#columns.get(keyOf(x, z)) ?? [];
    if (column.some((node) => Math.abs(node.y - y) < SAME_HEIGHT)) return;
    const node = { x, y, z, surface, id: this.all.length };
    this.all.push(node);
    this.#columns.set(keyOf(x, z), [...column, node]);
  }

  #addMesh({ positions, normals, indices }: Mesh, surface: FloorSurface): void {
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
