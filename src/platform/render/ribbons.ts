import { normalGeometry, uniform, uv, vec4 } from 'three/tsl';
import { BufferAttribute, BufferGeometry, Color, Mesh, NodeMaterial } from 'three/webgpu';
import { channelAttribute, readChannels } from '#shaders/channels.ts';
import { RIBBON_CORE, ribbonOpacity, ribbonVertex } from '#shaders/ribbon.ts';
import type { Vec3Node } from '#shaders/types.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import { UNLIT } from './unlit.ts';

interface RibbonStyle {
  readonly name: string;
  /** How many ribbons, and the most points in each. */
  readonly strands: number;
  readonly points: number;
  readonly width: number;
  readonly opacity: number;
  /** 0 for dots, or the length of a dash in widths. Without it a ribbon is unbroken. */
  readonly dash?: number;
}

const CHANNELS = channelAttribute(0);

/**
 * Strips that face the camera, in one draw call. Trails, streaks and dotted lines all share their one shader. A
 * vertex's normal is the way that its ribbon runs, and its UV is its side and its distance along.
 */
export class Ribbons {
  readonly mesh: Mesh<BufferGeometry, NodeMaterial>;
  readonly colour = new Color();
  /** The widths by which the dots have moved along. */
  readonly march = uniform(0);
  readonly opacity: number;
  readonly #width: number;
  readonly #columns: readonly BufferAttribute[];

  constructor({ name, strands, points, width, opacity, dash }: RibbonStyle) {
    const column = (size: number): BufferAttribute =>
      new BufferAttribute(new Float32Array(strands * points * 2 * size), size);
    const corners = Array.from({ length: strands * points }, (_, i) =>
      (i + 1) % points === 0 ? [] : [0, 1, 2, 2, 1, 3].map((corner) => 2 * i + corner),
    );
    const geometry = new BufferGeometry().setIndex(corners.flat());
    geometry.attributes = { position: column(3), normal: column(3), uv: column(2), [CHANNELS]: column(2) };
    this.#columns = Object.values(geometry.attributes) as BufferAttribute[];
    this.#width = width;
    this.opacity = opacity;
    // Each value is an attribute or a uniform, so that every style has the same program.
    const nodes = {
      ...readChannels(['width', 'strength']),
      along: normalGeometry,
      side: uv().x,
      distance: uv().y,
      dash: uniform(dash ?? 0),
      core: uniform(dash === undefined ? RIBBON_CORE.unbroken : RIBBON_CORE.dotted),
      march: this.march,
    };
    const colour = uniform(this.colour) as unknown as Vec3Node;
    const material = Object.assign(new NodeMaterial(), UNLIT, {
      vertexNode: ribbonVertex(nodes),
      fragmentNode: vec4(colour, ribbonOpacity(nodes).mul(uniform(opacity))),
    });
    this.mesh = Object.assign(new Mesh(geometry, material), { name, frustumCulled: false, visible: false });
  }

  /**
   * `index` counts on through the strands, and `direction` is the way that the ribbon runs there. `strength`, from
   * 0 to 1, sets its opacity and width. Dots are spaced by `distance`, the metres along it.
   */
  setPoint(
    index: number,
    at: Readonly<Vec3>,
    direction: Readonly<Vec3>,
    strength: number,
    distance = 0,
  ): void {
    const { position, normal, uv: place, [CHANNELS]: channels } = this.mesh.geometry.attributes;
    for (let side = 0; side < 2; side++) {
      position!.setXYZ(2 * index + side, at.x, at.y, at.z);
      normal!.setXYZ(2 * index + side, direction.x, direction.y, direction.z);
      place!.setXY(2 * index + side, 2 * side - 1, distance);
      channels!.setXY(2 * index + side, this.#width, strength);
    }
  }

  /** Shows the points as they were last set, or hides them. */
  show(shown: boolean): void {
    this.mesh.visible = shown;
    if (shown) for (const values of this.#columns) values.needsUpdate = true;
  }

  dispose(): void {
    this.mesh.removeFromParent().dispose();
    this.mesh.geometry.dispose();
    this.mesh.material.dispose();
  }
}
