import { attribute, uniform, vec4 } from 'three/tsl';
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  Mesh,
  NodeMaterial,
  Vector3,
} from 'three/webgpu';
import { ribbonOpacity, ribbonVertex } from '#shaders/ribbon.ts';
import type { Vec3Node } from '#shaders/types.ts';
import type { Vec3 } from '#sim/core/vec3.ts';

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

function createStrips(strands: number): BufferGeometry {
  const column = (size: number): BufferAttribute =>
    new BufferAttribute(new Float32Array(strands * POINTS * 2 * size), size);
  const corners = Array.from({ length: strands * POINTS }, (_, i) =>
    (i + 1) % POINTS === 0 ? [] : [0, 1, 2, 2, 1, 3].map((corner) => 2 * i + corner),
  );
  return new BufferGeometry()
    .setIndex(corners.flat())
    .setAttribute('position', column(3))
    .setAttribute('along', column(3))
    .setAttribute('edge', column(2));
}

/** Fading ribbons behind a moving thing, in one draw call. Places are in the mesh's own space. */
export class Trail {
  readonly mesh: Mesh<BufferGeometry, NodeMaterial>;
  readonly colour = new Color();
  readonly #seconds: number;
  readonly #strands: readonly Strand[];

  constructor({ width, seconds, opacity, strands = 1 }: TrailStyle) {
    const edge = attribute<'vec2'>('edge');
    const nodes = {
      along: attribute<'vec3'>('along'),
      side: edge.x,
      strength: edge.y,
      width: uniform(width),
    };
    const material = Object.assign(new NodeMaterial(), {
      transparent: true,
      depthWrite: false,
      fog: false,
      side: DoubleSide,
      forceSinglePass: true,
    });
    material.vertexNode = ribbonVertex(nodes);
    material.fragmentNode = vec4(
      uniform(this.colour) as unknown as Vec3Node,
      ribbonOpacity(nodes).mul(uniform(opacity)),
    );
    this.mesh = Object.assign(new Mesh(createStrips(strands), material), {
      name: 'trail',
      frustumCulled: false,
      visible: false,
    });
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
    this.#write(strand, which * POINTS * 2);
  }

  /** Moves it, when the scene's origin moves. */
  shift(by: Readonly<Vec3>): void {
    for (const { points } of this.#strands) for (const { position } of points) position.add(by);
  }

  /** Starts anew at the next update, as after a jump that should leave no line. */
  clear(): void {
    for (const strand of this.#strands) strand.fresh = true;
  }

  dispose(): void {
    this.mesh.removeFromParent().dispose();
    this.mesh.geometry.dispose();
    this.mesh.material.dispose();
  }

  #write(strand: Strand, firstVertex: number): void {
    const { points } = strand;
    const { position: positions, along: alongs, edge: edges } = this.mesh.geometry.attributes;
    let boldest = 0;
    for (let index = 0; index < POINTS; index++) {
      const { position, strength, age } = points[index]!;
      const left = strength * Math.max(0, 1 - age / this.#seconds);
      along.subVectors(
        points[Math.max(0, index - 1)]!.position,
        (points[index + 1] ?? points[index]!).position,
      );
      for (let side = 0; side < 2; side++) {
        const vertex = firstVertex + 2 * index + side;
        positions!.setXYZ(vertex, position.x, position.y, position.z);
        alongs!.setXYZ(vertex, along.x, along.y, along.z);
        edges!.setXY(vertex, 2 * side - 1, left);
      }
      boldest = Math.max(boldest, left);
    }
    strand.bold = boldest > 0.01;
    this.mesh.visible = this.#strands.some(({ bold }) => bold);
    if (this.mesh.visible) positions!.needsUpdate = alongs!.needsUpdate = edges!.needsUpdate = true;
  }
}
