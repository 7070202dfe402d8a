import { attribute, uniform } from 'three/tsl';
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  MathUtils,
  Mesh,
  type NodeMaterial,
  type Vector3,
} from 'three/webgpu';
import type { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { decalMaterial } from '#golf/view/model/materials.ts';
import { gridIndices } from '#platform/model/primitives.ts';
import { aimArrow } from '#shaders/aim.ts';
import type { FloatNode, Vec3Node } from '#shaders/types.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';

const ROWS = 24;
/** The middle one keeps the shaft above a ridge that runs along it. */
const COLUMNS = 3;
const HALF_WIDTH = 0.07;
const LENGTH = 0.42;
const LENGTH_BY_POWER = 0.45;
/** From farther than this, as from overhead, the arrow grows. */
const TRUE_SIZE_WITHIN = 3;

function powerColour(power: number): number {
  return power < 0.4 ? 0xa6ff5c : power < 0.7 ? 0xffd21f : 0xff4a36;
}

/** The arrow at the ball. It lies on the floor, whatever the slope, and grows and reddens with the power. */
export class AimArrow {
  readonly mesh: Mesh<BufferGeometry, NodeMaterial>;
  heading: number | undefined;
  power: number | undefined;
  readonly #colour = new Color();
  readonly #length = uniform(LENGTH);

  constructor(seconds: FloatNode) {
    const column = (size: number): BufferAttribute =>
      new BufferAttribute(new Float32Array(ROWS * COLUMNS * size), size);
    const geometry = new BufferGeometry().setIndex(gridIndices(ROWS, COLUMNS));
    geometry.setAttribute('position', column(3)).setAttribute('at', column(2));
    const colour = uniform(this.#colour) as unknown as Vec3Node;
    const nodes = {
      at: attribute<'vec2'>('at'),
      length: this.#length,

      colour,
      seconds,
    };
    this.mesh = new Mesh(geometry, decalMaterial(aimArrow(nodes)));
    Object.assign(this.mesh, { name: 'arrow', frustumCulled: false, visible: false, renderOrder: 4 });
    this.mesh.userData.aimingAid = true;
  }

  pose(ball: Vector3, camera: Vector3, floor: FloorFinder): void {
    const { heading, power } = this;
    this.mesh.visible = heading !== undefined;
    if (heading === undefined) return;
    const length = LENGTH + LENGTH_BY_POWER * (power ?? 0);
    const size = Math.max(1, ball.distanceTo(camera) / TRUE_SIZE_WITHIN);
    const [east, north] = [Math.sin(MathUtils.degToRad(heading)), Math.cos(MathUtils.degToRad(heading))];
    this.#length.value = length;

    this.#colour.setHex(power === undefined ? 0xffffff : powerColour(power));
    const { position, at } = this.mesh.geometry.attributes;
    for (let side = 0; side < COLUMNS; side++) {
      const right = ((2 * side) / (COLUMNS - 1) - 1) * HALF_WIDTH;
      let y = ball.y - BALL_RADIUS;
      for (let row = 0; row < ROWS; row++) {
        const ahead = MathUtils.lerp(-HALF_WIDTH, length + 0.03, row / (ROWS - 1));
        const x = ball.x + (east * ahead + north * right) * size;
        const z = ball.z + (east * right - north * ahead) * size;
        // Each row carries on from the last, so the arrow keeps to its own level where floors cross.
        y = floor.heightNear(x, z, y, (row === 0 ? 0.12 : 0.08) * size) ?? y;
        position!.setXYZ(COLUMNS * row + side, x, y + 0.006 * size, z);
        at!.setXY(COLUMNS * row + side, right, ahead);
      }
    }
    position!.needsUpdate = at!.needsUpdate = true;
  }
}
