import { Fn, If, mat4, vec4 } from 'three/tsl';
import type { ArrayNode, Node } from 'three/webgpu';
import type { Surface } from '#shaders/surface.ts';
import type { Vec4Node } from '#shaders/types.ts';

interface ScenerySurfaceNodes {
  /** Each is the same over a whole face. A face that is neither is painted. */
  readonly glazed: Node<'bool'>;
  readonly rocky: Node<'bool'>;
  readonly facade: () => Surface;
  readonly rock: () => Surface;
  readonly paint: () => Surface;
}

/** Three patterns in one shader, so that a chunk is one draw call. A pixel pays only for its own pattern. */
export function scenerySurface({ glazed, rocky, facade, rock, paint }: ScenerySurfaceNodes): Surface {
  const packed = Fn(() => {
    // A shader function returns one value, so the surface is packed into the columns of a matrix.
    const chosen = mat4().toVar();
    const choose = (pattern: () => Surface) => (): void => {
      const { colour, bump, emissive, gloss } = pattern();
      chosen.assign(
        mat4(vec4(colour, gloss ?? 0), vec4(bump, 0), emissive ? vec4(emissive, 0) : vec4(0), vec4(0)),
      );
    };
    If(glazed, choose(facade)).ElseIf(rocky, choose(rock)).Else(choose(paint));
    return chosen;
  })().toVar();
  const column = (index: number): Vec4Node => (packed as unknown as ArrayNode<'vec4'>).element(index);
  return { colour: column(0).rgb, gloss: column(0).a, bump: column(1).xyz, emissive: column(2).xyz };
}
