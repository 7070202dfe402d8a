// The vertex channels of each of the flyer's materials. `glow` is the share of its own colour that a surface
// always gives off, and `nightGlow` is added to it after dark.

import type { MeshBuilder } from '#platform/model/mesh-builder.ts';

/** `rock` is 1 on stone. A face with a `windowWidth` has a window in each unit of its UVs, of that share of the unit. */
export const SCENERY_CHANNELS = ['glow', 'nightGlow', 'windowWidth', 'windowHeight', 'rock'] as const;
export type SceneryChannel = (typeof SCENERY_CHANNELS)[number];

/** How boldly road markings and mown stripes are drawn. */
export const GROUND_MARKINGS = ['road', 'lawn'] as const;
/** `sea` is 1 on water. On land, UVs are metres across and along the corridor. */
export const GROUND_CHANNELS = [...GROUND_MARKINGS, 'sea'] as const;

/** `spread` is the radius of a halo that faces the camera. A negative `strength` shines by day. UVs run from -1 to 1. */
export const HALO_CHANNELS = ['spread', 'strength'] as const;

/**
 * For planes and whatever is instanced. `tint` is 1 where a part takes its copy's colour, and `flap` is metres of
 * wingbeat. `control` is the one of `PLANE_CONTROLS` that moves a part, and `hinge` is the z that the part bends at.
 */
export const OBJECT_CHANNELS = ['glow', 'nightGlow', 'tint', 'flap', 'control', 'hinge', 'gloss'] as const;
export type ObjectChannel = (typeof OBJECT_CHANNELS)[number];
export type ObjectBuilder = MeshBuilder<ObjectChannel>;
