import { MathUtils, Vector3 } from 'three/webgpu';
import { asMarks } from '#flyer/view/unlit.ts';
import { Ribbons } from '#platform/render/ribbons.ts';

interface StreakOptions {
  readonly count: number;
  /** Metres: the stream's length, and a streak's thickness. */
  readonly span: number;
  readonly thickness: number;
  /** Where a streak lies across the stream, from two numbers that spread evenly from 0 to 1. */
  position(first: number, second: number): readonly [x: number, y: number];
}

const ALONG = new Vector3(0, 0, 1);
const place = new Vector3();

/** Rushing air: slivers that run along the mesh's +z and start again, in one draw call. */
export class Streaks extends Ribbons {
  readonly #span: number;
  readonly #places: readonly (readonly [x: number, y: number])[];
  /** How far the stream has run through, from 0 to 1. */
  #flow = 0;

  constructor({ count, span, thickness, position }: StreakOptions) {
    super({ name: 'streaks', strands: count, points: 2, width: 2.5 * thickness, opacity: 1.4 });
    asMarks(this);
    this.#span = span;
    this.#places = Array.from({ length: count }, (_, i) => position((i * 0.618) % 1, (i * 0.755) % 1));
  }

  /** `metres` is how far the air has moved since the last frame. */
  update(metres: number, length: number, strength: number): void {
    this.#flow = (this.#flow + metres / this.#span) % 1;
    this.show(strength > 0.01);
    if (!this.mesh.visible) return;
    for (const [i, [x, y]] of this.#places.entries()) {
      const along = ((i / this.#places.length + this.#flow) % 1) - 0.5;
      const fromEnds = 1 - MathUtils.smoothstep(Math.abs(along), 0.2, 0.5);
      this.setPoint(2 * i, place.set(x, y, along * this.#span - length / 2), ALONG, 0);
      this.setPoint(2 * i + 1, place.setZ(place.z + length), ALONG, strength * fromEnds);
    }
  }
}
