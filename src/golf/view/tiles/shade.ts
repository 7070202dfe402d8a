import { Vector3 } from 'three/webgpu';
import { SHADE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { heightOf, outlineOf } from '#sim/golf/course/geometry/solids.ts';
import type { TileSolid } from '#sim/golf/course/parts.ts';

const REACH = 0.08;

/** Darkens the floor about a solid that stands on it, in the solid's own frame. */
export function drawFootShade(
  model: GolfModelBuilder,
  { shape, position }: TileSolid,
  onGrid: boolean,
): void {
  const half = heightOf(shape) / 2;
  if (Math.abs(position.y - half) > 0.001) return;
  const corners = outlineOf(shape).map(([x, z]) => new Vector3(x, 0.001 - half, z));
  const outward = corners.map((corner, i) => {
    const { x, z } = corners[(i + 1) % corners.length]!.clone().sub(corner).normalize();
    return new Vector3(-z, 0, x);
  });
  const rim = corners.flatMap((corner, i) => {
    const [before, after] = [outward.at(i - 1)!, outward[i]!];
    return [before, before.clone().add(after).normalize(), after].map((way) => ({ corner, way }));
  });
  model.decal.loft(
    [REACH, 0].map((out) =>
      [...rim, rim[0]!].map(({ corner, way }) => {
        const at = corner.clone().addScaledVector(way, out);
        // It stops at the cell's side, past which there may be no floor.
        if (onGrid) at.x = Math.max(-0.5, Math.min(at.x + position.x, 0.5)) - position.x;
        return { at, colour: SHADE, channels: { coverage: out > 0 ? 0 : 1, opacity: 0.45 } };
      }),
    ),
  );
}
