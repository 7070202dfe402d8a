// The vault over a lane: masonry with ribs and lamps, dark inside, and a ring of dressed stones at each mouth.
import { Color, Line3, MathUtils, Vector3 } from 'three/webgpu';
import { IRON, LAMPLIGHT, MASONRY, SHADE } from '#golf/view/course/palette.ts';
import { eased } from '#golf/view/model/frame-state.ts';
import type { JointAnimation } from '#golf/view/model/rig.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import type { Tunnel } from '#sim/golf/course/compiled.ts';
import { archOver, VAULT_THICKNESS } from '#sim/golf/course/shapes/tunnels.ts';

/** Daylight reaches this many metres in from a mouth. */
const DAYLIGHT = 0.5;
const RIB_SPACING = 0.8;
const PROUD = 0.016;
/** How high and how fast it leaves a ball that is within this height of its floor. */
const LIFT = 0.5;
const LIFTING_RATE = 9;
const SAME_FLOOR = 0.15;
const [stretch, onAxis] = [new Line3(), new Vector3()];

interface Ring {
  readonly section: Tunnel['sections'][number];
  readonly middle: Vector3;
  /** The way that the lane runs. */
  readonly along: Vector3;
  readonly distance: number;
}

function ringsOf({ sections }: Tunnel): Ring[] {
  const middles = sections.map(({ left, right }) => new Vector3().lerpVectors(left, right, 0.5));
  let distance = 0;
  return sections.map((section, i) => {
    const [before, middle, after] = [
      middles[i - 1] ?? middles[i]!,
      middles[i]!,
      middles[i + 1] ?? middles[i]!,
    ];
    distance += middle.distanceTo(before);
    return { section, middle, along: after.clone().sub(before).normalize(), distance };
  });
}

function archAt({ section }: Ring, outside: number): Vector3[] {
  return archOver(section, outside).map((point) => new Vector3().copy(point));
}

/** A band of separate stones about the vault, from its inside to `proud` beyond its outside. */
function drawRib({ model, palette }: CourseContext, ring: Ring, depth: number, proud: number): void {
  const [inside, outside] = [archAt(ring, -0.002), archAt(ring, VAULT_THICKNESS + proud)];
  const reach = ring.along.clone().multiplyScalar(depth / 2);
  for (let i = 1; i < inside.length; i++) {
    const colour = new Color(palette.light).multiplyScalar(i % 2 ? 1 : 0.8);
    const corners = [i - 1, i].map((n) => [
      inside[n]!.clone().sub(reach),
      outside[n]!.clone().sub(reach),
      outside[n]!.clone().add(reach),
      inside[n]!.clone().add(reach),
    ]);
    for (let side = 0; side < 4; side++)
      model.stone.loft(
        corners.map((row) => [row[(side + 1) % 4]!, row[side]!].map((at) => ({ at, colour }))),
      );
  }
}

function drawLamp({ model, palette }: CourseContext, ring: Ring): void {
  const arch = archAt(ring, VAULT_THICKNESS + 2 * PROUD);
  const turn = [0, Math.atan2(ring.along.x, ring.along.z), 0] as const;
  model.within({ at: arch[(arch.length - 1) / 2]!.toArray(), turn }, () => {
    model.stone.box([0.1, 0.085, 0.13], { at: [0, -0.025, 0], colour: palette.light });
    model.paint.cylinder(0.022, 0.03, { colour: IRON }, 8);
    model.glass.sphere(0.03, {
      at: [0, 0.055, 0],
      colour: LAMPLIGHT,
      channels: { glow: 0.5 + palette.lamps },
    });
  });
}

/** Whether a point is under the vault. */
function shelters(rings: readonly Ring[], point: Vector3): boolean {
  return rings.slice(1).some(({ middle, section: { left, right } }, i) => {
    const nearest = stretch.set(rings[i]!.middle, middle).closestPointToPoint(point, true, onAxis);
    const halfWidth = Math.hypot(right.x - left.x, right.z - left.z) / 2;
    return Math.abs(point.y - nearest.y) < SAME_FLOOR && nearest.distanceTo(point) < halfWidth;
  });
}

/** It stands while a ball rolls through, and lifts away from when one stops inside until that has left. */
export function drawTunnel(course: CourseContext, tunnel: Tunnel): void {
  const { model } = course;
  const rings = ringsOf(tunnel);
  const { x, y, z } = rings[rings.length >> 1]!.middle;
  let open = false;
  const away = eased(LIFTING_RATE, ({ ball, state }) => {
    open = (open || state.balls.every(({ status }) => status !== 'moving')) && shelters(rings, ball);
    return Number(open);
  });
  const lift: JointAnimation = (joint, frame) => {
    const share = away(frame);
    joint.position.y += LIFT * share;
    joint.scale.multiplyScalar(share > 0.98 ? 0 : 1 - share);
  };
  model.moving(
    { at: [x, y, z] },
    lift,
    () => model.within({ at: [-x, -y, -z] }, () => drawVault(course, rings)),
    true,
  );
}

function drawVault(course: CourseContext, rings: readonly Ring[]): void {
  const { model, palette } = course;
  const length = rings.at(-1)!.distance;
  const gloom = ({ distance }: Ring): number =>
    MathUtils.smoothstep(Math.min(distance, length - distance), -0.2, DAYLIGHT);
  model.stone.loft(
    rings.map((ring) =>
      archAt(ring, VAULT_THICKNESS).map((at) => ({ at, colour: palette.stone, channels: MASONRY })),
    ),
  );
  model.stone.loft(
    rings.map((ring) => {
      const colour = new Color(palette.stone).multiplyScalar(0.6 - 0.5 * gloom(ring));
      return archAt(ring, 0)
        .reverse()
        .map((at) => ({ at, colour, channels: MASONRY }));
    }),
  );
  model.decal.loft(
    rings.map((ring) =>
      [ring.section.left, ring.section.right].map(({ x, y, z }) => ({
        at: new Vector3(x, y + 0.004, z),
        colour: SHADE,
        channels: { coverage: gloom(ring), opacity: 0.5 },
      })),
    ),
  );
  const spacing = length / Math.max(1, Math.round(length / RIB_SPACING));
  let next = spacing;
  for (const ring of rings.slice(1, -1)) {
    if (ring.distance < next - 0.1 || length - ring.distance < spacing / 2) continue;
    drawRib(course, ring, 0.06, PROUD);
    next += spacing;
  }
  for (const mouth of [rings[0]!, rings.at(-1)!]) {
    drawRib(course, mouth, 0.1, 2 * PROUD);
    drawLamp(course, mouth);
  }
}
