// Names each way in which a compiled hole's ground is unsound. It knows nothing of how the ground was built.
import { floorsAt } from '#sim/golf/course/floor-query.ts';
import { trianglesOf } from '#sim/golf/course/geometry/mesh.ts';
import { nearestRail } from '#sim/golf/course/rail-query.ts';

const spot = ({ x, y, z }) => [x, y, z].map((metres) => metres.toFixed(3)).join(' ');
const key = ({ x, y, z }) => `${x} ${y} ${z}`;
const mean = (...points) =>
  Object.fromEntries(
    [...'xyz'].map((axis) => [axis, points.reduce((sum, p) => sum + p[axis], 0) / points.length]),
  );
const span = (a, b) => Math.hypot(a.x - b.x, a.z - b.z);

function leftOf(from, to, metres) {
  const [{ x, y, z }, scale] = [mean(from, to), metres / span(from, to)];
  return { x: x + (to.z - from.z) * scale, y, z: z - (to.x - from.x) * scale };
}

function floorNear(hole, { x, y, z }, tolerance) {
  return floorsAt(hole, x, z).find((floor) => Math.abs(floor.y - y) < tolerance);
}

/** The edges that only one triangle has. */
function looseEdges(triangles) {
  const edges = new Map();
  for (const corners of triangles) {
    for (const [i, to] of corners.entries()) {
      const from = corners.at(i - 1);
      if (!edges.delete(`${key(to)} ${key(from)}`)) edges.set(`${key(from)} ${key(to)}`, [from, to]);
    }
  }
  return [...edges.values()];
}

function isOnOutline({ outlines }, { x, y, z }) {
  return outlines.some((line) =>
    line.some((b, i) => {
      const a = line.at(i - 1);
      return Math.abs(a.y - y) < 0.2 && span(a, { x, z }) + span({ x, z }, b) < span(a, b) + 1e-3;
    }),
  );
}

/** Unless `hasOpenEdges`, every edge of the floor must have a rail. */
export function* groundFaults(hole, { hasOpenEdges = false } = {}) {
  const floors = Object.values(hole.floors).flatMap(trianglesOf);
  for (const corners of floors) {
    const middle = mean(...corners);
    const isSliver = corners.some((to, i) => span(to, corners.at(i - 1)) < 0.002);
    if (!isSliver && !floorNear(hole, middle, 0.002))
      yield `a triangle strays from the floor at ${spot(middle)}`;
  }
  for (const [from, to] of looseEdges([...floors, ...trianglesOf(hole.liners)])) {
    const middle = mean(from, to);
    if (span(from, to) < 0.002) continue;
    // A tile's edge is not cut where a neighbour's corner meets it, so there the floors need only be level.
    if (floorNear(hole, leftOf(from, to, -0.001), 0.001) && floorsAt(hole, middle.x, middle.z).length > 0) {
      const sides = [-0.001, 0.001].map((metres) => floorNear(hole, leftOf(from, to, metres), 0.002));
      if (sides.some((floor) => floor?.tile !== undefined)) continue;
    }
    const isRailed =
      nearestRail(hole, { ...middle, y: middle.y + 0.005 })?.distance <
      (hole.tiles.some(({ piece }) => !piece || piece.hasFloor) ? 0.075 : 0.002);
    if (!isRailed && !(hasOpenEdges && isOnOutline(hole, middle)))
      yield `an edge has no rail or neighbour at ${spot(middle)}`;
  }
  for (const { points, closed, wall } of hole.rails) {
    if (wall !== undefined) continue;
    if (!closed && !hasOpenEdges) yield `a rail stops at ${spot(points[0].inner)}`;
    for (const [i, { inner: to, up }] of points.entries()) {
      const from = points.at(i - 1).inner;
      if ((i === 0 && !closed) || up.y < 1 || span(from, to) < 0.005) continue;
      if (!floorNear(hole, leftOf(from, to, 0.001), 0.01))
        yield `a rail has no floor at ${spot(mean(from, to))}`;
    }
  }
}
