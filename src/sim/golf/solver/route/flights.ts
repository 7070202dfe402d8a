// The links by which a ball flies: off an edge, or from a jump pad.
import { cos, DEGREE, sin, TAU } from '#sim/core/trig.ts';
import { addScaled, dot, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Sensor } from '#sim/golf/course/compiled.ts';
import { floorAt } from '#sim/golf/course/floor-query.ts';
import { EARTH_GRAVITY } from '#sim/golf/tuning.ts';
import { MAX_FLOOR_SLOPE, type NavNode, NODE_SPACING } from './nav-grid.ts';
import { flatDistance, pointAlong } from './segment.ts';
import type { NavTerrain } from './terrain.ts';

const LEAP_SPEEDS = [2, 3, 4.5, 6.5];
/** A shape's landing may be small, so its leaps are tried at more speeds, and at these degrees off square. */
const SHAPE_LEAP_SPEEDS = [0.8, 1.4, 2, 2.5, 3, 3.5, 4, 4.5, 5.2, 6];
const SHAPE_LEAP_TURNS = [0, -20, 20];
/** About how many points of a hole's edges are leapt from, at most. */
const MAX_LIPS = 200;
const PAD_HEADINGS = 8;
/** A basket is within a leap if it lies this near, and this near to straight ahead (as a cosine). */
const BASKET_REACH = { metres: 4, cosine: 0.95 };

/** `to` is undefined for a flight that comes to grief. */
export type NavFlight = readonly [from: NavNode, to: NavNode | undefined];

function leap(terrain: NavTerrain, edge: Vec3, { x, z }: Vec3, slope: number, speed: number): NavFlight[1] {
  return terrain.landing(edge, vec3(x * speed, slope * speed, z * speed), EARTH_GRAVITY);
}

/** A ball that runs off a tile's edge goes on at the slope that it had just before. */
export function leapsFromNode(terrain: NavTerrain, from: NavNode, direction: Vec3): NavFlight[] {
  const behind = terrain.grid.under(
    from.x - direction.x * NODE_SPACING,
    from.y + 0.1,
    from.z - direction.z * NODE_SPACING,
  );
  if (!behind || from.y - behind.y > MAX_FLOOR_SLOPE * NODE_SPACING) return [];
  const edge = addScaled(vec3(), from, direction, NODE_SPACING / 2);
  const slope = (from.y - behind.y) / NODE_SPACING;
  edge.y += (slope * NODE_SPACING) / 2;
  return LEAP_SPEEDS.map((speed) => [from, leap(terrain, edge, direction, slope, speed)]);
}

/** A basket is too small for the sampled flights to find. */
function basketsAhead({ baskets }: NavTerrain, edge: Vec3, out: Vec3): NavNode[] {
  return [...baskets.keys()].filter((basket) => {
    const metres = flatDistance(edge, basket);
    const ahead = dot(subtract(vec3(), basket, edge), out);
    return metres < BASKET_REACH.metres && ahead > BASKET_REACH.cosine * metres;
  });
}

function leapsFromPoint(terrain: NavTerrain, lip: Vec3, out: Vec3): NavFlight[] {
  const inside = addScaled(vec3(), lip, out, -0.03);
  const floor = floorAt(terrain.hole, inside.x, inside.z, lip.y + 0.03);
  const from = floor && floor.surface !== 'water' && terrain.nodeAt(vec3(inside.x, floor.y, inside.z));
  if (!from) return [];
  const landings = SHAPE_LEAP_TURNS.flatMap((degrees) => {
    const [along, aside] = [cos(degrees * DEGREE), sin(degrees * DEGREE)];
    const way = vec3(out.x * along - out.z * aside, 0, out.z * along + out.x * aside);
    const slope = -dot(floor.normal, way) / floor.normal.y;
    const edge = addScaled(vec3(), lip, way, 0.03);
    return SHAPE_LEAP_SPEEDS.map((speed) => leap(terrain, edge, way, slope, speed));
  });
  return [...new Set([...landings, ...basketsAhead(terrain, lip, out)])].map((to) => [from, to]);
}

/** Leaps from all along a shaped hole's edges that have no rail. */
export function leapsFromEdges(terrain: NavTerrain): NavFlight[] {
  const flights: NavFlight[] = [];
  let last: Vec3 | undefined;
  const { edges } = terrain.walls;
  const metres = edges.reduce((sum, { from, to }) => sum + flatDistance(from, to), 0);
  const spacing = Math.max(NODE_SPACING, metres / MAX_LIPS);
  for (const { from, to, opens } of edges) {
    const samples = Math.ceil(flatDistance(from, to) / spacing);
    for (let sample = 0; sample < samples; sample++) {
      const lip = pointAlong(from, to, (sample + 0.5) / samples);
      if (last && flatDistance(last, lip) < 0.7 * spacing) continue;
      flights.push(...leapsFromPoint(terrain, lip, opens!));
      last = lip;
    }
  }
  return flights;
}

export function leapsFromPad(terrain: NavTerrain, { effect, position, radius }: Sensor): NavFlight[] {
  const pad = terrain.grid.under(position.x, position.y + 0.1, position.z);
  if (effect.type !== 'jump' || !pad) return [];
  const flights: NavFlight[] = [];
  const headings = terrain.hole.shapes ? 3 * PAD_HEADINGS : PAD_HEADINGS;
  for (let turn = 0; turn < headings; turn++) {
    const direction = vec3(sin((turn * TAU) / headings), 0, cos((turn * TAU) / headings));
    const rim = addScaled(vec3(), position, direction, -radius);
    for (let speed = 1; speed < 7; speed += 0.5) {
      const velocity = vec3(direction.x * speed, effect.speed, direction.z * speed);
      flights.push([pad, terrain.landing(rim, velocity, effect.gravity)]);
    }
    for (const basket of basketsAhead(terrain, rim, direction)) flights.push([pad, basket]);
  }
  return flights;
}
