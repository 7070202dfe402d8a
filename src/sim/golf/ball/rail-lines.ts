// Upright rails as lines in plan. A ball on a shape meets these, and so feels a rail's true curve and not its facets.
import { clamp, lerp } from '#sim/core/scalar.ts';
import { normalize, scale, set, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Rail, RailPoint } from '#sim/golf/course/compiled.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import type { Contact } from './contacts.ts';

/** One facet of a rail's face, back or end. */
export interface RailLine {
  /** Its feet, and its heights there. */
  readonly from: Vec3;
  readonly to: Vec3;
  readonly fromHeight: number;
  readonly toHeight: number;
  readonly length: number;
  /** The unit step from foot to foot. The side that a ball can hit is on its left. */
  readonly wayX: number;
  readonly wayZ: number;
  readonly curve: RailPoint['curve'];
  /** Whether it is part of a loop, and so no line in plan. */
  readonly leans: boolean;
}

type Foot = 'inner' | 'outer';

function lineOf(
  a: RailPoint,
  footA: Foot,
  b: RailPoint,
  footB: Foot,
  curve?: RailPoint['curve'],
): RailLine[] {
  const [from, to] = [a[footA], b[footB]];
  const [x, z] = [to.x - from.x, to.z - from.z];
  const length = Math.sqrt(x * x + z * z);
  if (length < 1e-6) return [];
  const leans = a.up.y < 1 || b.up.y < 1;
  return [
    {
      from,
      to,
      fromHeight: a.height,
      toHeight: b.height,
      length,
      wayX: x / length,
      wayZ: z / length,
      curve,
      leans,
    },
  ];
}

export function railLinesOf({ points, closed }: Rail): RailLine[] {
  const sides = points.slice(0, closed ? undefined : -1).flatMap((a, i) => {
    const b = points[(i + 1) % points.length]!;
    const back = a.curve && ([scale(vec3(), a.curve[1], -1), scale(vec3(), a.curve[0], -1)] as const);
    return [...lineOf(a, 'inner', b, 'inner', a.curve), ...lineOf(b, 'outer', a, 'outer', back)];
  });
  if (closed) return sides;
  const [first, last] = [points[0]!, points.at(-1)!];
  return [...sides, ...lineOf(first, 'outer', first, 'inner'), ...lineOf(last, 'inner', last, 'outer')];
}

/** How far a point is in front of a line, and how far along it. */
function inFront({ from, wayX, wayZ }: RailLine, { x, z }: Readonly<Vec3>): number {
  return (x - from.x) * wayZ - (z - from.z) * wayX;
}

function alongLine({ from, wayX, wayZ }: RailLine, { x, z }: Readonly<Vec3>): number {
  return (x - from.x) * wayX + (z - from.z) * wayZ;
}

/** The plan distance from a ball's centre. It is infinite from behind, from below, or from well above. */
export function distanceToLine(line: RailLine, centre: Readonly<Vec3>, limit: number): number {
  const front = inFront(line, centre);
  if (front <= 0 || front >= limit) return Infinity;
  const along = alongLine(line, centre);
  const share = clamp(along / line.length, 0, 1);
  const height = centre.y - lerp(line.from.y, line.to.y, share);
  if (height < -BALL_RADIUS || height > lerp(line.fromHeight, line.toHeight, share) + BALL_RADIUS)
    return Infinity;
  const beyond = along - share * line.length;
  return Math.sqrt(front * front + beyond * beyond);
}

/** Whether a ball's centre is below the top of a line all along it. Otherwise it may meet the rail's upper edge. */
export function isBelowTop(line: RailLine, centre: Readonly<Vec3>): boolean {
  const share = clamp(alongLine(line, centre) / line.length, 0, 1);
  return centre.y < lerp(line.from.y + line.fromHeight, line.to.y + line.toHeight, share);
}

/** Sets a contact's normal and gap from the nearest line. */
export function touchLine(contact: Contact, line: RailLine, centre: Readonly<Vec3>): void {
  const { wayX, wayZ, length, curve } = line;
  const { normal } = contact;
  const front = inFront(line, centre);
  const along = alongLine(line, centre);
  const beyond = along - clamp(along, 0, length);
  const distance = Math.sqrt(front * front + beyond * beyond);
  set(normal, (front * wayZ + beyond * wayX) / distance, 0, (beyond * wayZ - front * wayX) / distance);
  contact.gap = distance - BALL_RADIUS;
  contact.onFace = true;
  contact.curved = false;
  if (!curve) return;
  // The sines of the angles by which the curve's normal leans along the facet at its ends.
  const start = curve[0].x * wayX + curve[0].z * wayZ;
  const end = curve[1].x * wayX + curve[1].z * wayZ;
  // Past the next facet's own lean, the ball is at a sharp corner or at the rail's end.
  if (Math.abs(beyond) > front * (Math.abs(start) + Math.abs(end))) return;
  const share = clamp(
    (along - front * start) / Math.max(length / 2, length + front * (end - start)),
    -0.5,
    1.5,
  );
  const lean = lerp(start, end, share);
  normalize(normal, set(normal, wayZ + lean * wayX, 0, lean * wayZ - wayX));
  const bulge = ((start - end) * length * share * (1 - share)) / 2;
  contact.gap = (front + bulge) * Math.sqrt(1 + lean * lean) - BALL_RADIUS;
  contact.curved = true;
}

/** The least time in which a ball can sink by more than `depth` into any of the lines. */
export function timeToLines(
  lines: readonly RailLine[],
  centre: Readonly<Vec3>,
  velocity: Readonly<Vec3>,
  reach: number,
  depth: number,
): number {
  const radius = BALL_RADIUS - depth;
  let soonest = Infinity;
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i]!;
    const distance = distanceToLine(line, centre, BALL_RADIUS + reach);
    if (distance === Infinity) continue;
    const front = inFront(line, centre);
    const along = alongLine(line, centre);
    const closing = velocity.z * line.wayX - velocity.x * line.wayZ;
    const sliding = velocity.x * line.wayX + velocity.z * line.wayZ;
    const approach = (closing * front - sliding * (along - clamp(along, 0, line.length))) / distance;
    if (approach <= 0) continue;
    // It must reach both the line's nearest point and its plane, so the later of the two times is safe.
    const toPlane = front < radius ? 0 : closing > 0 ? (front - radius) / closing : Infinity;
    soonest = Math.min(soonest, Math.max(toPlane, (distance - radius) / approach));
  }
  return soonest;
}
