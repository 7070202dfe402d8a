/** A caster that is only in this layer is drawn into the shadow map and nowhere else. */
export const SHADOW_LAYER = 1;
