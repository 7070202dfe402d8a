// A small software rasteriser, with a depth buffer and Gouraud shading, for the palette's pictures.
import { type BufferGeometry, Color, Vector3 } from 'three/webgpu';

interface TintedMesh {
  /** Indexed, with normals and colours. */
  readonly geometry: BufferGeometry;
  readonly tint: Color;
}

/** Across, down and toward the eye, and its colour once lit. */
type Corner = [x: number, y: number, near: number, r: number, g: number, b: number];

const SUN = new Vector3(-0.1, 0.75, 0.8).normalize();
const AMBIENT = 0.3;
const FILL = 0.96;

function cornersOf({ geometry, tint }: TintedMesh, toward: Vector3): Corner[] {
  const right = new Vector3(0, 1, 0).cross(toward).normalize();
  const down = right.clone().cross(toward);
  const { position, normal, color } = geometry.attributes;
  const [at, way, colour] = [new Vector3(), new Vector3(), new Color()];
  return Array.from({ length: position!.count }, (_, index) => {
    at.fromBufferAttribute(position!, index);
    const light = AMBIENT + 1.05 * Math.max(0, way.fromBufferAttribute(normal!, index).dot(SUN));
    const { r, g, b } = colour
      .fromBufferAttribute(color!, index)
      .multiply(tint)
      .multiplyScalar(light)
      .convertLinearToSRGB();
    return [at.dot(right), at.dot(down), at.dot(toward), r * 255, g * 255, b * 255];
  });
}

function fillSquare(corners: readonly Corner[], size: number): void {
  const spans = [0, 1].map((axis) =>
    corners.reduce(
      ([min, max], corner) => [Math.min(min!, corner[axis]!), Math.max(max!, corner[axis]!)],
      [Infinity, -Infinity],
    ),
  );
  const scale = (FILL * size) / Math.max(...spans.map(([min, max]) => max! - min!));
  for (const [axis, [min, max]] of spans.entries()) {
    for (const corner of corners) corner[axis] = (corner[axis]! - (min! + max!) / 2) * scale + size / 2;
  }
}

/** Paints meshes, seen from the direction `toward`, to fill a square of RGBA pixels. */
export function paintMeshes(
  meshes: readonly TintedMesh[],
  toward: Vector3,
  size: number,
): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Uint8ClampedArray(size * size * 4);
  const nearest = new Float32Array(size * size).fill(-Infinity);
  const paint = (a: Corner, b: Corner, c: Corner): void => {
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    const [left, right] = [Math.ceil(Math.min(a[0], b[0], c[0])), Math.max(a[0], b[0], c[0])];
    const [top, bottom] = [Math.ceil(Math.min(a[1], b[1], c[1])), Math.max(a[1], b[1], c[1])];
    for (let y = top; y <= bottom && area !== 0; y++) {
      for (let x = left; x <= right; x++) {
        const ofB = ((x - a[0]) * (c[1] - a[1]) - (y - a[1]) * (c[0] - a[0])) / area;
        const ofC = ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / area;
        const ofA = 1 - ofB - ofC;
        const [at, near] = [y * size + x, a[2] * ofA + b[2] * ofB + c[2] * ofC];
        if (Math.min(ofA, ofB, ofC) < -1e-6 || near <= nearest[at]!) continue;
        nearest[at] = near;
        for (let i = 0; i < 3; i++) pixels[4 * at + i] = a[3 + i]! * ofA + b[3 + i]! * ofB + c[3 + i]! * ofC;
        pixels[4 * at + 3] = 255;
      }
    }
  };
  const corners = meshes.map((mesh) => cornersOf(mesh, toward));
  fillSquare(corners.flat(), size);
  for (const [mesh, { geometry }] of meshes.entries()) {
    const corner = (at: number): Corner => corners[mesh]![geometry.index!.getX(at)]!;
    for (let at = 0; at < geometry.index!.count; at += 3) paint(corner(at), corner(at + 1), corner(at + 2));
  }
  return pixels;
}
