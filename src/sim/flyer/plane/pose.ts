import { lerp } from '#sim/core/scalar.ts';
import { atan2 } from '#sim/core/trig.ts';
import { type Frame, orient } from '#sim/flyer/world/frame.ts';
import type { Track } from '#sim/flyer/world/track.ts';
import type { Plane, PlanePose } from './state.ts';

/** The pose `alpha` of the way from the previous tick to the present one. */
export function poseBetween(
  out: PlanePose,
  { previous, pose }: Pick<Plane, 'previous' | 'pose'>,
  alpha: number,
): PlanePose {
  out.distance = lerp(previous.distance, pose.distance, alpha);
  out.offset = lerp(previous.offset, pose.offset, alpha);
  out.height = lerp(previous.height, pose.height, alpha);
  out.bank = lerp(previous.bank, pose.bank, alpha);
  out.pitch = lerp(previous.pitch, pose.pitch, alpha);
  out.yaw = lerp(previous.yaw, pose.yaw, alpha);
  return out;
}

/** The frame in which the plane is both drawn and hit, in the space of chunk `space`. */
export function planeFrame(out: Frame, track: Track, space: number, pose: Readonly<PlanePose>): Frame {
  track.position(out.position, space, pose);
  const pitch = atan2(track.slopeAt(pose.distance), 1) + pose.pitch;
  orient(out.rotation, track.headingAt(pose.distance) + pose.yaw, pitch, pose.bank);
  return out;
}
