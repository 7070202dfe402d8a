// Draws a hole from above as a PNG, with no browser: floors with contours, a metre grid, and lines over them.
import { PNG } from 'pngjs';
import { clamp } from '#sim/core/scalar.ts';
import { distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { type FloorSurface, SURFACES } from '#sim/golf/course/course.ts';
import { trianglesOf } from '#sim/golf/course/geometry/mesh.ts';
import { placedCorners, posedCorners, prismFaces } from '#sim/golf/course/geometry/solids.ts';
import { createPose, poseAt } from '#sim/golf/course/pose.ts';
import { CUP_RADIUS } from '#sim/golf/dimensions.ts';

const LONGER_SIDE = 900;
const MARGIN_METRES = 0.6;
const CONTOUR_METRES = 0.02;
/** A line is broken where its points are farther apart than this, as at a portal. */
const MAX_STEP_METRES = 0.45;
const INK = 0x24313a;
const FLOOR_COLOURS: Record<FloorSurface, number> = {
  green: 0x58a84c,
  rough: 0x527a2c,
  sand: 0xe0c078,
  ice: 0xa8dce6,
  water: 0x3f86dc,
};
/** The digits and a minus sign, each as five rows of three pixels. An octal digit is a row. */
const GLYPHS = '75557 26227 71747 71717 55711 74717 74757 71111 75757 75717 00700'.split(' ');

export class PlanPicture {
  readonly #png: PNG;
  /** The height of what each pixel shows. */
  readonly #heights: Float32Array;
  readonly #origin: Vec3;
  /** Pixels to a metre. */
  readonly #scale: number;

  constructor(hole: CompiledHole) {
    const { min, max } = hole.bounds;
    const [across, along] = [max.x - min.x + 2 * MARGIN_METRES, max.z - min.z + 2 * MARGIN_METRES];
    this.#scale = LONGER_SIDE / Math.max(across, along);
    this.#origin = vec3(min.x - MARGIN_METRES, 0, min.z - MARGIN_METRES);
    this.#png = new PNG({ width: Math.ceil(across * this.#scale), height: Math.ceil(along * this.#scale) });
    this.#png.data.fill(255);
    this.#heights = new Float32Array(this.#png.width * this.#png.height).fill(-Infinity);
    for (const surface of SURFACES)
      for (const corners of trianglesOf(hole.floors[surface])) this.#fill(corners, FLOOR_COLOURS[surface]);
    this.#shadeHeights(min.y, max.y);
    this.#drawWalls(hole);
    this.#drawGrid();
    this.#drawMarks(hole);
  }

  line(points: readonly Readonly<Vec3>[], colour: number, maxStep = MAX_STEP_METRES): void {
    for (const [index, to] of points.entries()) {
      const from = points[index - 1] ?? to;
      if (distance(from, to) > maxStep) continue;
      const steps = Math.ceil(distance(from, to) * this.#scale) || 1;
      for (let step = 0; step <= steps; step++) {
        const [x, y] = this.#pixelOf(
          from.x + ((to.x - from.x) * step) / steps,
          from.z + ((to.z - from.z) * step) / steps,
        );
        this.#square(x - 1, y - 1, colour);
      }
    }
  }

  ring({ x, z }: Pick<Vec3, 'x' | 'z'>, radius: number, colour: number): void {
    const around = Array.from({ length: 33 }, (_, step) => (step * Math.PI) / 16);
    this.line(
      around.map((angle) => vec3(x + radius * Math.cos(angle), 0, z + radius * Math.sin(angle))),
      colour,
      Infinity,
    );
  }

  toBuffer(): Buffer {
    return PNG.sync.write(this.#png);
  }

  #pixelOf(x: number, z: number): [number, number] {
    return [(x - this.#origin.x) * this.#scale, (z - this.#origin.z) * this.#scale];
  }

  #paint(x: number, y: number, colour: number, opacity = 1): void {
    const { width, height, data } = this.#png;
    if (x < 0 || y < 0 || x >= width || y >= height) return;
    const at = 4 * (Math.floor(y) * width + Math.floor(x));
    for (let channel = 0; channel < 3; channel++)
      data[at + channel]! += opacity * (((colour >> (16 - 8 * channel)) & 255) - data[at + channel]!);
  }

  #square(x: number, y: number, colour: number): void {
    for (let pixel = 0; pixel < 4; pixel++) this.#paint(x + (pixel & 1), y + (pixel >> 1), colour);
  }

  /** Fills a convex polygon wherever nothing higher has been drawn. */
  #fill([first, ...others]: readonly Vec3[], colour: number): void {
    const { width, height } = this.#png;
    const [ax, ay] = this.#pixelOf(first!.x, first!.z);
    for (let index = 1; index < others.length; index++) {
      const [b, c] = [others[index - 1]!, others[index]!];
      const [[bx, by], [cx, cy]] = [this.#pixelOf(b.x, b.z), this.#pixelOf(c.x, c.z)];
      const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
      for (
        let y = Math.max(0, Math.ceil(Math.min(ay, by, cy)));
        y <= Math.max(ay, by, cy) && y < height;
        y++
      ) {
        for (
          let x = Math.max(0, Math.ceil(Math.min(ax, bx, cx)));
          x <= Math.max(ax, bx, cx) && x < width;
          x++
        ) {
          const ofB = ((x - ax) * (cy - ay) - (cx - ax) * (y - ay)) / area;
          const ofC = ((bx - ax) * (y - ay) - (x - ax) * (by - ay)) / area;
          const up = first!.y + ofB * (b.y - first!.y) + ofC * (c.y - first!.y);
          if (!(Math.min(ofB, ofC, 1 - ofB - ofC) > -1e-6) || up < this.#heights[y * width + x]!) continue;
          this.#heights[y * width + x] = up;
          this.#paint(x, y, colour);
        }
      }
    }
  }

  /** Higher floor is lighter. */
  #shadeHeights(lowest: number, highest: number): void {
    const { width } = this.#png;
    const band = (at: number): number => Math.round((this.#heights[at] ?? 0) / CONTOUR_METRES);
    for (const [at, up] of this.#heights.entries()) {
      if (up === -Infinity) continue;
      const [x, y] = [at % width, at / width];
      this.#paint(x, y, 0xffffff, clamp((0.5 * (up - lowest)) / Math.max(0.3, highest - lowest), 0, 0.5));
      if (band(at) !== band(at + 1) || band(at) !== band(at + width)) this.#paint(x, y, INK, 0.3);
    }
  }

  #drawWalls({ rails, solids, movers }: CompiledHole): void {
    for (const { points, closed } of rails) {
      for (const [index, b] of points.entries()) {
        const a = points.at(index - 1)!;
        const top = [a.inner, a.outer, b.outer, b.inner].map(({ x, y, z }) => vec3(x, y + b.height, z));
        if (closed || index > 0) this.#fill(top, 0x8a5628);
      }
    }
    for (const face of solids.map(placedCorners).flatMap(prismFaces)) this.#fill(face, 0x6d7880);
    for (const mover of movers) {
      const pose = poseAt(createPose(), mover, mover.startPhase);
      for (const solid of mover.solids)
        for (const face of prismFaces(posedCorners(solid, pose)))
          this.#fill(face, solid.surface ? 0xe9b98a : 0xe8553f);
    }
  }

  #drawGrid(): void {
    const { width, height } = this.#png;
    for (let metre = Math.ceil(this.#origin.x); this.#pixelOf(metre, 0)[0] < width; metre++) {
      const [x] = this.#pixelOf(metre, 0);
      for (let y = 0; y < height; y++) this.#paint(x, y, INK, 0.13);
      this.#write(metre, x + 3, 3);
    }
    for (let metre = Math.ceil(this.#origin.z); this.#pixelOf(0, metre)[1] < height; metre++) {
      const [, y] = this.#pixelOf(0, metre);
      for (let x = 0; x < width; x++) this.#paint(x, y, INK, 0.13);
      this.#write(metre, 3, y + 3);
    }
  }

  #write(number: number, left: number, top: number): void {
    for (const [place, sign] of [...String(number)].entries()) {
      const rows = GLYPHS.at(sign === '-' ? -1 : Number(sign))!;
      for (let row = 0; row < 5; row++)
        for (let column = 0; column < 3; column++)
          if (Number(rows[row]) & (4 >> column))
            this.#square(left + 8 * place + 2 * column, top + 2 * row, INK);
    }
  }

  #drawMarks({ sensors, fields, cups, tee }: CompiledHole): void {
    for (const { position, radius } of sensors) this.ring(position, radius || 0.05, 0xffa020);
    for (const { position, direction } of fields) {
      this.ring(position, 0.05, 0x20e0e0);
      this.line(
        [position, vec3(position.x + 0.3 * direction.x, position.y, position.z + 0.3 * direction.z)],
        0x20e0e0,
      );
    }
    for (const { position, radius } of cups) this.ring(position, radius ?? CUP_RADIUS, INK);
    this.ring(tee, 0.04, 0xffffff);
  }
}
