// Draws a hole on a 2D canvas in isometric view, by the painter's algorithm. The menus need dozens of pictures
// at once, which the real renderer could not give in time.
import { Color, Triangle, Vector3 } from 'three/webgpu';
import { addScaled, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { type CourseWorld, SURFACES } from '#sim/golf/course/course.ts';
import { trianglesOf } from '#sim/golf/course/geometry/mesh.ts';
import { placedCorners, posedCorners, prismFaces } from '#sim/golf/course/geometry/solids.ts';
import { createPose, poseAt } from '#sim/golf/course/pose.ts';

const COMMON = { sand: '#f0d9a8', ice: '#bfe9ff', water: '#3aa7e0' };
const PALETTES = {
  meadow: {
    ...COMMON,
    green: '#6cc857',
    rough: '#3d8a3a',
    rail: '#dba267',
    solid: '#fff4dc',
    accent: '#ff6b57',
  },
  harbour: {
    ...COMMON,
    green: '#2fb595',
    rough: '#1f7a68',
    rail: '#ffffff',
    solid: '#3a5687',
    accent: '#ff6b57',
  },
  aurora: {
    ...COMMON,
    green: '#5570d8',
    rough: '#33428a',
    rail: '#5dffc8',
    solid: '#d9f1ff',
    accent: '#ff5da2',
  },
  castle: {
    ...COMMON,
    green: '#7fbf4a',
    rough: '#4c8434',
    rail: '#d9c7a3',
    solid: '#f3e7cf',
    accent: '#c8372d',
  },
  temple: {
    ...COMMON,
    green: '#38ab68',
    rough: '#22703f',
    rail: '#d8b678',
    solid: '#ecd9a8',
    accent: '#f2b632',
  },
  classic: {
    ...COMMON,
    green: '#d8d6cc',
    rough: '#5d9a48',
    rail: '#3f7f6a',
    solid: '#fbf8f0',
    accent: '#e2513d',
  },
};

const RIGHT = new Vector3(1, 0, -1).normalize();
const TOWARD = new Vector3(1, 1.35, 1).normalize();
const UP = new Vector3().crossVectors(TOWARD, RIGHT);
const SUN = new Vector3(-0.2, 1, 0.5).normalize();
const BASE_DEPTH = 0.22;
const FLAG_HEIGHT = 0.9;

interface Face {
  readonly corners: readonly Vec3[];
  readonly colour: string;
  /** Sorts it nearer to the viewer, for what stands on a floor and must be painted after it. */
  readonly depthBias: number;
}

function raised(point: Vec3, by: number): Vec3 {
  return vec3(point.x, point.y + by, point.z);
}

function facesOf(hole: CompiledHole, palette: (typeof PALETTES)[CourseWorld]): Face[] {
  const faces: Face[] = [];
  const add = (polygons: Vec3[][], colour: string, depthBias: number): void => {
    for (const corners of polygons) faces.push({ corners, colour, depthBias });
  };
  for (const surface of SURFACES) add(trianglesOf(hole.floors[surface]), palette[surface], 0);
  for (const { points, closed } of hole.rails) {
    for (let at = closed ? 0 : 1; at < points.length; at++) {
      const [a, b] = [points.at(at - 1)!, points[at]!];
      const [innerA, outerA, innerB, outerB] = [a, b].flatMap(({ inner, outer, up, height }) =>
        [inner, outer].map((foot) => addScaled(vec3(), foot, up, height)),
      ) as [Vec3, Vec3, Vec3, Vec3];
      add([[raised(a.outer, -BASE_DEPTH), raised(b.outer, -BASE_DEPTH), b.outer, a.outer]], palette.rail, -1);
      add(
        [
          [a.inner, b.inner, innerB, innerA],
          [a.outer, b.outer, outerB, outerA],
        ],
        palette.rail,
        0.5,
      );
      add([[innerA, innerB, outerB, outerA]], palette.rail, 0.6);
    }
  }
  for (const solid of hole.solids)
    add(prismFaces(placedCorners(solid)), palette[solid.surface ?? 'solid'], 0.7);
  for (const mover of hole.movers) {
    const pose = poseAt(createPose(), mover, mover.startPhase + mover.ticks / 8);
    for (const solid of mover.solids) add(prismFaces(posedCorners(solid, pose)), palette.accent, 0.9);
  }
  return faces;
}

function shaded({ corners, colour }: Face): string {
  const [a, b, c] = corners.map((corner) => new Vector3().copy(corner)) as [Vector3, Vector3, Vector3];
  const normal = Triangle.getNormal(a, b, c, new Vector3());
  const light = Math.max(0, normal.dot(SUN) * Math.sign(normal.dot(TOWARD)));
  return new Color(colour).multiplyScalar(0.4 + 0.68 * light).getStyle();
}

export function sketchHole(pen: CanvasRenderingContext2D, hole: CompiledHole, world: CourseWorld): void {
  const palette = PALETTES[world];
  const faces = facesOf(hole, palette);
  const points = [
    ...faces.flatMap(({ corners }) => corners),
    ...hole.cups.map(({ position }) => raised(position, FLAG_HEIGHT)),
  ];
  const extent = (axis: Vector3): [middle: number, size: number] => {
    const along = points.map((point) => axis.dot(point as Vector3));
    const [min, max] = [along.reduce((a, b) => Math.min(a, b)), along.reduce((a, b) => Math.max(a, b))];
    return [(min + max) / 2, max - min];
  };
  const [[x, wide], [y, tall]] = [extent(RIGHT), extent(UP)];
  const { width, height } = pen.canvas;
  const scale = 0.88 * Math.min(width / wide, height / tall);
  const trace = (corners: readonly Vec3[], colour: string, line = 1.2): void => {
    pen.beginPath();
    for (const corner of corners as Vector3[])
      pen.lineTo(width / 2 + (RIGHT.dot(corner) - x) * scale, height / 2 - (UP.dot(corner) - y) * scale);
    Object.assign(pen, {
      fillStyle: colour,
      strokeStyle: colour,
      lineWidth: line,
      lineJoin: 'round',
      lineCap: 'round',
    });
    pen.fill();
    pen.stroke();
  };
  const nearness = ({ corners, depthBias }: Face): number =>
    corners.reduce((sum, corner) => sum + TOWARD.dot(corner as Vector3), 0) / corners.length + depthBias;

  pen.clearRect(0, 0, width, height);
  for (const face of faces.sort((a, b) => nearness(a) - nearness(b))) trace(face.corners, shaded(face));
  trace([hole.tee, raised(hole.tee, 0.001)], '#fff', 0.18 * scale);
  for (const { position } of hole.cups) {
    const top = raised(position, FLAG_HEIGHT);
    trace(
      [addScaled(vec3(), position, RIGHT, -0.04), addScaled(vec3(), position, RIGHT, 0.04)],
      '#14223e',
      0.13 * scale,
    );
    trace([position, top], '#fff', 0.05 * scale);
    trace(
      [top, raised(addScaled(vec3(), top, RIGHT, 0.42), -0.18), raised(top, -0.36)],
      palette.accent,
      0.04 * scale,
    );
  }
}
