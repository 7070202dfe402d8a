// The editor's overlays: the grid, and flat shapes that are drawn over the scene.
import { attribute, positionWorld, uniform, vec4 } from 'three/tsl';
import {
  BufferGeometry,
  Color,
  Float32BufferAttribute,
  Mesh,
  NodeMaterial,
  PlaneGeometry,
  Vector2,
  Vector3,
} from 'three/webgpu';
import { UNLIT } from '#platform/render/unlit.ts';
import { gridOpacity } from '#shaders/grid.ts';
import type { Vec3 } from '#sim/core/vec3.ts';

const GRID_REACH = 7;
const ARC_STEPS = 16;
const RIM_CORNERS = 24;
const UP = new Vector3(0, 1, 0);

/** The colours that marks are drawn in. */
export const MARK = {
  white: 0xffffff,
  gold: 0xffb300,
  red: 0xf0281e,
  ink: 0x23395b,
  blue: 0x1e9bff,
} as const;

function rimOf(at: Vec3, radius: number): Vec3[] {
  return Array.from({ length: RIM_CORNERS }, (_, i) =>
    new Vector3().setFromCylindricalCoords(radius, (2 * Math.PI * i) / RIM_CORNERS, 0).add(at),
  );
}

function overlay(
  geometry: BufferGeometry,
  settings: Partial<NodeMaterial>,
): Mesh<BufferGeometry, NodeMaterial> {
  const mesh = new Mesh(geometry, Object.assign(new NodeMaterial(), UNLIT, settings));
  return Object.assign(mesh, { frustumCulled: false, renderOrder: 6 });
}

/** The cells of the working level, about a point. */
export class GridLines {
  readonly #middle = uniform(new Vector2());
  readonly mesh = overlay(new PlaneGeometry(2 * GRID_REACH, 2 * GRID_REACH).rotateX(-Math.PI / 2), {
    colorNode: vec4(1, 1, 1, gridOpacity(positionWorld.xz, this.#middle, GRID_REACH).mul(0.4)),
  });

  moveTo(x: number, y: number, z: number): void {
    this.mesh.position.set(x, y, z);
    this.#middle.value.set(x, z);
  }
}

/** Flat signs that show through everything: outlines, crosses, arrows and wires. */
export class Marks {
  readonly mesh = overlay(new BufferGeometry(), {
    depthTest: false,
    colorNode: attribute<'vec4'>('tint'),
  });
  readonly #colour = new Color();
  #positions: number[] = [];
  #tints: number[] = [];

  /** Replaces all with what `paint` adds. */
  draw(paint: () => void): void {
    // One empty triangle, so that there is always something to build the shader with.
    [this.#positions, this.#tints] = [Array(9).fill(0), Array(12).fill(0)];
    paint();
    this.mesh.geometry.dispose();
    this.mesh.geometry = new BufferGeometry()
      .setAttribute('position', new Float32BufferAttribute(this.#positions, 3))
      .setAttribute('tint', new Float32BufferAttribute(this.#tints, 4));
  }

  /** A convex shape. */
  fill(corners: readonly Vec3[], colour: number, opacity = 1): void {
    const { r, g, b } = this.#colour.set(colour);
    for (let i = 2; i < corners.length; i++) {
      for (const { x, y, z } of [corners[0]!, corners[i - 1]!, corners[i]!]) {
        this.#positions.push(x, y, z);
        this.#tints.push(r, g, b, opacity);
      }
    }
  }

  /** With square ends, so that lines which meet make a clean corner. */
  line(from: Vec3, to: Vec3, width: number, colour: number): void {
    const along = new Vector3().subVectors(to, from).setLength(width / 2);
    const aside = new Vector3().crossVectors(along, UP).setLength(width / 2);
    const [start, end] = [new Vector3().subVectors(from, along), new Vector3().addVectors(to, along)];
    this.fill([start.clone().add(aside), end.clone().add(aside), end.sub(aside), start.sub(aside)], colour);
  }

  outline(corners: readonly Vec3[], width: number, colour: number): void {
    for (const [index, corner] of corners.entries()) this.line(corners.at(index - 1)!, corner, width, colour);
  }

  disc(at: Vec3, radius: number, colour: number, opacity = 1): void {
    this.fill(rimOf(at, radius), colour, opacity);
  }

  ring(at: Vec3, radius: number, width: number, colour: number): void {
    this.outline(rimOf(at, radius), width, colour);
  }

  /** An open line through points. */
  path(points: readonly Vec3[], width: number, colour: number): void {
    for (const [index, point] of points.slice(1).entries()) this.line(points[index]!, point, width, colour);
  }

  /** A string of beads through the air. */
  arc(from: Vec3, to: Vec3, colour: number): void {
    const span = new Vector3().subVectors(to, from).length();
    const beads = Math.min(4 * ARC_STEPS, Math.max(ARC_STEPS / 2, Math.round(span * 6)));
    for (let bead = 0; bead <= beads; bead++) {
      const share = bead / beads;
      const at = new Vector3().lerpVectors(from, to, share);
      at.y += 4 * share * (1 - share) * Math.min(1.2, 0.35 + span * 0.12);
      for (const [radius, tint] of [
        [0.06, 0x23395b],
        [0.044, colour],
      ] as const) {
        const size = bead % beads === 0 ? 1.8 * radius : radius;
        const rim = Array.from({ length: 8 }, (_, i) =>
          new Vector3().setFromCylindricalCoords(size, (i * Math.PI) / 4, 0).add(at),
        );
        this.fill(rim, tint);
      }
    }
  }
}
