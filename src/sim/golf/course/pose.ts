// Where a mover is at each phase of its cycle.
import { fromAxisAngle, multiply, type Quat, quat, rotate } from '#sim/core/quat.ts';
import { lerp, smoothstep, unreachable, wrap } from '#sim/core/scalar.ts';
import { cos, TAU } from '#sim/core/trig.ts';
import { add, addScaled, copy, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { MoverPart } from './parts.ts';
import { pointOnPath, turnToward, wayOnPath } from './path.ts';

/** The share of its cycle for which a shuttle waits at each end. */
const WAIT = 0.25;
const LEFT = vec3(-1, 0, 0);

const way = vec3();
const roll = quat();

export interface Pose {
  readonly position: Vec3;
  readonly rotation: Quat;
}

export function createPose(): Pose {
  return { position: vec3(), rotation: quat() };
}

/** How far along its travel a mover is, from 0 to 1. For a gate, how far open. */
function travelShare({ timing, ticks, delay = 0 }: MoverPart, phase: number): number {
  const cycle = wrap(phase, ticks) / ticks;
  switch (timing) {
    case 'steady':
      return cycle;
    case 'swing':
      return (1 - cos(TAU * cycle)) / 2;
    case 'shuttle':
      return smoothstep((cycle - WAIT) / (0.5 - WAIT)) - smoothstep((cycle - 0.5 - WAIT) / (0.5 - WAIT));
    case 'door':
      return smoothstep((phase - delay) / (ticks - delay));
    default:
      return unreachable(timing);
  }
}

/** Whether a shuttle is on its way back. */
export function isReturning({ ticks }: MoverPart, phase: number): boolean {
  return phase >= (0.5 + WAIT) * ticks;
}

/** The mover's frame at a phase, which may have a fraction. */
export function poseAt(out: Pose, mover: MoverPart, phase: number): Pose {
  const { travel, position, rotation } = mover;
  const share = travelShare(mover, phase);
  if (travel.type === 'slide') {
    addScaled(out.position, position, rotate(out.position, travel.by, rotation), share);
    Object.assign(out.rotation, rotation);
  } else if (travel.type === 'path') {
    add(out.position, position, rotate(way, pointOnPath(way, travel.path, share), rotation));
    turnToward(out.rotation, wayOnPath(way, travel.path, share, travel.span));
    multiply(out.rotation, out.rotation, fromAxisAngle(roll, LEFT, travel.roll * share));
    multiply(out.rotation, rotation, out.rotation);
  } else {
    copy(out.position, position);
    fromAxisAngle(out.rotation, travel.axis, lerp(travel.from, travel.to, share));
    multiply(out.rotation, rotation, out.rotation);
  }
  return out;
}
