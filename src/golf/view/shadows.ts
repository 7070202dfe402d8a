import { MathUtils, Vector3 } from 'three/webgpu';
import type { Stage } from '#platform/render/stage.ts';
import type { Bounds } from '#sim/golf/course/compiled.ts';

/** The radius changes only by this factor at a time, because shadows crawl while it changes. */
const STEP = 1.4;

/** Keeps the shadow map on what the camera sees: tight behind the ball, and wide from above. */
export class ShadowFitter {
  readonly #middle = new Vector3();
  #steps = 0;

  follow(stage: Stage, { min, max }: Bounds): void {
    const { camera, quality } = stage;
    const minRadius = 5 * (quality.shadowMapSize / 1024) ** 0.5;
    const height = Math.max(0, camera.position.y - max.y);
    const wanted = Math.max(0, Math.log((height * 2) / minRadius) / Math.log(STEP));
    if (Math.abs(wanted - this.#steps) > 0.7) this.#steps = Math.round(wanted);
    const radius = minRadius * STEP ** this.#steps;
    const ahead = camera
      .getWorldDirection(this.#middle)
      .setY(0)
      .multiplyScalar(radius * 0.85);
    ahead.add(camera.position).y = MathUtils.clamp(camera.position.y - 1, min.y, max.y);
    stage.castShadows(ahead, radius);
  }
}
