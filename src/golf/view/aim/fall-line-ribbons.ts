// Traces the ways that water would run off a hole's floors, and draws them as marching dashes.
import { MathUtils, type Mesh, Vector3 } from 'three/webgpu';
import type { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { Ribbons } from '#platform/render/ribbons.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { trianglesOf } from '#sim/golf/course/geometry/mesh.ts';
import { MIN_SLOPE } from './fall-lines.ts';

const POINTS = 6;
const MAX_LINES = 900;
/** Metres between the lines' starts, unless the slopes are so wide that there would be too many. */
const SPACING = 0.2;
/** A loop's wall has no fall line that a golfer could use. */
const MIN_UPRIGHTNESS = 0.5;
const WIDTH = 0.014;
const DASH = 2.5;
/** Widths a second, at a pace of 1. */
const MARCH = 7;
/** Each colour is for slopes up to so steep. Steeper lines are also longer and faster. */
const GRADES = [
  { upTo: 0.03, colour: 0xffffff },
  { upTo: 0.08, colour: 0xffe45c },
  { upTo: Infinity, colour: 0xff8a4d },
] as const;

export interface FallLine {
  /** On the floor, from the top down. */
  readonly points: readonly Vector3[];
  /** The fall for each metre, where it starts. */
  readonly slope: number;
}

type Corners = readonly [Vec3, Vec3, Vec3];

function slopeOf({ x, y, z }: Vec3): number {
  return y < MIN_UPRIGHTNESS ? 0 : Math.hypot(x, z) / y;
}

/** The points of a staggered grid that lie over a triangle, at its height. */
function* gridOver([a, b, c]: Corners, normal: Vec3, spacing: number): Generator<Vector3> {
  const leftOf = (from: Vec3, to: Vec3, x: number, z: number): boolean =>
    (to.z - from.z) * (x - from.x) >= (to.x - from.x) * (z - from.z);
  // The odd offsets keep the grid off the triangles' edges.
  for (let row = Math.floor(Math.min(a.z, b.z, c.z) / spacing); row * spacing <= Math.max(a.z, b.z, c.z); row++) {
    const [z, shift] = [(row + 0.437) * spacing, 0.219 + (row & 1) / 2];
    const last = Math.max(a.x, b.x, c.x) / spacing;
    for (let column = Math.floor(Math.min(a.x, b.x, c.x) / spacing); column <= last; column++) {
      const x = (column + shift) * spacing;
      if (leftOf(a, b, x, z) && leftOf(b, c, x, z) && leftOf(c, a, x, z))
        yield new Vector3(x, a.y - (normal.x * (x - a.x) + normal.z * (z - a.z)) / normal.y, z);
    }
  }
}

function traceFrom(start: Vector3, floor: FloorFinder, step: number): Vector3[] {
  const points: Vector3[] = [];
  const [at, way] = [start.clone(), new Vector3()];
  while (points.length < POINTS) {
    const height = floor.heightAt(at.x, at.z, at.y + 0.05);
    if (height === undefined || height < at.y - 2 * step - 0.01) break;
    points.push(at.setY(height).clone());
    // It ends on the level, and at the bottom of a hollow, where it would turn back.
    if (slopeOf(floor.normal) < MIN_SLOPE || way.dot(floor.normal) < 0) break;
    at.addScaledVector(way.copy(floor.normal).setY(0).normalize(), step);
  }
  return points;
}

/** Short lines, spread evenly over all that slopes, on every level. */
export function traceFallLines({ floors: { water: _, ...dry } }: CompiledHole, floor: FloorFinder): FallLine[] {
  const faces = Object.values(dry)
    .flatMap(trianglesOf)
    .map((corners) => {
      const [a, b, c] = corners;
      const normal = new Vector3().subVectors(b, a).cross(new Vector3().subVectors(c, a));
      return { corners, area: normal.y / 2, normal: normal.normalize() };
    })
    .filter(({ normal }) => slopeOf(normal) >= MIN_SLOPE);
  const area = faces.reduce((sum, face) => sum + face.area, 0);
  const spacing = Math.max(SPACING, Math.sqrt(area / (0.9 * MAX_LINES)));
  return faces
    .flatMap(({ corners, normal }) =>
      [...gridOver(corners, normal, spacing)].map((start) => ({
        points: traceFrom(start, floor, (1.1 * spacing) / (POINTS - 1)),
        slope: slopeOf(normal),
      })),
    )
    .filter(({ points }) => points.length > 2)
    .slice(0, MAX_LINES);
}

function drawLines(ribbons: Ribbons, lines: readonly FallLine[]): void {
  const [at, along] = [new Vector3(), new Vector3()];
  lines.forEach(({ points, slope }, line) => {
    const pace = MathUtils.clamp(Math.sqrt(slope / 0.03), 0.5, 2.4);
    const last = points.length - 1;
    // Steps of the golden ratio keep neighbours out of step.
    let distance = (line * 0.618) % 1;
    for (let i = 0; i < POINTS; i++) {
      const [before, point, after] = [i - 1, i, i + 1].map((n) => points[MathUtils.clamp(n, 0, last)]!);
      distance += point!.distanceTo(before!) / pace;
      at.copy(point!).y += WIDTH * 0.6;
      along.subVectors(after!, points[MathUtils.clamp(i - 1, 0, last - 1)]!);
      ribbons.setPoint(line * POINTS + i, at, along, Number(i > 0 && i < last), distance);
    }
  });
  ribbons.mesh.geometry.setDrawRange(0, 6 * (POINTS - 1) * lines.length);
  ribbons.show(lines.length > 0);
}

/** They share the shader of every other dotted line. */
export class FallLineRibbons {
  readonly #grades: readonly Ribbons[];

  constructor(seconds: { readonly value: number }) {
    this.#grades = GRADES.map(({ colour }) => {
      const style = { strands: MAX_LINES, points: POINTS, width: WIDTH, opacity: 0.85, dash: DASH };
      const ribbons = new Ribbons({ name: 'fall lines', ...style });
      ribbons.colour.set(colour);
      ribbons.march.onRenderUpdate(() => seconds.value * MARCH);
      ribbons.mesh.renderOrder = 3;
      ribbons.mesh.userData.aimingAid = true;
      return ribbons;
    });
  }

  get meshes(): Mesh[] {
    return this.#grades.map(({ mesh }) => mesh);
  }

  draw(hole: CompiledHole, floor: FloorFinder): void {
    const lines = traceFallLines(hole, floor);
    const gradeOf = ({ slope }: FallLine): number => GRADES.findIndex(({ upTo }) => slope <= upTo);
    for (const [grade, ribbons] of this.#grades.entries())
      drawLines(ribbons, lines.filter((line) => gradeOf(line) === grade));
  }

  dispose(): void {
    for (const ribbons of this.#grades) ribbons.dispose();
  }
}
