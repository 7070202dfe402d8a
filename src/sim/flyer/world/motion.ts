// How props move. A pose is a pure function of the tick, so moving props need no state.
import { multiply, quat, rotate } from '#sim/core/quat.ts';
import { smoothstep, unreachable, wrap } from '#sim/core/scalar.ts';
import { cos, sin, TAU } from '#sim/core/trig.ts';
import { add, scale, set, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { TICK_SECONDS } from '#sim/flyer/clock.ts';
import { type Frame, frame, orient } from './frame.ts';
import { barrel, box, column, type PropSolid, solidsExtent } from './solids.ts';

/** A path in the prop's own axes. */
export type MotionPath =
  /** To and fro, by this much each way. */
  | { readonly type: 'sway'; readonly by: Vec3 }
  /** Round and round z. */
  | { readonly type: 'spin' }
  /** To and fro about z, by this many radians each way. */
  | { readonly type: 'pendulum'; readonly angle: number }
  /** A level circle about the origin, nose first: clockwise from above, or the other way if negative. */
  | { readonly type: 'orbit'; readonly radius: number }
  /** Nose first from this far behind the origin to as far ahead, and then again. */
  | { readonly type: 'cross'; readonly reach: number };

/** `period` is in seconds, and `phase` the share of it gone at tick 0. */
export type PropMotion = MotionPath & { readonly period: number; readonly phase: number };

interface PropPose extends Frame {
  /** 1, but for the far ends of a crossing, where it falls to 0 so that the prop can fade. */
  presence: number;
}

export function propPose(): PropPose {
  return { ...frame(), presence: 1 };
}

const FADING_SHARE = 0.1;
const shift = vec3();
const turn = quat();

/** Where a prop is at any tick, whole or not, in its chunk's space. */
export function poseProp(
  out: PropPose,
  prop: Frame & { readonly motion: PropMotion | null },
  tick: number,
): PropPose {
  const { motion } = prop;
  let heading = 0;
  let bank = 0;
  set(shift, 0, 0, 0);
  out.presence = 1;
  if (motion) {
    const share = wrap((tick * TICK_SECONDS) / motion.period + motion.phase, 1);
    const angle = share * TAU;
    switch (motion.type) {
      case 'sway':
        scale(shift, motion.by, sin(angle));
        break;
      case 'spin':
        bank = angle;
        break;
      case 'pendulum':
        bank = motion.angle * sin(angle);
        break;
      case 'orbit':
        heading = angle * Math.sign(motion.radius);
        set(shift, -motion.radius * cos(heading), 0, -motion.radius * sin(heading));
        break;
      case 'cross':
        shift.z = motion.reach * (1 - 2 * share);
        out.presence = smoothstep(Math.min(share, 1 - share) / FADING_SHARE);
        break;
      default:
        unreachable(motion);
    }
  }
  add(out.position, prop.position, rotate(shift, shift, prop.rotation));
  multiply(out.rotation, prop.rotation, orient(turn, heading, 0, bank));
  return out;
}

const AXES = [vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1)];

/** The least and greatest x, y and z of some solids. */
function bounds(solids: readonly PropSolid[]): [low: Vec3, high: Vec3] {
  const reach = (way: number): Vec3 =>
    vec3(...AXES.map((axis) => way * solidsExtent(solids, scale(shift, axis, way))));
  return [reach(-1), reach(1)];
}

function boxAround([low, high]: [Vec3, Vec3], x: number, y: number, z: number): PropSolid {
  return box(
    'sweep',
    [(low.x + high.x) / 2, (low.y + high.y) / 2, (low.z + high.z) / 2],
    [high.x - low.x + 2 * Math.abs(x), high.y - low.y + 2 * Math.abs(y), high.z - low.z + 2 * Math.abs(z)],
  );
}

/** Still solids that hold a prop at every moment of its motion. */
export function sweepOf(solids: readonly PropSolid[], motion: PropMotion | null): readonly PropSolid[] {
  if (!motion) return solids;
  const [low, high] = bounds(solids);
  const widest = Math.max(-low.x, high.x);
  switch (motion.type) {
    case 'sway':
      return solids.map((solid) => boxAround(bounds([solid]), motion.by.x, motion.by.y, motion.by.z));
    case 'spin': {
      const radius = Math.max(widest, -low.y, high.y) + 0.1;
      return [barrel('sweep', [0, 0, (low.z + high.z) / 2], radius, high.z - low.z)];
    }
    case 'pendulum':
      return [boxAround([low, high], low.y * sin(motion.angle), 0.1, 0)];
    case 'orbit': {
      const outer = Math.abs(motion.radius) + widest;
      const longest = Math.max(-low.z, high.z);
      return [column('sweep', 0, low.y, high.y, Math.sqrt(outer * outer + longest * longest))];
    }
    case 'cross':
      return [boxAround([low, high], 0, 0, motion.reach)];
    default:
      return unreachable(motion);
  }
}
