// Builds the navigation graph: an edge for every way that a ball gets from one node to another, by rolling,
// flying or being carried. Costs are in metres of plain green.
import { addScaled, distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';
import { floorAt } from '#sim/golf/course/floor-query.ts';
import { toWorld } from '#sim/golf/course/placement.ts';
import { crossesCheckpoint, isAtCheckpoint, type RouteCheckpoint } from './checkpoint.ts';
import { leapsFromEdges, leapsFromNode, leapsFromPad, type NavFlight } from './flights.ts';
import { Graph } from './graph.ts';
import { hasDeck, MAX_FLOOR_SLOPE, type NavNode, NODE_SPACING, riseOf } from './nav-grid.ts';
import { arrivalsOf, entranceOf } from './rides.ts';
import { flatDistance } from './segment.ts';
import type { NavTerrain } from './terrain.ts';
import { MAX_WALL_STEP, WALL_CLEARANCE } from './walls.ts';

const SURFACE_COSTS: Readonly<Record<FloorSurface, number>> = {
  green: 1,
  ice: 1,
  rough: 1.4,
  sand: 2.2,
  water: Infinity,
};
/** A node this near a wall costs more, which keeps a path in the middle of its lane. */
const WALL_DISTANCE = 0.16;
const NEAR_WALL_COST = 1.25;
/** A node beside water or an edge with no rail costs more still. */
const BRINK_COST = 2;
const CLIMB_COST = 2;
/** The extra cost of a ride or a flight, for its wait or its risk. */
const TRANSPORT_COST = 1;
const NEIGHBOURS = [-1, 0, 1]
  .flatMap((x) => [-1, 0, 1].map((z) => vec3(x, 0, z)))
  .filter(({ x, z }) => x || z);

interface NavGraph {
  readonly graph: Graph;
  /** The entrances of portals, pipes, tubes and cannons, each with its middle. No path rolls across them. */
  readonly entrances: ReadonlyMap<number, Readonly<Vec3>>;
  /** The nodes next to water, or to an edge with nothing below. */
  readonly brinks: ReadonlySet<number>;
}

class NavGraphBuilder implements NavGraph {
  readonly graph: Graph;
  readonly entrances = new Map<number, Readonly<Vec3>>();
  readonly brinks = new Set<number>();
  readonly #terrain: NavTerrain;
  readonly #shunned: RouteCheckpoint | undefined;

  constructor(terrain: NavTerrain, shunned: RouteCheckpoint | undefined) {
    const { grid, hole, walls } = terrain;
    this.graph = new Graph(grid.all.length);
    this.#terrain = terrain;
    this.#shunned = shunned;
    this.#linkSensors();
    const spots = new Set(grid.spots);
    for (const node of grid.all) {
      if (node.surface === 'water' || this.entrances.has(node.id) || spots.has(node)) continue;
      // A shape's rail may stand right on a node.
      if (!(hole.shapes && walls.isCloseTo(node, WALL_CLEARANCE))) this.#linkRolls(node);
    }
    for (const spot of spots) this.#linkSpot(spot);
    this.#linkFlights(leapsFromEdges(terrain));
    this.#linkCrossings();
  }

  #link(from: NavNode, to: NavNode, cost: number): void {
    if (!(this.#shunned && crossesCheckpoint(this.#shunned, from, to))) this.graph.link(from.id, to.id, cost);
  }

  #linkFlights(flights: readonly NavFlight[]): void {
    for (const [from, to] of flights) if (to) this.#link(from, to, flatDistance(from, to) + TRANSPORT_COST);
  }

  #linkSensors(): void {
    const terrain = this.#terrain;
    for (const sensor of terrain.hole.sensors) {
      this.#linkFlights(leapsFromPad(terrain, sensor));
      const entrance = entranceOf(terrain, sensor);
      const arrivals = entrance.length > 0 ? arrivalsOf(terrain, sensor) : [];
      for (const node of entrance) {
        this.entrances.set(node.id, terrain.hole.tiles[sensor.tile]!.position);
        if (this.#shunned && isAtCheckpoint(this.#shunned, node)) continue;
        for (const arrival of arrivals) if (arrival) this.graph.link(node.id, arrival.id, TRANSPORT_COST);
      }
    }
  }

  /** The cost of a metre from a node. */
  #effortAt(node: NavNode): number {
    const isNearWall = (): boolean => this.#terrain.walls.isCloseTo(node, WALL_DISTANCE);
    return (
      SURFACE_COSTS[node.surface] *
      (this.brinks.has(node.id) ? BRINK_COST : isNearWall() ? NEAR_WALL_COST : 1)
    );
  }

  #linkRoll(from: NavNode, to: NavNode, cost: number): void {
    this.#link(from, to, cost + CLIMB_COST * Math.max(0, to.y - from.y));
  }

  #linkRolls(from: NavNode): void {
    const terrain = this.#terrain;
    const { hole, walls } = terrain;
    const rolls = NEIGHBOURS.flatMap((direction) => {
      const next = addScaled(vec3(), from, direction, NODE_SPACING);
      const to = terrain.onward(from, next);
      if (walls.blocks(from, to ?? next)) return [];
      // Where a shape's cup is cut there is no node, but no brink either.
      if (!to && hole.shapes && floorAt(hole, next.x, next.z, next.y + 0.1)?.isCut) return [];
      return { direction, metres: flatDistance(from, next), to: to?.surface === 'water' ? undefined : to };
    });
    if (rolls.some(({ to }) => !to)) this.brinks.add(from.id);
    const effort = this.#effortAt(from);
    for (const { direction, metres, to } of rolls) {
      if (to) this.#linkRoll(from, to, metres * effort);
      const isEdge = !to || from.y - to.y > MAX_FLOOR_SLOPE * metres;
      if (isEdge && !hole.shapes && direction.x * direction.z === 0)
        this.#linkFlights(leapsFromNode(terrain, from, direction));
    }
  }

  /** A spot is joined to all that a ball could roll straight to it from. */
  #linkSpot(spot: NavNode): void {
    const { grid, walls, gaps } = this.#terrain;
    if (gaps.has(spot) && !walls.isCloseTo(spot, WALL_DISTANCE)) this.brinks.add(spot.id);
    const linkIfClear = (from: NavNode, to: NavNode): void => {
      if (!this.entrances.has(from.id) && !walls.blocks(from, to))
        this.#linkRoll(from, to, flatDistance(from, to) * this.#effortAt(from));
    };
    for (const node of grid.around(spot, MAX_WALL_STEP)) {
      const isFloor = Math.abs(node.y - spot.y) <= MAX_FLOOR_SLOPE * flatDistance(node, spot) + 0.01;
      if (node === spot || node.surface === 'water' || !isFloor) continue;
      linkIfClear(node, spot);
      linkIfClear(spot, node);
    }
  }

  /** Lifts and loops join floors that are not neighbours on the grid. */
  #linkCrossings(): void {
    const terrain = this.#terrain;
    const { hole, grid } = terrain;
    const join = (a: Vec3, b: Vec3): void => {
      const [from, to] = [a, b].map((end) =>
        hole.shapes ? terrain.nodeAt(end) : grid.under(end.x, end.y + 0.03, end.z),
      );
      if (!from || !to) return;
      this.#link(from, to, distance(from, to) + TRANSPORT_COST);
      this.#link(to, from, distance(from, to) + TRANSPORT_COST);
    };
    for (const mover of hole.movers.filter((each) => hasDeck(each) && riseOf(each) > 0)) {
      const { position } = hole.tiles[mover.tile]!;
      join(position, { ...position, y: position.y + riseOf(mover) });
    }
    for (const tile of hole.tiles.filter(({ kind }) => kind === 'loop'))
      join(toWorld(tile, vec3(0, 0, -0.4)), toWorld(tile, vec3(0.2, 0, -1.6)));
  }
}

/** No link goes through `shunned`. */
export function buildNavGraph(terrain: NavTerrain, shunned?: RouteCheckpoint): NavGraph {
  return new NavGraphBuilder(terrain, shunned);
}
