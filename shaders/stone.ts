import { hash, mix, select, smoothstep, vec2, vec3 } from 'three/tsl';
import type { ChannelNodes } from './channels.ts';
import { noise } from './noise.ts';
import type { Surface, SurfacePoint } from './surface.ts';

/** 0 is rock, and 1 is blocks laid in courses. */
export const STONE_CHANNELS = ['masonry'] as const;
type StoneChannels = ChannelNodes<(typeof STONE_CHANNELS)[number]>;

const COURSE = 1 / 16;

/** Gritty rock, or masonry with a shade for each block and mortar between. */
export function stone({ position, normal, colour }: SurfacePoint, { masonry }: StoneChannels): Surface {
  const lean = normal.abs().toVar();
  const wall = vec2(select(lean.x.greaterThan(lean.z), position.z, position.x), position.y);
  const at = select(lean.y.greaterThan(0.75), position.xz.mul(vec2(1, 0.5)), wall)
    .add(0.003)
    .toVar();
  const grit = noise(at.mul(0.7)).sub(0.5).toVar();
  const row = at.y.div(COURSE).floor().toVar();
  const block = vec2(at.x.div(2 * COURSE).add(row.mul(0.5)), at.y.div(COURSE)).toVar();
  const inside = block.fract().sub(0.5).abs().oneMinus().sub(0.5).mul(vec2(2, 1)).toVar();
  const blur = at.y.fwidth().div(COURSE).toVar();
  const face = smoothstep(0.02, blur.add(0.1), inside.x.min(inside.y)).max(blur.mul(2).min(0.9));
  const shade = hash(block.x.floor().add(row.mul(57)).add(200000))
    .mul(0.24)
    .add(0.86);
  const laid = mix(1, shade.mul(face.mul(0.36).add(0.64)), masonry);
  return {
    colour: colour.mul(laid).mul(grit.x.mul(0.25).add(grit.w.mul(0.14)).add(1)),
    bump: grit.zyw.mul(vec3(0.2, 0.25, 0.1)),
  };
}
