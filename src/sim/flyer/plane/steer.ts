// The flight model: an arcade plane that slides across the corridor as it banks and pitches.
import { clamp, smoothstep } from '#sim/core/scalar.ts';
import { atan2, DEGREE, TAU } from '#sim/core/trig.ts';
import { TICK_SECONDS } from '#sim/flyer/clock.ts';
import type { FlyerTuning } from '#sim/flyer/tuning.ts';
import { difficultyAt } from '#sim/flyer/world/progress.ts';
import { type AirLimits, CORRIDOR_LIMITS } from '#sim/flyer/world/way.ts';
import type { Plane } from './state.ts';

const GLIDE_SPEED = 0.8;
/** The corridor's edges take over the stick, and bring the plane to rest this far inside them. */
const EDGE_REST = 0.5;
/** The nose turns only part of the way into a slide, which reads better from behind. */
const YAW_SHARE = 0.5;

export function cruiseSpeed(tuning: FlyerTuning, distance: number): number {
  return tuning.startSpeed + tuning.speedGain * difficultyAt(distance);
}

function wantedSpeed(plane: Plane, tuning: FlyerTuning): number {
  const cruise = cruiseSpeed(tuning, plane.pose.distance);
  if (plane.phase.name === 'gliding') return cruise * GLIDE_SPEED;
  return plane.boosting || plane.timers.speed > 0 ? cruise * tuning.boostSpeed : cruise;
}

/** Moves a control surface toward the stick at a fixed rate, which gives the plane its weight. */
function slew(present: number, wanted: number, answerTime: number, levelTime: number): number {
  const most = TICK_SECONDS / (wanted === 0 ? levelTime : answerTime);
  return present + clamp(wanted - present, -most, most);
}

/**
 * The most stick toward an edge `gap` metres off; below 0, it pushes back. `lag` is the metres that
 * full stick covers while the plane answers: scaling by it keeps the wings from rocking at any speed.
 */
function allowedToward(gap: number, closing: number, lag: number): number {
  return Math.max(-1, (gap - EDGE_REST - (closing * lag) / 2) / Math.max(1, 0.6 * lag));
}

/** Advances a barrel roll, and gives the metres that it dashes this tick. */
function advanceRoll(plane: Plane, tuning: FlyerTuning): number {
  const { roll } = plane;
  if (!roll) return 0;
  const before = smoothstep(roll.share);
  roll.share += TICK_SECONDS / tuning.rollTime;
  if (roll.share >= 1) {
    plane.roll = null;
    // A whole turn is no turn: unwind the last pose too, or the view would spin back between the two.
    plane.previous.bank -= roll.direction * TAU;
  }
  return roll.direction * tuning.rollDash * (smoothstep(roll.share) - before);
}

/** One tick of flight. `wind` is metres to the right for each metre flown. */
export function steer(
  plane: Plane,
  tuning: FlyerTuning,
  wind: number,
  { left, right, ceiling }: Readonly<AirLimits> = CORRIDOR_LIMITS,
): void {
  const { pose, stick } = plane;
  plane.speed += (wantedSpeed(plane, tuning) - plane.speed) * Math.min(1, TICK_SECONDS / tuning.speedLag);
  const airspeed = Math.max(0, plane.speed);
  const turnLag = tuning.sideways * airspeed * tuning.bankTime;
  const climbLag = tuning.vertical * airspeed * tuning.pitchTime;
  const heeded = plane.timers.knock > 0 ? 0 : 1;
  const mostLeft = allowedToward(pose.offset - left, -plane.turn, turnLag);
  const mostRight = allowedToward(right - pose.offset, plane.turn, turnLag);
  const mostUp = allowedToward(ceiling - pose.height, plane.climb, climbLag);
  plane.turn = slew(
    plane.turn,
    clamp(stick.x * heeded, -mostLeft, mostRight),
    tuning.bankTime,
    tuning.levelTime,
  );
  plane.climb = slew(plane.climb, Math.min(stick.y * heeded, mostUp), tuning.pitchTime, tuning.levelTime);

  const flown = airspeed * TICK_SECONDS;
  const across = plane.turn * tuning.sideways;
  const up = plane.climb * tuning.vertical;
  const sink = plane.phase.name === 'gliding' ? tuning.glideSink * TICK_SECONDS : 0;
  const dash = advanceRoll(plane, tuning);
  pose.distance += plane.speed * TICK_SECONDS;
  pose.offset = clamp(pose.offset + (across + wind) * flown + dash, left, right);
  pose.height = Math.min(ceiling, pose.height + up * flown - sink);
  const spin = plane.roll ? plane.roll.direction * TAU * smoothstep(plane.roll.share) : 0;
  pose.bank = plane.turn * tuning.bankAngle * DEGREE + spin;
  pose.pitch = atan2(up, 1);
  pose.yaw = atan2(across * YAW_SHARE, 1);
}
