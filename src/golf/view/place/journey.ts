// The camera's way through a place: from wherever it was, over the next hole, and down behind its tee.
import { CatmullRomCurve3, MathUtils, Vector3 } from 'three/webgpu';
import { type CameraLens, frameHole } from '#golf/view/camera/framing.ts';
import { blendOrbits, copyOrbit, createOrbit, eyeOf, type Orbit } from '#golf/view/camera/orbit.ts';
import { spread } from '#platform/model/primitives.ts';
import { smoothstep } from '#sim/core/scalar.ts';
import { DEGREE, turnBetween } from '#sim/core/trig.ts';
import type { Bounds } from '#sim/golf/course/compiled.ts';

const SECONDS = { least: 3, most: 5, perMetre: 0.06 };
/** The skyline is looked at so many times along the way, and cleared by these metres. */
const SAMPLES = 48;
const CLEARANCE = 0.8;
/** The camera climbs or sinks by at most so many metres from one sample to the next. */
const CLIMB = 0.45;
/** Either end may be indoors, so the skyline counts fully only this share of the way from them. */
const ENDS = 0.22;
const eye = new Vector3();

/** Makes an orbit whose camera is at `from`. */
export function moveEye(orbit: Orbit, from: Vector3): Orbit {
  const { x, y, z } = eye.subVectors(orbit.target, from);
  orbit.distance = eye.length();
  orbit.pitch = Math.atan2(-y, Math.hypot(x, z)) / DEGREE;
  orbit.yaw += turnBetween(orbit.yaw, Math.atan2(x, -z) / DEGREE);
  return orbit;
}

/** All of it is in the frame of the hole that it leads to. */
export class Journey {
  readonly seconds: number;
  /** How much of it had passed at the last `apply`. */
  share = 1;
  readonly #start: Orbit;
  readonly #bounds: Bounds;
  readonly #via: readonly Vector3[];
  readonly #skylineAt: (at: Vector3) => number;
  readonly #early = createOrbit();
  readonly #late = createOrbit();
  #path: CatmullRomCurve3 | undefined;
  #rises: number[] = [];
  /** The turn is settled at the start, or one of half a circle might change sides on the way. */
  #turn = 0;
  #endYaw = 0;

  constructor(
    start: Orbit,
    bounds: Bounds,
    tee: Vector3,
    via: readonly Vector3[],
    skylineAt: (at: Vector3) => number,
  ) {
    this.#start = start;
    this.#bounds = bounds;
    this.#via = via;
    this.#skylineAt = skylineAt;
    const metres = new CatmullRomCurve3([eyeOf(new Vector3(), start), ...via, tee]).getLength();
    this.seconds = Math.min(SECONDS.most, SECONDS.least + SECONDS.perMetre * metres);
  }

  /** Turns the orbit at which it ends into the one that is `share` of the way there. */
  apply(orbit: Orbit, share: number, lens: CameraLens): void {
    if (!this.#path) this.#plan(copyOrbit(createOrbit(), orbit), lens);
    this.share = share;
    const eased = smoothstep(share);
    this.#pose(orbit, orbit, eased, lens);
    const sample = Math.min(eased * SAMPLES, SAMPLES - 1e-6);
    const rise = MathUtils.lerp(
      this.#rises[Math.floor(sample)]!,
      this.#rises[Math.floor(sample) + 1]!,
      sample % 1,
    );
    const at = eyeOf(new Vector3(), orbit);
    moveEye(orbit, at.setY(at.y + rise));
  }

  #pose(out: Orbit, end: Orbit, share: number, lens: CameraLens): Orbit {
    const [early, late] = [this.#early, this.#late];
    const yaw = this.#start.yaw + (this.#turn + turnBetween(this.#endYaw, end.yaw)) * smoothstep(share);
    frameHole(late, this.#bounds, end.yaw, 38, lens);
    late.distance = MathUtils.clamp(
      late.distance,
      0.5 * this.#start.distance,
      Math.max(18, this.#start.distance),
    );
    blendOrbits(early, this.#start, late, share);
    blendOrbits(late, late, end, share);
    Object.assign(blendOrbits(out, early, late, share), { yaw });
    if (this.#via.length === 0) return out;
    // On a given path it looks the way that it has turned so far, so that it never whips round as it passes a thing.
    const offset = this.#path!.getPointAt(share).sub(eyeOf(eye, out));
    out.target.add(offset);
    out.tilt += 14 * Math.sin(Math.PI * share);
    return out;
  }

  #plan(end: Orbit, lens: CameraLens): void {
    this.#endYaw = end.yaw;
    this.#turn = turnBetween(this.#start.yaw, end.yaw);
    this.#path = new CatmullRomCurve3([
      eyeOf(new Vector3(), this.#start),
      ...this.#via,
      eyeOf(new Vector3(), end),
    ]);
    const needed = spread(SAMPLES + 1, (_, i) => {
      const at = eyeOf(new Vector3(), this.#pose(createOrbit(), end, i / SAMPLES, lens));
      return this.#via.length > 0 ? 0 : Math.max(0, this.#skylineAt(at) + CLEARANCE - at.y);
    });
    const weight = (i: number): number => MathUtils.smoothstep(Math.min(i, SAMPLES - i) / SAMPLES, 0, ENDS);
    const ramps = needed.map((_, i) =>
      Math.max(
        ...needed.map((rise, other) => rise * weight(other) - CLIMB * Math.max(0, Math.abs(other - i) - 2)),
      ),
    );
    this.#rises = ramps.map((_, i) => {
      const near = ramps.slice(Math.max(0, i - 2), i + 3);
      return (weight(i) * near.reduce((sum, rise) => sum + rise, 0)) / near.length;
    });
  }
}
