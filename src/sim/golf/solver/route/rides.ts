// The links by which a ball is carried: through a portal, pipe or tube, or out of a cannon.
import { cos, sin, TAU } from '#sim/core/trig.ts';
import { addScaled, scale, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Sensor } from '#sim/golf/course/compiled.ts';
import { floorAt } from '#sim/golf/course/floor-query.ts';
import { launchSpeeds } from '#sim/golf/rules/transports.ts';
import { EARTH_GRAVITY } from '#sim/golf/tuning.ts';
import { type NavNode, NODE_SPACING } from './nav-grid.ts';
import type { NavTerrain } from './terrain.ts';

const CARRIERS: readonly string[] = ['portal', 'pipe', 'tube', 'cannon'];
/** Beside a wide pipe there must still be room to pass. */
const MAX_ENTRANCE_REACH = 0.3;
/** Far enough from an exit to be clear of its own entrance. */
const EXIT_DISTANCE = 2 * NODE_SPACING;
const EXIT_HEADINGS = 8;
const TUBE_SPEEDS = [1, 2, 3, 4];

/** The nodes from which a sensor takes the ball. */
export function entranceOf(terrain: NavTerrain, sensor: Sensor): NavNode[] {
  const { effect, position, radius, tile } = sensor;
  if (!CARRIERS.includes(effect.type)) return [];
  const { grid, hole } = terrain;
  const { position: middle, piece } = hole.tiles[tile]!;
  if (piece) return grid.around(middle, radius);
  const near =
    effect.type === 'pipe' ? grid.around(middle, radius + NODE_SPACING) : grid.around(position, radius);
  return near.filter(
    ({ x, z }) => Math.max(Math.abs(x - position.x), Math.abs(z - position.z)) <= MAX_ENTRANCE_REACH,
  );
}

function nodeBeyond(
  terrain: NavTerrain,
  exit: Readonly<Vec3>,
  direction: Readonly<Vec3>,
): NavNode | undefined {
  const { hole, grid } = terrain;
  if (!hole.shapes) {
    const { x, y, z } = addScaled(vec3(), exit, direction, EXIT_DISTANCE);
    return grid.under(x, y + 0.1, z);
  }
  // An exit may stand close before a wall or an edge.
  for (const metres of [EXIT_DISTANCE, EXIT_DISTANCE / 2, 0]) {
    const point = addScaled(vec3(), exit, direction, metres);
    const floor = floorAt(hole, point.x, point.z, point.y + 0.2);
    if (floor && floor.surface !== 'water' && !terrain.walls.blocks(exit, point))
      return terrain.nodeAt(vec3(point.x, floor.y, point.z));
  }
  return undefined;
}

/** Where a ball that a sensor has taken comes out. */
export function arrivalsOf(terrain: NavTerrain, sensor: Sensor): (NavNode | undefined)[] {
  const { effect, position, direction, exit } = sensor;
  const { tiles, sensors } = terrain.hole;
  if (effect.type === 'cannon') {
    const [level, upward] = launchSpeeds(effect, EARTH_GRAVITY);
    const velocity = addScaled(vec3(), vec3(0, upward, 0), direction, level);
    return [terrain.landing(position, velocity, EARTH_GRAVITY)];
  }
  if (exit === undefined) return [];
  const out = sensors[exit]!;
  if (effect.type === 'tube') return arrivalsFromTube(terrain, out);
  const from = tiles[out.tile]!.position;
  if (!(effect.type === 'portal' && effect.keepsDirection)) return [nodeBeyond(terrain, from, out.direction)];
  return Array.from({ length: EXIT_HEADINGS }, (_, turn) => {
    const angle = (turn * TAU) / EXIT_HEADINGS;
    return nodeBeyond(terrain, from, vec3(sin(angle), 0, cos(angle)));
  });
}

/** A tube that ends in the air throws the ball as fast as it was going. */
function arrivalsFromTube(terrain: NavTerrain, { position, direction }: Sensor): (NavNode | undefined)[] {
  const floor = floorAt(terrain.hole, position.x, position.z, position.y + 0.05);
  if (floor && floor.y > position.y - 0.1) return [nodeBeyond(terrain, position, direction)];
  return TUBE_SPEEDS.map((speed) =>
    terrain.landing(position, scale(vec3(), direction, speed), EARTH_GRAVITY),
  );
}
