// Shapes that are written face by face, straight into a builder. Each face can have a style of its own, and no
// geometry is made on the way, so they suit scenery that is built during play.
import { type Matrix4, Quaternion, Vector3 } from 'three/webgpu';
import { type BuildSteps, completed } from './build-steps.ts';
import type { MeshBuilder, QuadCorners, QuadStyle } from './mesh-builder.ts';
import type { LatheProfile } from './primitives.ts';
import type { Pair, Triple } from './transform.ts';

/** A closed polygon, anticlockwise from above. */
export type EdgeLoop = readonly Triple[];

/** A colour, a whole style, or a style that is fitted to the face's size and place, as rows of windows are. */
export type FaceStyle<Name extends string> =
  number | QuadStyle<Name> | { fit(corners: QuadCorners, frame: Matrix4): QuadStyle<Name> };

/** One style for all faces, or one for each by its band from the bottom and its side round the loop. */
export type FaceStyles<Name extends string> =
  FaceStyle<Name> | ((band: number, side: number) => FaceStyle<Name>);

const ORIGIN: Triple = [0, 0, 0];
const UP = new Vector3(0, 1, 0);
/** The cosine of the sharpest bend in a profile that is still shaded as a curve. */
const SMOOTH_BEND = 0.7;
const point = new Vector3();

export function faceStyleAt<Name extends string>(
  styles: FaceStyles<Name>,
  band: number,
  side: number,
): FaceStyle<Name> {
  return typeof styles === 'function' ? styles(band, side) : styles;
}

/** The y, in the finished mesh, of a point in the builder's current frame. */
export function altitudeOf<Name extends string>(builder: MeshBuilder<Name>, at: Triple): number {
  return point.fromArray(at).applyMatrix4(builder.transform.matrix).y;
}

/** A level rectangle about a centre, with `chamfer` metres cut off each corner. */
export function rectangleLoop([x, y, z]: Triple, width: number, depth: number, chamfer = 0): EdgeLoop {
  const [w, d] = [width / 2, depth / 2];
  const at = (across: number, along: number): Triple => [x + across, y, z + along];
  if (chamfer === 0) return [at(-w, d), at(w, d), at(w, -d), at(-w, -d)];
  const [a, b] = [w - chamfer, d - chamfer];
  return [at(-a, d), at(a, d), at(w, b), at(w, -b), at(a, -d), at(-a, -d), at(-w, -b), at(-w, b)];
}

export function circleLoop([x, y, z]: Triple, radius: number, sides: number): EdgeLoop {
  const loop: Triple[] = [];
  for (let side = 0; side < sides; side++) {
    const angle = (2 * Math.PI * side) / sides;
    loop.push([x + radius * Math.sin(angle), y, z + radius * Math.cos(angle)]);
  }
  return loop;
}

