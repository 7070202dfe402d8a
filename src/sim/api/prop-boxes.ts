// Boxes around the pieces of a prop, in the track coordinates that a script steers by.
import { rotate } from '#sim/core/quat.ts';
import { cos, sin } from '#sim/core/trig.ts';
import { add, addScaled, dot, set, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { CHUNK_LENGTH, chunkIndexAt, trackPoint } from '#sim/flyer/world/corridor.ts';
import type { Frame } from '#sim/flyer/world/frame.ts';
import type { Prop } from '#sim/flyer/world/props.ts';
import type { PropSolid } from '#sim/flyer/world/solids.ts';
import type { Track } from '#sim/flyer/world/track.ts';

/** Its middle and half its size: x is the offset, y the height and z the distance. */
export interface TrackBox {
  readonly middle: Vec3;
  readonly half: Vec3;
}

/** In metres: a slanted piece is cut into lengths that each lean by no more than this. */
const MAX_LEAN = 1;
/** In metres: pieces that are this close along the corridor are measured from one spot. */
const SAME_SPOT = 4;

/** The spot on the corridor's floor that pieces are measured from, and the corridor's shape there. */
const spot = { point: trackPoint(), position: vec3(), forward: vec3(), slope: 0, curvature: 0 };
const centre = vec3();
const edges = [vec3(), vec3(), vec3()] as const;
const NO_EDGE = vec3();

function standAt(track: Track, prop: Prop, distance: number): void {
  const heading = track.headingAt(distance);
  spot.point.distance = distance;
  track.position(spot.position, chunkIndexAt(prop.distance), spot.point);
  set(spot.forward, sin(heading), 0, -cos(heading));
  spot.slope = Math.abs(track.slopeAt(distance));
  spot.curvature = Math.abs(track.bend(chunkIndexAt(distance)).turn) / CHUNK_LENGTH;
}

/** Turns a vector from the chunk's axes to the spot's: right, up and forward. */
function alongTrack(v: Vec3): Vec3 {
  const { forward } = spot;
  return set(v, v.z * forward.x - v.x * forward.z, v.y, dot(v, forward));
}

function findCentre(solid: PropSolid, pose: Frame): Vec3 {
  add(centre, rotate(centre, solid.position, pose.rotation), pose.position);
  return alongTrack(subtract(centre, centre, spot.position));
}

/** Sets `edges` to half of the solid's width, height and depth, as they lie in the corridor. */
function findEdges({ half, rotation }: PropSolid, pose: Frame): void {
  set(edges[0], half.x, 0, 0);
  set(edges[1], 0, half.y, 0);
  set(edges[2], 0, 0, half.z);
  for (const edge of edges) alongTrack(rotate(edge, rotate(edge, edge, rotation), pose.rotation));
}

/** Half of a solid's size on one axis, from its edges' parts on that axis. */
function halfSize({ shape, half }: PropSolid, width: number, height: number, depth: number): number {
  if (shape === 'ball') return half.x;
  const across =
    shape === 'box' ? Math.abs(width) + Math.abs(depth) : Math.sqrt(width * width + depth * depth);
  return across + Math.abs(height);
}

/** How far a whole edge strays from the axis that it is nearest to. */
function leanOf(edge: Vec3): number {
  const x = Math.abs(edge.x);
  const y = Math.abs(edge.y);
  return 2 * Math.max(Math.min(x, y), Math.min(Math.max(x, y), Math.abs(edge.z)));
}

/** Only a straight edge can be cut. */
function mostSlantedEdge({ shape }: PropSolid): Vec3 {
  if (shape !== 'box') return shape === 'cylinder' ? edges[1] : NO_EDGE;
  return edges.reduce((most, edge) => (leanOf(edge) > leanOf(most) ? edge : most));
}

function addBoxes(boxes: TrackBox[], solid: PropSolid): void {
  const [a, b, c] = edges;
  const x = halfSize(solid, a.x, b.x, c.x);
  const y = halfSize(solid, a.y, b.y, c.y);
  const z = halfSize(solid, a.z, b.z, c.z);
  // A straight piece strays from a corridor that curves and climbs, the more so the longer it is.
  const reach = Math.abs(centre.z) + z;
  const bow = (spot.curvature * reach * reach) / 2;
  const rise = spot.slope * reach;
  const stretch = reach / (1 - spot.curvature * (Math.abs(centre.x) + x)) - reach;
  const edge = mostSlantedEdge(solid);
  const cuts = Math.max(1, Math.ceil(leanOf(edge) / MAX_LEAN));
  const cutOff = 1 - 1 / cuts;
  const half = vec3(
    x + bow - cutOff * Math.abs(edge.x),
    y + rise - cutOff * Math.abs(edge.y),
    z + stretch - cutOff * Math.abs(edge.z),
  );
  for (let cut = 0; cut < cuts; cut++) {
    const middle = addScaled(vec3(), centre, edge, (2 * cut) / cuts - cutOff);
    middle.z += spot.point.distance;
    boxes.push({ middle, half });
  }
}

/** A box for each solid, and several for a slanted one, so that the opening of a gate or a slot stays open. */
export function propBoxes(track: Track, prop: Prop, pose: Frame): TrackBox[] {
  const boxes: TrackBox[] = [];
  standAt(track, prop, prop.distance);
  for (const solid of prop.solids) {
    // The corridor bends, so a piece is measured from abreast of its own middle rather than its prop's.
    if (Math.abs(findCentre(solid, pose).z) > SAME_SPOT) {
      standAt(track, prop, spot.point.distance + centre.z);
      findCentre(solid, pose);
    }
    findEdges(solid, pose);
    addBoxes(boxes, solid);
  }
  return boxes;
}
