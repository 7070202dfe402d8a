import { hash, mix, smoothstep, step, vec2, vec3 } from 'three/tsl';
import type { SurfacePattern } from './pattern.ts';
import type { Vec2Node, Vec3Node } from './types.ts';

/** 0 is rock, and 1 is blocks laid in courses. */
export const STONE_CHANNELS = ['masonry'] as const;

const COURSE = 1 / 16;

/** A point as seen square on. `facing.x` is above 0 where it faces east or west, and `facing.y` where up or down. */
function flattened(position: Vec3Node, facing: Vec2Node): Vec2Node {
  const wall = vec2(mix(position.x, position.z, step(0, facing.x)), position.y);
  return mix(wall, position.xz.mul(vec2(1, 0.5)), step(0, facing.y)).add(0.003);
}

/** Gritty rock, or masonry with a shade for each block and mortar between. */
export const STONE_PATTERN: SurfacePattern = {
  vertex({ position, normal, channels: { x: masonry } }) {
    const lean = normal.abs().toVar();
    const facing = vec2(lean.x.sub(lean.z).sub(0.001), lean.y.sub(0.75)).toVar();
    const grainAt = vec2(
      position.x.add(position.z.mul(0.8)),
      position.y.add(position.z.sub(position.x).mul(0.4)),
    );
    return { grainAt: grainAt.mul(0.7), given: vec3(facing, masonry) };
  },
  mean: [0.97, 0.97, 0.97],
  pixel({ position, colour, grain, given }) {
    const at = flattened(position, given.xy).toVar();
    const grit = grain.sub(0.5).toVar();
    const row = at.y.div(COURSE).floor().toVar();
    const block = vec2(at.x.div(2 * COURSE).add(row.mul(0.5)), at.y.div(COURSE)).toVar();
    const inside = block.fract().sub(0.5).abs().oneMinus().sub(0.5).mul(vec2(2, 1)).toVar();
    const blur = at.y.fwidth().div(COURSE).toVar();
    const face = smoothstep(0.02, blur.add(0.1), inside.x.min(inside.y)).max(blur.mul(2).min(0.9));
    const shade = hash(block.x.floor().add(row.mul(57)).add(200000))
      .mul(0.24)
      .add(0.86);
    const laid = mix(1, shade.mul(face.mul(0.36).add(0.64)), given.z);
    return {
      colour: colour.mul(laid).mul(grit.x.mul(0.25).add(grit.w.mul(0.14)).add(1)),
      bump: grit.zyw.mul(vec3(0.2, 0.25, 0.1)),
    };
  },
};
