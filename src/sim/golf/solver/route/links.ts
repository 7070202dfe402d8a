// Builds the navigation graph: an edge for every way that a ball gets from one node to another, by rolling,
// flying or being carried. Costs are in metres of plain green.
import { cos, DEGREE, sin, TAU } from '#sim/core/trig.ts';
import { addScaled, distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Sensor } from '#sim/golf/course/compiled.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';
import { toWorld } from '#sim/golf/course/placement.ts';
import { EARTH_GRAVITY } from '#sim/golf/tuning.ts';
import { Graph } from './graph.ts';
import { hasDeck, MAX_FLOOR_SLOPE, type NavNode, NODE_SPACING, riseOf } from './nav-grid.ts';
import { flatDistance, type NavTerrain } from './terrain.ts';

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
const LEAP_SPEEDS = [2, 3, 4.5, 6.5];
const PAD_HEADINGS = 8;
const NEIGHBOURS = [-1, 0, 1]
  .flatMap((x) => [-1, 0, 1].map((z) => vec3(x, 0, z)))
  .filter(({ x, z }) => x || z);

/** The nodes from which a portal, pipe or cannon takes the ball. */
function entranceOf({ grid, hole }: NavTerrain, { effect, position, radius, tile }: Sensor): NavNode[] {
  if (effect.type === 'pipe') return grid.around(hole.tiles[tile]!.position, radius + NODE_SPACING);
  return effect.type === 'portal' || effect.type === 'cannon' ? grid.around(position, radius) : [];
}

function arrivalOf(terrain: NavTerrain, { effect, position, direction, exit }: Sensor): NavNode | undefined {
  if (effect.type === 'cannon') {
    const angle = effect.degrees * DEGREE;
    const speed = Math.sqrt((effect.range * EARTH_GRAVITY) / sin(2 * angle));
    const velocity = addScaled(vec3(), vec3(0, speed * sin(angle), 0), direction, speed * cos(angle));
    return terrain.landing(position, velocity, EARTH_GRAVITY);
  }
  const end = exit === undefined ? undefined : terrain.hole.sensors[exit]!;
  const out =
    end && addScaled(vec3(), terrain.hole.tiles[end.tile]!.position, end.direction, 2 * NODE_SPACING);
  return out && terrain.grid.under(out.x, out.y + 0.1, out.z);
}

function linkFlight(graph: Graph, from: NavNode, to: NavNode | undefined): void {
  if (to) graph.link(from.id, to.id, flatDistance(from, to) + TRANSPORT_COST);
}

/** A ball that runs off an edge goes on at the slope that it had just before. */
function linkLeaps(graph: Graph, terrain: NavTerrain, from: NavNode, direction: Vec3): void {
  const behind = terrain.grid.under(
    from.x - direction.x * NODE_SPACING,
    from.y + 0.1,
    from.z - direction.z * NODE_SPACING,
  );
  if (!behind || from.y - behind.y > MAX_FLOOR_SLOPE * NODE_SPACING) return;
  const edge = addScaled(vec3(), from, direction, NODE_SPACING / 2);
  const slope = (from.y - behind.y) / NODE_SPACING;
  edge.y += (slope * NODE_SPACING) / 2;
  for (const speed of LEAP_SPEEDS) {
    const velocity = vec3(direction.x * speed, slope * speed, direction.z * speed);
    linkFlight(graph, from, terrain.landing(edge, velocity, EARTH_GRAVITY));
  }
}

