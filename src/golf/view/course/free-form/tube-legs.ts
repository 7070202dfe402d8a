import { Vector3 } from 'three/webgpu';
import type { SupportLeg } from '#golf/view/course/supports.ts';
import { frameMatrix } from '#platform/model/transform.ts';
import type { PlacedTile } from '#sim/golf/course/compiled.ts';
import { BALL_RADIUS, SLAB_THICKNESS } from '#sim/golf/dimensions.ts';

/** Wherever a tube runs nearly level. A leg ends a slab's thickness below its `top`. */
export function legsUnderTube(tile: PlacedTile): SupportLeg[] {
  const path = tile.kind === 'tube' ? tile.piece!.path! : [];
  return path.slice(1).flatMap((point, i) => {
    const [top, before] = [point, path[i]!].map((own) =>
      new Vector3().copy(own).applyMatrix4(frameMatrix(tile)),
    );
    const { x, y, z } = top!.clone().sub(before!).normalize();
    top!.y += SLAB_THICKNESS - BALL_RADIUS;
    return Math.abs(y) < 0.5 ? { top: top!, outward: new Vector3(-z, 0, x).normalize() } : [];
  });
}
