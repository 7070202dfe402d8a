import { Fn, If, mat4, vec4 } from 'three/tsl';
import type { ArrayNode, Node } from 'three/webgpu';
import type { Surface } from '#shaders/surface.ts';
import type { FloatNode, Vec4Node } from '#shaders/types.ts';

/** Its condition is the same over a whole face. */
type Choice = readonly [condition: Node<'bool'>, pattern: () => Surface];

/**
 * Several patterns in one shader, which saves draw calls and loading. A pixel pays only for its own pattern: the
 * first whose condition holds.
 */
export function chosenSurface(
  [first, ...rest]: readonly [Choice, ...Choice[]],
  otherwise: () => Surface,
): Surface & { readonly gloss: FloatNode; readonly glint: FloatNode } {
  const packed = Fn(() => {
    // A shader function returns one value, so the surface is packed into the columns of a matrix.
    const chosen = mat4().toVar();
    const choose = (pattern: () => Surface) => (): void => {
      const { colour, bump, emissive, gloss, glint } = pattern();
      const glow = emissive ? vec4(emissive, 0) : vec4(0);
      chosen.assign(mat4(vec4(colour, gloss ?? 0), vec4(bump, glint ?? 0), glow, vec4(0)));
    };
    rest
      .reduce(
        (chain, [condition, pattern]) => chain.ElseIf(condition, choose(pattern)),
        If(first[0], choose(first[1])),
      )
      .Else(choose(otherwise));
    return chosen;
  })().toVar();
  const column = (index: number): Vec4Node => (packed as unknown as ArrayNode<'vec4'>).element(index);
  const [paint, relief] = [column(0), column(1)];
  return { colour: paint.rgb, gloss: paint.a, bump: relief.xyz, glint: relief.w, emissive: column(2).xyz };
}
