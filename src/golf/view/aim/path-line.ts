import { attribute, float, smoothstep, uniform, vec4 } from 'three/tsl';
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  Mesh,
  NodeMaterial,
  Vector3,
} from 'three/webgpu';
import { gridIndices } from '#platform/model/primitives.ts';
import { dottedOpacity } from '#shaders/aim.ts';
import { ribbonVertex } from '#shaders/ribbon.ts';
import type { FloatNode } from '#shaders/types.ts';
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
const TAKE_OFF_SINE = 0.15;
const along = new Vector3();

/** A dotted line through places of the ball's centre. */
export class PathLine {
  readonly mesh: Mesh<BufferGeometry, NodeMaterial>;
  readonly #bareMetres: number;

  constructor({ colour, width, dash, pace, from }: LineStyle, seconds: FloatNode) {
    const column = (size: number): BufferAttribute =>
      new BufferAttribute(new Float32Array(MAX_POINTS * 2 * size), size);
    const geometry = new BufferGeometry().setIndex(gridIndices(MAX_POINTS, 2));
    geometry
      .setAttribute('position', column(3))
      .setAttribute('along', column(3))
      .setAttribute('edge', column(2));
    const edge = attribute<'vec2'>('edge');
    const material = new NodeMaterial();
    Object.assign(material, {
      transparent: true,
      depthWrite: false,
      fog: false,
      side: DoubleSide,
      forceSinglePass: true,
    });
    const ribbon = {
      along: attribute<'vec3'>('along'),
      side: edge.x,
      strength: float(1),
      width: uniform(width),
    };
    const dots = dottedOpacity(
      edge.y.div(ribbon.width).sub(seconds.mul(uniform(pace))),
      edge.x,
      uniform(dash),
    );
    material.vertexNode = ribbonVertex(ribbon);
    material.colorNode = vec4(
      // As a uniform, so that all lines share one program.
      uniform(new Color(colour)).rgb,
      dots.mul(smoothstep(0, 0.08, edge.y.sub(uniform(from)))).mul(0.92),
    );
    this.mesh = Object.assign(new Mesh(geometry, material), {
      name: 'line',
      frustumCulled: false,
      visible: false,
      renderOrder: 5,
    });
    this.mesh.userData.aimingAid = true;
    this.#bareMetres = from;
  }

  /** A path of more points than the line holds is thinned evenly. */
  draw(path: readonly Readonly<Vec3>[] | undefined): void {
    this.mesh.visible = path !== undefined && path.length > 1;
    if (!path || !this.mesh.visible) return;
    const count = Math.min(path.length, MAX_POINTS);
    const pointAt = (index: number): Readonly<Vec3> =>
      path[Math.round((Math.max(0, Math.min(index, count - 1)) * (path.length - 1)) / (count - 1))]!;
    const { position, along: alongs, edge } = this.mesh.geometry.attributes;
    // The start is left bare for the arrow, which a line that takes off does not cover.
    const takesOff = along.subVectors(pointAt(1), pointAt(0)).normalize().y > TAKE_OFF_SINE;
    let distance = takesOff ? this.#bareMetres : 0;
    for (let i = 0; i < count; i++) {
      const point = pointAt(i);
      distance += along.subVectors(point, pointAt(i - 1)).length();
      along.subVectors(pointAt(i + 1), pointAt(i - 1));
      for (let side = 0; side < 2; side++) {
        position!.setXYZ(2 * i + side, point.x, point.y, point.z);
        alongs!.setXYZ(2 * i + side, along.x, along.y, along.z);
        edge!.setXY(2 * i + side, 2 * side - 1, distance);
      }
    }
    position!.needsUpdate = alongs!.needsUpdate = edge!.needsUpdate = true;
    this.mesh.geometry.setDrawRange(0, 6 * (count - 1));
  }
}
