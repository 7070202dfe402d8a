// A piece is rigid, and leans with the floor at its middle. Where the floor curves away, its solids would float.
import { rotate } from '#sim/core/quat.ts';
import { addScaled, dot, subtract, vec3 } from '#sim/core/vec3.ts';
import type { PlacedTile } from '#sim/golf/course/compiled.ts';
import { heightOf } from '#sim/golf/course/geometry/solids.ts';
import type { TileSolid } from '#sim/golf/course/parts.ts';

const FOOTING_DEPTH = 0.1;

/** A solid that stands on the floor, carried on down into it. Any other is returned as it is. */
export function withFooting<Solid extends TileSolid>(solid: Solid, { piece, position }: PlacedTile): Solid {
  const { shape } = solid;
  if (!piece || piece.hasFloor || piece.path || shape.type === 'sphere') return solid;
  const up = rotate(vec3(), vec3(0, 1, 0), solid.rotation);
  const bottom = dot(subtract(vec3(), solid.position, position), up) - heightOf(shape) / 2;
  if (bottom > 0.001) return solid;
  const height = heightOf(shape) + FOOTING_DEPTH;
  return {
    ...solid,
    position: addScaled(vec3(), solid.position, up, -FOOTING_DEPTH / 2),
    shape:
      shape.type === 'box'
        ? { ...shape, size: vec3(shape.size.x, height, shape.size.z) }
        : { ...shape, height },
  };
}