/** The (x, y) corners of a rectangle, for `addDecal` or for extruding. */
export function rectanglePoints(left: number, bottom: number, right: number, top: number): Pair[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** The (x, y) corners of a disc, for `addDecal`. */
export function discPoints(x: number, y: number, radius: number, sides = 14): Pair[] {
  return circleLoop(ORIGIN, radius, sides).map(([sine, , cosine]) => [x + cosine, y + sine]);
}

function addFace<Name extends string>(
  builder: MeshBuilder<Name>,
  corners: QuadCorners,
  style: FaceStyle<Name>,
  normals?: QuadCorners,
): void {
  if (typeof style === 'number') builder.quad(corners, { colour: style }, normals);
  else builder.quad(corners, 'fit' in style ? style.fit(corners, builder.transform.matrix) : style, normals);
}

/** A flat-shaded loft through edge loops that each have as many corners, from the bottom up. */
export function addWalls<Name extends string>(
  builder: MeshBuilder<Name>,
  loops: readonly EdgeLoop[],
  styles: FaceStyles<NoInfer<Name>>,
): void {
  for (let band = 0; band + 1 < loops.length; band++) {
    const [low, high] = [loops[band]!, loops[band + 1]!];
    for (let side = 0; side < low.length; side++) {
      const next = (side + 1) % low.length;
      addFace(builder, [low[side]!, low[next]!, high[next]!, high[side]!], faceStyleAt(styles, band, side));
    }
  }
}

/** Fills an edge loop that is convex, or nearly. */
export function addCap<Name extends string>(
  builder: MeshBuilder<Name>,
  loop: EdgeLoop,
  style: FaceStyle<NoInfer<Name>>,
): void {
  for (let low = 0, high = loop.length - 1; high - low > 1; low++, high--)
    addFace(builder, [loop[low]!, loop[low + 1]!, loop[high - 1]!, loop[high]!], style);
}

/** A flat shape that faces +z, from (x, y) corners that run anticlockwise. */
export function addDecal<Name extends string>(
  builder: MeshBuilder<Name>,
  z: number,
  corners: readonly Pair[],
  style: FaceStyle<NoInfer<Name>>,
): void {
  const loop = corners.map(([x, y]): Triple => [x, y, z]);
  addCap(builder, loop, style);
}

/** A box that stands on `foot`, and so has no underside. */
export function addBlock<Name extends string>(
  builder: MeshBuilder<Name>,
  foot: Triple,
  size: Triple,
  sides: FaceStyle<NoInfer<Name>>,
  top = sides,
): void {
  const lid = rectangleLoop([foot[0], foot[1] + size[1], foot[2]], size[0], size[2]);
  addWalls(builder, [rectangleLoop(foot, size[0], size[2]), lid], sides);
  addCap(builder, lid, top);
}

/** A box on `foot` with bevelled corners and top. It has an underside if it is over a metre above the ground. */
export function addSlab<Name extends string>(
  builder: MeshBuilder<Name>,
  foot: Triple,
  size: Triple,
  bevel: number,
  sides: FaceStyle<NoInfer<Name>>,
  top = sides,
): void {
  const [x, y, z] = foot;
  const [width, height, depth] = size;
  const base = rectangleLoop(foot, width, depth, bevel);
  const shoulder = rectangleLoop([x, y + height - bevel, z], width, depth, bevel);
  const lid = rectangleLoop([x, y + height, z], width - 2 * bevel, depth - 2 * bevel, bevel / 2);
  addWalls(builder, [base, shoulder, lid], (band) => (band === 0 ? sides : top));
  addCap(builder, lid, top);
  if (altitudeOf(builder, foot) > 1) addCap(builder, base.toReversed(), top);
}

/** A square bar between two points, with open ends. */
export function addStrut<Name extends string>(
  builder: MeshBuilder<Name>,
  from: Triple,
  to: Triple,
  thickness: number,
  style: FaceStyle<NoInfer<Name>>,
): void {
  const direction = new Vector3(...to).sub(point.fromArray(from)).normalize();
  const rotation = new Quaternion().setFromUnitVectors(UP, direction);
  const section = rectangleLoop(ORIGIN, thickness, thickness).map((corner) =>
    point.fromArray(corner).applyQuaternion(rotation).toArray(),
  );
  const end = (at: Triple): EdgeLoop => section.map(([x, y, z]) => [at[0] + x, at[1] + y, at[2] + z]);
  addWalls(builder, [end(from), end(to)], style);
}

/** A profile turned about the vertical through `centre`. Gentle bends are shaded smooth, and sharp ones creased. */
export function addLathe<Name extends string>(
  builder: MeshBuilder<Name>,
  centre: Triple,
  profile: LatheProfile,
  sides: number,
  styles: FaceStyles<NoInfer<Name>>,
): void {
  completed(latheSteps(builder, centre, profile, sides, styles));
}

/** `addLathe`, one band at a time. */
export function* latheSteps<Name extends string>(
  builder: MeshBuilder<Name>,
  centre: Triple,
  profile: LatheProfile,
  sides: number,
  styles: FaceStyles<NoInfer<Name>>,
): BuildSteps {
  const normals = profile.slice(1).map(([radius, y], band): Pair => {
    const [out, up] = [y - profile[band]![1], profile[band]![0] - radius];
    const length = Math.hypot(out, up);
    return [out / length, up / length];
  });
  const spokes = circleLoop(ORIGIN, 1, sides);
  for (const [band, own] of normals.entries()) {
    const smoothed = (other = own): Pair =>
      own[0] * other[0] + own[1] * other[1] > SMOOTH_BEND ? [own[0] + other[0], own[1] + other[1]] : own;
    const [lowNormal, highNormal] = [smoothed(normals[band - 1]), smoothed(normals[band + 1])];
    for (let side = 0; side < sides; side++) {
      const [left, right] = [spokes[side]!, spokes[(side + 1) % sides]!];
      const sweep = ([x, y, z]: Triple, low: Pair, high: Pair): QuadCorners => [
        [x + left[0] * low[0], y + low[1], z + left[2] * low[0]],
        [x + right[0] * low[0], y + low[1], z + right[2] * low[0]],
        [x + right[0] * high[0], y + high[1], z + right[2] * high[0]],
        [x + left[0] * high[0], y + high[1], z + left[2] * high[0]],
      ];
      const corners = sweep(centre, profile[band]!, profile[band + 1]!);
      addFace(builder, corners, faceStyleAt(styles, band, side), sweep(ORIGIN, lowNormal, highNormal));
    }
    yield;
  }
}

/** Half a circle, which a lathe turns into a ball. */
export function ballProfile(radius: number, bands: number): LatheProfile {
  return Array.from({ length: bands + 1 }, (_, band) => {
    const angle = (Math.PI * band) / bands;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}
