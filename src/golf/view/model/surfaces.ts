// What golf's models are made of: each surface's vertex channels, and the material that draws it.
import type { GOLF_FINISHES } from '#golf/view/tunables.ts';
import type { ChannelLayout } from '#shaders/channels.ts';
import { FELT_CHANNELS } from '#shaders/felt.ts';
import { CLOTH_CHANNELS } from '#shaders/flag.ts';
import { FOLIAGE_CHANNELS } from '#shaders/foliage.ts';
import { GLASS_CHANNELS } from '#shaders/glass.ts';
import { PAINT_CHANNELS } from '#shaders/paint.ts';
import { STONE_CHANNELS } from '#shaders/stone.ts';
import { TURF_CHANNELS } from '#shaders/turf.ts';

/** The surfaces that have a finish in the tuning panel. */
export type FinishedSurface = keyof typeof GOLF_FINISHES;
export type ModelSurface = FinishedSurface | 'foam' | 'decal';

/**
 * The joint comes first in every layout, and at most three channels follow it. A vertex names its surface by its place
 * here, so the surfaces of one material stand together.
 */
export const LAYOUTS = {
  land: ['joint', ...TURF_CHANNELS],
  foliage: ['joint', ...FOLIAGE_CHANNELS],
  paint: ['joint', ...PAINT_CHANNELS],
  stone: ['joint', ...STONE_CHANNELS],
  glass: ['joint', ...GLASS_CHANNELS],
  cloth: ['joint', ...CLOTH_CHANNELS],
  wood: ['joint'],
  felt: ['joint', ...FELT_CHANNELS],
  rough: ['joint'],
  sand: ['joint'],
  ice: ['joint'],
  /** `open` is 1 for the open water, whose ripples are larger than a pool's. */
  water: ['joint', 'open'],
  /** It lies on water. `offshore` runs from 0 at the shore to 1. */
  foam: ['joint', 'offshore'],
  /** Unlit and see-through, for soft shade and pools of light. `coverage` runs from 0 at its edge to 1. */
  decal: ['joint', 'coverage', 'opacity'],
} as const satisfies Record<ModelSurface, ChannelLayout<string>>;

export const MODEL_SURFACES = Object.keys(LAYOUTS) as readonly ModelSurface[];
export type ChannelOf<Name extends ModelSurface> = (typeof LAYOUTS)[Name][number];

/** The surfaces that each material draws. Those that fill the picture have short shaders of their own. */
export const MATERIAL_SURFACES = {
  props: ['foliage', 'paint', 'stone', 'glass', 'cloth'],
  wood: ['wood'],
  felt: ['felt'],
  hazards: ['rough', 'sand', 'ice'],
  land: ['land'],
  water: ['water'],
  decal: ['foam', 'decal'],
} as const satisfies Record<string, readonly ModelSurface[]>;

export type SolidSurface = Exclude<FinishedSurface, 'water'>;

export function isSolid(surface: ModelSurface): surface is SolidSurface {
  return MODEL_SURFACES.indexOf(surface) < MODEL_SURFACES.indexOf('water');
}

export function materialOf(surface: ModelSurface): GolfMaterial {
  return GOLF_MATERIALS.find((name) => MATERIAL_SURFACES[name].some((own) => own === surface))!;
}

export type GolfMaterial = keyof typeof MATERIAL_SURFACES;
export const GOLF_MATERIALS = Object.keys(MATERIAL_SURFACES) as readonly GolfMaterial[];

/** The channels of a mesh in which several surfaces have been merged. */
export const MERGED_CHANNELS = ['joint', 'first', 'second', 'third', 'surface'] as const;
