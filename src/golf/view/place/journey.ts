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
const SAMPLES = 64;
const CLEARANCE = 0.8;
/** Either end may be indoors, so the skyline does not count within these metres of them. */
const ENDS = 1.5;
const SMOOTHING_PASSES = 3;
const eye = new Vector3();

/** Makes an orbit whose camera is at `from`. */
export function moveEye(orbit: Orbit, from: Vector3): Orbit {
  const { x, y, z } = eye.subVectors(orbit.target, from);
  orbit.distance = eye.length();
  orbit.pitch = Math.atan2(-y, Math.hypot(x, z)) / DEGREE;
  orbit.yaw += turnBetween(orbit.yaw, Math.atan2(x, -z) / DEGREE);
  return orbit;
}

/** The lowest single arch that starts and ends at 0 and passes over all these heights, with its corners rounded. */
function risesOver(heights: readonly number[]): number[] {
  const last = heights.length - 1;
  const wide = heights.map((_, i) => (i % last === 0 ? 0 : Math.max(...heights.slice(i - 1, i + 2))));
  let arch = [...wide];
  for (let from = 0; from < last; from++)
    for (let to = from + 2; to <= last; to++)
      for (let i = from + 1; i < to; i++)
        arch[i] = Math.max(arch[i]!, MathUtils.mapLinear(i, from, to, wide[from]!, wide[to]!));
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++)
    arch = arch.map((own, i, all) => (i % last === 0 ? 0 : (all[i - 1]! + 2 * own + all[i + 1]!) / 4));
  return arch;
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
  /** For each sample, the metres that the camera is lifted, and the share of the journey by which it gets there. */
  #rises: number[] = [];
  #times: number[] = [];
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
    const [eased, times] = [smoothstep(share), this.#times];
    const sample = Math.min(
      SAMPLES - 1,
      times.findLastIndex((time) => time <= eased),
    );
    const onward = MathUtils.inverseLerp(times[sample]!, times[sample + 1]!, eased);
    const rise = MathUtils.lerp(this.#rises[sample]!, this.#rises[sample + 1]!, onward);
    this.#pose(orbit, orbit, (sample + onward) / SAMPLES, lens);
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
    const eyes = spread(SAMPLES + 1, (_, i) =>
      eyeOf(new Vector3(), this.#pose(createOrbit(), end, i / SAMPLES, lens)),
    );
    const isNearEnd = ({ x, z }: Vector3): boolean =>
      [eyes[0]!, eyes[SAMPLES]!].some((at) => Math.hypot(at.x - x, at.z - z) < ENDS);
    this.#rises = risesOver(
      eyes.map((at) =>
        this.#via.length > 0 || isNearEnd(at) ? 0 : Math.max(0, this.#skylineAt(at) + CLEARANCE - at.y),
      ),
    );
    // Time is shared out by distance, so that a steep climb is not rushed, and in part evenly, for the turn.
    const lifted = eyes.map((at, i) => at.setY(at.y + this.#rises[i]!));
    let metres = 0;
    const gone = lifted.map((at, i) => (metres += at.distanceTo(lifted[i - 1] ?? at)));
    this.#times = gone.map((soFar, i) =>
      MathUtils.lerp(i / SAMPLES, soFar / (metres || 1), metres > 0 ? 0.8 : 0),
    );
  }
}
