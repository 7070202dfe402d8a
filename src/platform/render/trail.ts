import { Vector3 } from 'three/webgpu';
import type { Vec3 } from '#sim/core/vec3.ts';
import { Ribbons } from './ribbons.ts';

interface TrailStyle {
  readonly width: number;
  /** How long a point lasts. */
  readonly seconds: number;
  readonly opacity: number;
  /** How many ribbons, one by default. */
  readonly strands?: number;
}

interface Point {
  readonly position: Vector3;
  strength: number;
  age: number;
}

interface Strand {
  /** Newest first. The first point follows the moving object until the next is due. */
  readonly points: Point[];
  fresh: boolean;
  bold: boolean;
}

const POINTS = 40;
const along = new Vector3();

/** Fading ribbons behind a moving thing, in one draw call. Places are in the mesh's own space. */
export class Trail extends Ribbons {
  readonly #seconds: number;
  readonly #strands: readonly Strand[];

  constructor({ width, seconds, opacity, strands = 1 }: TrailStyle) {
    super({ name: 'trail', strands, points: POINTS, width, opacity });
    this.#seconds = seconds;
    this.#strands = Array.from({ length: strands }, () => ({
      points: Array.from({ length: POINTS }, () => ({ position: new Vector3(), strength: 0, age: 0 })),
      fresh: true,
      bold: false,
    }));
  }

  /** Call it every frame, for each strand. `strength`, from 0 to 1, is the opacity and width of the newest part. */
  update(head: Readonly<Vec3>, strength: number, seconds: number, which = 0): void {
    const strand = this.#strands[which]!;
    const { points, fresh } = strand;
    for (const point of points) {
      point.age = fresh ? this.#seconds : point.age + seconds;
      if (fresh) point.position.copy(head);
    }
    strand.fresh = false;
    if (points[1]!.age >= this.#seconds / (POINTS - 2)) points.unshift(points.pop()!);
    points[0]!.position.copy(head);
    points[0]!.strength = strength;
    points[0]!.age = 0;
    this.#write(strand, which * POINTS);
  }

  /** Moves it, when the scene's origin moves. */
  shift(by: Readonly<Vec3>): void {
    for (const { points } of this.#strands) for (const { position } of points) position.add(by);
  }

  /** Starts anew at the next update, as after a jump that should leave no line. */
  clear(): void {
    for (const strand of this.#strands) strand.fresh = true;
  }

  #write(strand: Strand, first: number): void {
    const { points } = strand;
    let boldest = 0;
    for (let index = 0; index < POINTS; index++) {
      const { position, strength, age } = points[index]!;
      const left = strength * Math.max(0, 1 - age / this.#seconds);
      along.subVectors(
        points[Math.max(0, index - 1)]!.position,
        (points[index + 1] ?? points[index]!).position,
      );
      this.setPoint(first + index, position, along, left);
      boldest = Math.max(boldest, left);
    }
    strand.bold = boldest > 0.01;
    this.show(this.#strands.some(({ bold }) => bold));
  }
}
