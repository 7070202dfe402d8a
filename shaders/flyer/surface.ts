import type { Float, Vec3 } from '#shaders/types.ts';

/** What a pattern says of one point. The material's dials are applied afterwards. */
export interface Surface {
  readonly colour: Vec3;
  /** Added to the normal, in world axes. */
  readonly tilt: Vec3;
  /** From 0, as rough as the dial says, to 1, a mirror. */
  readonly gloss?: Float;
  /** Light given off. */
  readonly glow?: Vec3;
}