/** Links a node to its neighbours, and says whether it is on a brink. */
function linkRolls(graph: Graph, terrain: NavTerrain, from: NavNode): boolean {
  const { grid, walls } = terrain;
  const rolls = NEIGHBOURS.flatMap((direction) => {
    const next = addScaled(vec3(), from, direction, NODE_SPACING);
    const metres = flatDistance(from, next);
    const to = grid.under(next.x, from.y + MAX_FLOOR_SLOPE * metres, next.z);
    if (walls.blocks(from, to ?? next)) return [];
    return { way: direction, metres, to: to?.surface === 'water' ? undefined : to };
  });
  const isBrink = rolls.some(({ to }) => !to);
  const care = isBrink ? BRINK_COST : walls.isCloseTo(from, WALL_DISTANCE) ? NEAR_WALL_COST : 1;
  const effort = SURFACE_COSTS[from.surface] * care;
  for (const { way: direction, metres, to } of rolls) {
    if (to) graph.link(from.id, to.id, metres * effort + CLIMB_COST * Math.max(0, to.y - from.y));
    const isEdge = !to || from.y - to.y > MAX_FLOOR_SLOPE * metres;
    if (isEdge && direction.x * direction.z === 0) linkLeaps(graph, terrain, from, direction);
  }
  return isBrink;
}

function linkJumpPad(graph: Graph, terrain: NavTerrain, { effect, position, radius }: Sensor): void {
  const pad = terrain.grid.under(position.x, position.y + 0.1, position.z);
  if (effect.type !== 'jump' || !pad) return;
  for (let turn = 0; turn < PAD_HEADINGS; turn++) {
    const direction = vec3(sin((turn * TAU) / PAD_HEADINGS), 0, cos((turn * TAU) / PAD_HEADINGS));
    const rim = addScaled(vec3(), position, direction, -radius);
    for (let speed = 1; speed < 7; speed += 0.5) {
      const velocity = vec3(direction.x * speed, effect.speed, direction.z * speed);
      linkFlight(graph, pad, terrain.landing(rim, velocity, effect.gravity));
    }
  }
}

/** Lifts and loops join floors that are not neighbours on the grid. */
function linkCrossings(graph: Graph, { hole, grid }: NavTerrain): void {
  const join = (a: Vec3, b: Vec3): void => {
    const [from, to] = [a, b].map(({ x, y, z }) => grid.under(x, y + 0.03, z));
    if (!from || !to) return;
    graph.link(from.id, to.id, distance(from, to) + TRANSPORT_COST);
    graph.link(to.id, from.id, distance(from, to) + TRANSPORT_COST);
  };
  for (const mover of hole.movers.filter((each) => hasDeck(each) && riseOf(each) > 0)) {
    const { position } = hole.tiles[mover.tile]!;
    join(position, { ...position, y: position.y + riseOf(mover) });
  }
  for (const tile of hole.tiles.filter(({ kind }) => kind === 'loop'))
    join(toWorld(tile, vec3(0, 0, -0.4)), toWorld(tile, vec3(0.2, 0, -1.6)));
}

interface NavGraph {
  readonly graph: Graph;
  /** The entrances of portals, pipes and cannons. No path rolls across them. */
  readonly entrances: ReadonlySet<number>;
  /** The nodes next to water, or to an edge with nothing below. */
  readonly brinks: ReadonlySet<number>;
}

export function buildNavGraph(terrain: NavTerrain): NavGraph {
  const graph = new Graph(terrain.grid.all.length);
  const entrances = new Set<number>();
  for (const sensor of terrain.hole.sensors) {
    linkJumpPad(graph, terrain, sensor);
    const entrance = entranceOf(terrain, sensor);
    const arrival = entrance.length > 0 ? arrivalOf(terrain, sensor) : undefined;
    for (const node of entrance) {
      // Beside a wide pipe there must still be room to pass.
      if (Math.max(Math.abs(node.x - sensor.position.x), Math.abs(node.z - sensor.position.z)) > 0.3)
        continue;
      entrances.add(node.id);
      if (arrival) graph.link(node.id, arrival.id, TRANSPORT_COST);
    }
  }
  const brinks = new Set<number>();
  for (const node of terrain.grid.all) {
    if (node.surface === 'water' || entrances.has(node.id)) continue;
    if (linkRolls(graph, terrain, node)) brinks.add(node.id);
  }
  linkCrossings(graph, terrain);
  return { graph, entrances, brinks };
}
