// Boxes around the pieces of a prop, in the track coordinates that a script steers by.
import { rotate, unrotate } from '#sim/core/quat.ts';
import { cos, sin } from '#sim/core/trig.ts';
import { dot, scale, set, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { CHUNK_LENGTH, chunkIndexAt, trackPoint } from '#sim/flyer/world/corridor.ts';
import type { Frame } from '#sim/flyer/world/frame.ts';
import type { Prop } from '#sim/flyer/world/props.ts';
import { type PropSolid, solidsExtent } from '#sim/flyer/world/solids.ts';
import type { Track } from '#sim/flyer/world/track.ts';

type Span = readonly [least: number, most: number];

export interface TrackBox {
  readonly distances: Span;
  readonly offsets: Span;
  readonly heights: Span;
}

/** In metres: a slanted piece is cut into lengths that each lean by no more than this. */
const MAX_LEAN = 1;
const OWN_AXES = { box: ['x', 'y', 'z'], cylinder: ['y'], ball: [] } as const;
const UP = vec3(0, 1, 0);
const forward = vec3();
const right = vec3();
const origin = vec3();
const local = vec3();
const middle = trackPoint();

/** The least and the most of a solid in one direction, from `origin`. */
function spanOf(solid: PropSolid, { rotation }: Frame, direction: Vec3): Span {
  const base = dot(origin, direction);
  const most = solidsExtent([solid], unrotate(local, direction, rotation));
  return [base - solidsExtent([solid], scale(local, local, -1)), base + most];
}

/** Sets `forward` and `right` to the corridor's axes at a distance, and `origin` to the prop's place from there. */
function standAt(track: Track, prop: Prop, pose: Frame, distance: number): void {
  const heading = track.headingAt(distance);
  set(forward, sin(heading), 0, -cos(heading));
  set(right, -forward.z, 0, forward.x);
  middle.distance = distance;
  subtract(origin, pose.position, track.position(origin, chunkIndexAt(prop.distance), middle));
}

/** Half of the solid's most slanted edge, as metres forward, right and up, and the lengths to cut it into. */
function slantOf(solid: PropSolid, pose: Frame): { edge: number[]; cuts: number } {
  let most = { edge: [0, 0, 0], cuts: 1 };
  for (const axis of OWN_AXES[solid.shape]) {
    set(local, 0, 0, 0)[axis] = solid.half[axis];
    rotate(local, rotate(local, local, solid.rotation), pose.rotation);
    const edge = [dot(local, forward), dot(local, right), local.y];
    const lean = 2 * edge.map(Math.abs).sort((a, b) => a - b)[1]!;
    const cuts = Math.ceil(lean / MAX_LEAN);
    if (cuts > most.cuts) most = { edge, cuts };
  }
  return most;
}

function boxesOf(track: Track, prop: Prop, pose: Frame, solid: PropSolid): TrackBox[] {
  // The corridor bends, so a piece is measured from abreast of its own middle rather than its prop's.
  standAt(track, prop, pose, prop.distance);
  const [from, to] = spanOf(solid, pose, forward);
  const abreast = prop.distance + (from + to) / 2;
  standAt(track, prop, pose, abreast);
  const along = spanOf(solid, pose, forward);
  const across = spanOf(solid, pose, right);
  const up = spanOf(solid, pose, UP);
  // A straight piece strays from a corridor that curves and climbs, the more so the longer it is.
  const reach = Math.max(-along[0], along[1]);
  const curvature = Math.abs(track.bend(chunkIndexAt(abreast)).turn) / CHUNK_LENGTH;
  const stretch = reach / (1 - curvature * Math.max(-across[0], across[1])) - reach;
  const bow = (curvature * reach * reach) / 2;
  const rise = Math.abs(track.slopeAt(abreast)) * reach;
  const { edge, cuts } = slantOf(solid, pose);
  const boxes: TrackBox[] = [];
  for (let cut = 0; cut < cuts; cut++) {
    const part = ([least, most]: Span, half: number, margin: number, base = 0): Span => {
      const step = (2 * Math.abs(half)) / cuts;
      const before = half > 0 ? cut : cuts - 1 - cut;
      return [base + least + before * step - margin, base + most - (cuts - 1 - before) * step + margin];
    };
    boxes.push({
      distances: part(along, edge[0]!, stretch, abreast),
      offsets: part(across, edge[1]!, bow),
      heights: part(up, edge[2]!, rise),
    });
  }
  return boxes;
}

/** A box for each solid, and several for a slanted one, so that the opening of a gate or a slot stays open. */
export function propBoxes(track: Track, prop: Prop, pose: Frame): TrackBox[] {
  return prop.solids.flatMap((solid) => boxesOf(track, prop, pose, solid));
}
