// Traces the ways that water would run off a hole's floors, and draws them as marching dashes.
import { MathUtils, type Mesh, Vector3 } from 'three/webgpu';
import type { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { areaOfFaces, floorFacesOf, gridOver } from '#golf/view/course/grid-points.ts';
import { Ribbons } from '#platform/render/ribbons.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { MIN_SLOPE } from './slopes.ts';

const POINTS = 8;
const MAX_LINES = 900;
/** Metres between the lines' starts, unless the slopes are so wide that there would be too many. */
const SPACING = 0.24;
/** A loop's wall has no fall line that a golfer could use. */
const MIN_UPRIGHTNESS = 0.5;
const WIDTH = 0.015;
const DASH = 2.5;
/** Widths a second, at a pace of 1. */
const MARCH = 7;
/** Each colour is for slopes up to so steep. Steeper lines also flow faster, in longer dashes. */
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

function slopeOf({ x, y, z }: Vec3): number {
  return y < MIN_UPRIGHTNESS ? 0 : Math.hypot(x, z) / y;
}

function traceFrom(start: Vector3, floor: FloorFinder, step: number): Vector3[] {
  const points: Vector3[] = [];
  const [at, way] = [start.clone(), new Vector3()];
  while (points.length < POINTS) {
    const height = floor.heightNear(at.x, at.z, at.y, 2 * step);
    if (height === undefined) break;
    points.push(at.setY(height).clone());
    // It ends on the level, and at the bottom of a hollow, where it would turn back.
    if (slopeOf(floor.normal) < MIN_SLOPE || way.dot(floor.normal) < 0) break;
    at.addScaledVector(way.copy(floor.normal).setY(0).normalize(), step);
  }
  return points;
}

/** Short lines, spread evenly over all that slopes, on every level. */
export function traceFallLines(
  { floors: { water: _, ...dry } }: CompiledHole,
  floor: FloorFinder,
): FallLine[] {
  const faces = Object.values(dry)
    .flatMap(floorFacesOf)
    .filter(({ normal }) => slopeOf(normal) >= MIN_SLOPE);
  const spacing = Math.max(SPACING, Math.sqrt(areaOfFaces(faces) / (0.9 * MAX_LINES)));
  return faces
    .flatMap((face) =>
      gridOver(face, spacing).map((start) => ({
        points: traceFrom(start, floor, (0.9 * spacing) / (POINTS - 1)),
        slope: slopeOf(face.normal),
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
      // It swells on its way down, and so shows its direction in a still picture too.
      ribbons.setPoint(line * POINTS + i, at, along, i < last ? Math.sqrt(i / (last - 1)) : 0, distance);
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
      const style = { strands: MAX_LINES, points: POINTS, width: WIDTH, opacity: 0.8, dash: DASH };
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
      drawLines(
        ribbons,
        lines.filter((line) => gradeOf(line) === grade),
      );
  }

  dispose(): void {
    for (const ribbons of this.#grades) ribbons.dispose();
  }
}
