import { type BufferGeometry, MathUtils, type Mesh, type NodeMaterial, Vector3 } from 'three/webgpu';
import { Ribbons } from '#platform/render/ribbons.ts';
import type { Vec3 } from '#sim/core/vec3.ts';

interface LineStyle {
  readonly colour: number;
  readonly width: number;
  /** 0 for dots, or the length of a dash in widths. */
  readonly dash: number;
  /** Widths a second at which they march. */
  readonly pace: number;
  /** Metres left bare at the start. */
  readonly from: number;
}

export const LINE_STYLES = {
  guide: { colour: 0xffffff, width: 0.026, dash: 0, pace: 3, from: 0.45 },
  previous: { colour: 0xff7fc0, width: 0.012, dash: 8, pace: 0, from: 0.03 },
  hint: { colour: 0xffd21f, width: 0.018, dash: 2.5, pace: 9, from: 0.06 },
} as const satisfies Record<string, LineStyle>;

export type LineName = keyof typeof LINE_STYLES;

const MAX_POINTS = 1024;
const FADE_IN_METRES = 0.08;
const TAKE_OFF_SINE = 0.15;
const along = new Vector3();

/** A dotted line through places of the ball's centre. */
export class PathLine {
  readonly mesh: Mesh<BufferGeometry, NodeMaterial>;
  readonly #ribbon: Ribbons;
  readonly #bareMetres: number;

  constructor({ colour, width, dash, pace, from }: LineStyle, seconds: { readonly value: number }) {
    this.#ribbon = new Ribbons({ name: 'line', strands: 1, points: MAX_POINTS, width, opacity: 0.92, dash });
    this.#ribbon.colour.set(colour);
    this.#ribbon.march.onRenderUpdate(() => seconds.value * pace);
    this.#bareMetres = from;
    this.mesh = this.#ribbon.mesh;
    this.mesh.renderOrder = 5;
    this.mesh.userData.aimingAid = true;
  }

  /** A path of more points than the line holds is thinned evenly. */
  draw(path: readonly Readonly<Vec3>[] = []): void {
    const count = Math.min(path.length, MAX_POINTS);
    this.#ribbon.show(count > 1);
    if (count < 2) return;
    const pointAt = (index: number): Readonly<Vec3> =>
      path[Math.round((MathUtils.clamp(index, 0, count - 1) * (path.length - 1)) / (count - 1))]!;
    // The start is left bare for the arrow, which a line that takes off does not cover.
    const takesOff = along.subVectors(pointAt(1), pointAt(0)).normalize().y > TAKE_OFF_SINE;
    const bare = takesOff ? 0 : this.#bareMetres;
    let distance = 0;
    for (let i = 0; i < count; i++) {
      distance += along.subVectors(pointAt(i), pointAt(i - 1)).length();
      const strength = MathUtils.smoothstep(distance, bare, bare + FADE_IN_METRES);
      this.#ribbon.setPoint(
        i,
        pointAt(i),
        along.subVectors(pointAt(i + 1), pointAt(i - 1)),
        strength,
        distance,
      );
    }
    this.mesh.geometry.setDrawRange(0, 6 * (count - 1));
  }
}
