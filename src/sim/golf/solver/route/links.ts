// Every way in which a ball gets from one spot to another. Costs are in metres of plain green.
import { cos, DEGREE, sin, TAU } from '#sim/core/trig.ts';
import { addScaled, distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Sensor } from '#sim/golf/course/compiled.ts';
import type { Surface } from '#sim/golf/course/course.ts';
import { toWorld } from '#sim/golf/course/placement.ts';
import { EARTH_GRAVITY } from '#sim/golf/tuning.ts';
import { Graph } from './graph.ts';
import { hasDeck, riseOf, SPACING, type Spot, STEEPEST } from './spots.ts';
import { flatDistance, type Terrain } from './terrain.ts';

const EFFORT: Readonly<Record<Surface, number>> = {
  green: 1,
  ice: 1,
  rough: 1.4,
  sand: 2.2,
  water: Infinity,
};
/** Keeps the way to the middle of a lane. */
const CROWDED_REACH = 0.16;
const CROWDED_EFFORT = 1.25;
/** Keeps it back from water and from edges with no rail. */
const BRINK_EFFORT = 2;
const CLIMB_COST = 2;
/** What a ride or a flight adds, for its wait or its risk. */
const FARE = 1;
const LEAP_SPEEDS = [2, 3, 4.5, 6.5];
const PAD_HEADINGS = 8;
const NEIGHBOURS = [-1, 0, 1]
  .flatMap((x) => [-1, 0, 1].map((z) => vec3(x, 0, z)))
  .filter(({ x, z }) => x || z);

/** The spots from which a portal, pipe or cannon takes the ball. */
function mouthOf({ spots, hole }: Terrain, { effect, position, radius, tile }: Sensor): Spot[] {
  if (effect.type === 'pipe') return spots.around(hole.tiles[tile]!.position, radius + SPACING);
  return effect.type === 'portal' || effect.type === 'cannon' ? spots.around(position, radius) : [];
}

function arrivalOf(terrain: Terrain, { effect, position, direction, exit }: Sensor): Spot | undefined {
  if (effect.type === 'cannon') {
    const angle = effect.degrees * DEGREE;
    const speed = Math.sqrt((effect.range * EARTH_GRAVITY) / sin(2 * angle));
    const velocity = addScaled(vec3(), vec3(0, speed * sin(angle), 0), direction, speed * cos(angle));
    return terrain.landing(position, velocity, EARTH_GRAVITY);
  }
  const end = exit === undefined ? undefined : terrain.hole.sensors[exit]!;
  const out = end && addScaled(vec3(), terrain.hole.tiles[end.tile]!.position, end.direction, 2 * SPACING);
  return out && terrain.spots.under(out.x, out.y + 0.1, out.z);
}

function linkFlight(graph: Graph, from: Spot, to: Spot | undefined): void {
  if (to) graph.link(from.id, to.id, flatDistance(from, to) + FARE);
}

/** A ball that runs off an edge goes on at the slope that it had just before. */
function linkLeaps(graph: Graph, terrain: Terrain, from: Spot, way: Vec3): void {
  const behind = terrain.spots.under(from.x - way.x * SPACING, from.y + 0.1, from.z - way.z * SPACING);
  if (!behind || from.y - behind.y > STEEPEST * SPACING) return;
  const edge = addScaled(vec3(), from, way, SPACING / 2);
  const slope = (from.y - behind.y) / SPACING;
  edge.y += (slope * SPACING) / 2;
  for (const speed of LEAP_SPEEDS) {
    const velocity = vec3(way.x * speed, slope * speed, way.z * speed);
    linkFlight(graph, from, terrain.landing(edge, velocity, EARTH_GRAVITY));
  }
}

