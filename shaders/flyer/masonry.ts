import { Fn, If, mat4, vec4 } from 'three/tsl';
import type { Node } from 'three/webgpu';
import type { Surface } from './surface.ts';

export interface MasonryNodes {
  /** Each is the same over a whole face. A face that is neither is painted. */
  readonly glazed: Node<'bool'>;
  readonly rocky: Node<'bool'>;
  readonly facade: () => Surface;
  readonly rock: () => Surface;
  readonly paint: () => Surface;
}

/** Three patterns in one shader, so that a chunk is one draw call. A pixel pays only for its own pattern. */
export function masonry({ glazed, rocky, facade, rock, paint }: MasonryNodes): Surface {
  const packed = Fn(() => {
    // A function gives one value, so a surface leaves it as the columns of a matrix.
    const chosen = mat4().toVar();
    const choose = (pattern: () => Surface) => (): void => {
      const { colour, tilt, glow, gloss } = pattern();
      chosen.assign(mat4(vec4(colour, gloss ?? 0), vec4(tilt, 0), glow ? vec4(glow, 0) : vec4(0), vec4(0)));
    };
    If(glazed, choose(facade)).ElseIf(rocky, choose(rock)).Else(choose(paint));
    return chosen;
  })().toVar();
  const first = packed.mul(vec4(1, 0, 0, 0)).toVar();
  return {
    colour: first.rgb,
    gloss: first.a,
    tilt: packed.mul(vec4(0, 1, 0, 0)).xyz,
    glow: packed.mul(vec4(0, 0, 1, 0)).xyz,
  };
}
