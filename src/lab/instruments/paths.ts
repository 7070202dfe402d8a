import { attribute, float, modelViewMatrix, positionGeometry, vec4 } from 'three/tsl';
import { BufferAttribute, BufferGeometry, Color, Mesh, NodeMaterial, Vector3 } from 'three/webgpu';
import { UNLIT } from '#platform/render/unlit.ts';
import { ribbonOpacity, ribbonVertex } from '#shaders/ribbon.ts';
import type { Vec3 } from '#sim/core/vec3.ts';

export interface DrawnPath {
  readonly points: readonly Readonly<Vec3>[];
  readonly colour: string;
  readonly opacity: number;
  /** As a share of its distance from the camera. */
  readonly width: number;
}

/** The numbers that each vertex has in each attribute. `edge` is its side and its width. */
const ATTRIBUTES = { position: 3, along: 3, edge: 2, tint: 4 };

/** Any number of paths, as ribbons in one mesh. */
export class Paths {
  readonly mesh = new Mesh(new BufferGeometry(), new NodeMaterial());
  readonly #maxStep: number;

  /** A path has a gap wherever two points are more than `maxStep` metres apart, as at a portal. */
  constructor(maxStep: number) {
    const [edge, tint] = [attribute<'vec2'>('edge'), attribute<'vec4'>('tint')];
    const distance = modelViewMatrix.mul(vec4(positionGeometry, 1)).xyz.length();
    const ribbon = {
      along: attribute<'vec3'>('along'),
      side: edge.x,
      strength: float(1),
      width: edge.y.mul(distance),
    };
    const unbroken = { distance: float(0), dash: float(0), march: float(0), core: float(0.2) };
    this.#maxStep = maxStep;
    Object.assign(this.mesh.material, UNLIT, {
      vertexNode: ribbonVertex(ribbon),
      colorNode: vec4(tint.rgb, tint.a.mul(ribbonOpacity({ ...ribbon, ...unbroken }))),
    });
    Object.assign(this.mesh, { name: 'paths', frustumCulled: false, visible: false, renderOrder: 4 });
    Object.assign(this.mesh.userData, { skipsWarmUp: true, aimingAid: true });
  }

  /** Later paths lie over earlier ones. */
  draw(paths: readonly DrawnPath[]): void {
    const vertices = 2 * paths.reduce((sum, { points }) => sum + points.length, 0);
    this.mesh.visible = vertices > 0;
    if (vertices === 0) return;
    const geometry = this.#geometryFor(vertices);
    const { position, along, edge, tint } = geometry.attributes as Record<
      keyof typeof ATTRIBUTES,
      BufferAttribute
    >;
    const index = geometry.index!;
    const [step, color] = [new Vector3(), new Color()];
    let [vertex, corners] = [0, 0];
    for (const { points, colour, opacity, width } of paths) {
      color.set(colour);
      for (const [at, point] of points.entries()) {
        const [before, after] = [points[at - 1], points[at + 1]].map((other) =>
          other && step.subVectors(other, point).length() <= this.#maxStep ? other : point,
        );
        if (before !== point) {
          index.set([vertex - 2, vertex - 1, vertex, vertex, vertex - 1, vertex + 1], corners);
          corners += 6;
        }
        step.subVectors(after!, before!);
        for (const side of [-1, 1]) {
          position.setXYZ(vertex, point.x, point.y, point.z);
          along.setXYZ(vertex, step.x, step.y, step.z);
          edge.setXY(vertex, side, width);
          tint.setXYZW(vertex++, color.r, color.g, color.b, opacity);
        }
      }
    }
    for (const changed of [position, along, edge, tint, index]) changed.needsUpdate = true;
    geometry.setDrawRange(0, corners);
  }

  dispose(): void {
    const { mesh } = this;
    for (const owned of [mesh.removeFromParent(), mesh.geometry, mesh.material]) owned.dispose();
  }

  #geometryFor(vertices: number): BufferGeometry {
    const { mesh } = this;
    if (vertices <= (mesh.geometry.attributes.position?.count ?? 0)) return mesh.geometry;
    const room = 2 * vertices;
    mesh.geometry.dispose();
    mesh.geometry = new BufferGeometry().setIndex(new BufferAttribute(new Uint32Array(3 * room), 1));
    for (const [name, size] of Object.entries(ATTRIBUTES))
      mesh.geometry.setAttribute(name, new BufferAttribute(new Float32Array(room * size), size));
    return mesh.geometry;
  }
}