/** Links a spot to its neighbours, and says whether it is on a brink. */
function linkRolls(graph: Graph, terrain: Terrain, from: Spot): boolean {
  const { spots, walls } = terrain;
  const rolls = NEIGHBOURS.flatMap((way) => {
    const next = addScaled(vec3(), from, way, SPACING);
    const metres = flatDistance(from, next);
    const to = spots.under(next.x, from.y + STEEPEST * metres, next.z);
    if (walls.blocks(from, to ?? next)) return [];
    return { way, metres, to: to?.surface === 'water' ? undefined : to };
  });
  const isBrink = rolls.some(({ to }) => !to);
  const care = isBrink ? BRINK_EFFORT : walls.crowds(from, CROWDED_REACH) ? CROWDED_EFFORT : 1;
  const effort = EFFORT[from.surface] * care;
  for (const { way, metres, to } of rolls) {
    if (to) graph.link(from.id, to.id, metres * effort + CLIMB_COST * Math.max(0, to.y - from.y));
    const isEdge = !to || from.y - to.y > STEEPEST * metres;
    if (isEdge && way.x * way.z === 0) linkLeaps(graph, terrain, from, way);
  }
  return isBrink;
}

function linkJumpPad(graph: Graph, terrain: Terrain, { effect, position, radius }: Sensor): void {
  const pad = terrain.spots.under(position.x, position.y + 0.1, position.z);
  if (effect.type !== 'jump' || !pad) return;
  for (let turn = 0; turn < PAD_HEADINGS; turn++) {
    const way = vec3(sin((turn * TAU) / PAD_HEADINGS), 0, cos((turn * TAU) / PAD_HEADINGS));
    const rim = addScaled(vec3(), position, way, -radius);
    for (let speed = 1; speed < 7; speed += 0.5) {
      const velocity = vec3(way.x * speed, effect.speed, way.z * speed);
      linkFlight(graph, pad, terrain.landing(rim, velocity, effect.gravity));
    }
  }
}

/** Lifts and loops, which join floor that the grid sees as apart. */
function linkCrossings(graph: Graph, { hole, spots }: Terrain): void {
  const join = (a: Vec3, b: Vec3): void => {
    const [from, to] = [a, b].map(({ x, y, z }) => spots.under(x, y + 0.03, z));
    if (!from || !to) return;
    graph.link(from.id, to.id, distance(from, to) + FARE);
    graph.link(to.id, from.id, distance(from, to) + FARE);
  };
  for (const mover of hole.movers.filter((each) => hasDeck(each) && riseOf(each) > 0)) {
    const { position } = hole.tiles[mover.tile]!;
    join(position, { ...position, y: position.y + riseOf(mover) });
  }
  for (const tile of hole.tiles.filter(({ kind }) => kind === 'loop'))
    join(toWorld(tile, vec3(0, 0, -0.4)), toWorld(tile, vec3(0.2, 0, -1.6)));
}

interface Network {
  readonly graph: Graph;
  /** The spots from which the ball is taken elsewhere, so that nothing rolls across them. */
  readonly mouths: ReadonlySet<number>;
  /** The spots next to water, or to an edge with nothing below. */
  readonly brinks: ReadonlySet<number>;
}

export function linkSpots(terrain: Terrain): Network {
  const graph = new Graph(terrain.spots.all.length);
  const mouths = new Set<number>();
  for (const sensor of terrain.hole.sensors) {
    linkJumpPad(graph, terrain, sensor);
    const mouth = mouthOf(terrain, sensor);
    const arrival = mouth.length > 0 ? arrivalOf(terrain, sensor) : undefined;
    for (const spot of mouth) {
      // Beside a wide pipe there must still be room to pass.
      if (Math.max(Math.abs(spot.x - sensor.position.x), Math.abs(spot.z - sensor.position.z)) > 0.3)
        continue;
      mouths.add(spot.id);
      if (arrival) graph.link(spot.id, arrival.id, FARE);
    }
  }
  const brinks = new Set<number>();
  for (const spot of terrain.spots.all) {
    if (spot.surface === 'water' || mouths.has(spot.id)) continue;
    if (linkRolls(graph, terrain, spot)) brinks.add(spot.id);
  }
  linkCrossings(graph, terrain);
  return { graph, mouths, brinks };
}
