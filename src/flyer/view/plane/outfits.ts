import type { MessageDescriptor } from '@lingui/core';
import type { Flight } from '#sim/flyer/index.ts';
import { CRAFT } from '#sim/flyer/plane/craft.ts';

/** How each flies on a journey is in the simulation's `CRAFT`. On the classic course they differ only in looks. */
export const PLANE_MODELS = {
  sparrow: { name: /*i18n*/ { id: 'plane.sparrow', message: 'Sparrow' } },
  bumble: { name: /*i18n*/ { id: 'plane.bumble', message: 'Bumble' } },
  puffin: { name: /*i18n*/ { id: 'plane.puffin', message: 'Puffin' } },
  swift: { name: /*i18n*/ { id: 'plane.swift', message: 'Swift' } },
  heron: { name: /*i18n*/ { id: 'plane.heron', message: 'Heron' } },
} as const;

export interface PlanePaint {
  readonly name: MessageDescriptor;
  readonly body: number;
  readonly wing: number;
  readonly trim: number;
}

export const PAINTS = {
  coral: {
    name: /*i18n*/ { id: 'paint.coral', message: 'Coral' },
    body: 0xf5402c,
    wing: 0xfff4dc,
    trim: 0xffc020,
  },
  sky: { name: /*i18n*/ { id: 'paint.sky', message: 'Sky' }, body: 0x1f86f0, wing: 0xfff4dc, trim: 0xff8a2a },
  sunshine: {
    name: /*i18n*/ { id: 'paint.sunshine', message: 'Sunshine' },
    body: 0xffc020,
    wing: 0xffe27a,
    trim: 0xe0382e,
  },
  mint: {
    name: /*i18n*/ { id: 'paint.mint', message: 'Mint' },
    body: 0x1fc79a,
    wing: 0xfff4dc,
    trim: 0xff5d8f,
  },
  plum: {
    name: /*i18n*/ { id: 'paint.plum', message: 'Plum' },
    body: 0x8b45d8,
    wing: 0xffd3ec,
    trim: 0x4fe0d0,
  },
  tiger: {
    name: /*i18n*/ { id: 'paint.tiger', message: 'Tiger' },
    body: 0xff7a14,
    wing: 0x2c2a38,
    trim: 0xfff4dc,
  },
  midnight: {
    name: /*i18n*/ { id: 'paint.midnight', message: 'Midnight' },
    body: 0x27346e,
    wing: 0xbfe9ff,
    trim: 0x5dffc8,
  },
  gold: {
    name: /*i18n*/ { id: 'paint.gold', message: 'Gold' },
    body: 0xe8a81c,
    wing: 0xfff9ec,
    trim: 0x23395b,
  },
} as const satisfies Record<string, PlanePaint>;

export type PlaneModelId = keyof typeof PLANE_MODELS;
export type PaintId = keyof typeof PAINTS;

export interface Outfit {
  /** Its wings' length, as a multiple of the usual one. */
  readonly span?: number;
  readonly model: PlaneModelId;
  readonly paint: PaintId;
}

export const FIRST_OUTFIT: Outfit = { model: 'sparrow', paint: 'coral' };

export function sameOutfit(a: Outfit, b: Outfit): boolean {
  return a.model === b.model && a.paint === b.paint && (a.span ?? 1) === (b.span ?? 1);
}

/** On a journey the model is that of the plane which is flown, or of one `onShow`, and has its span. */
export function outfitFor({ rules, setup }: Flight, outfit: Outfit, onShow = false): Outfit {
  if (!rules.journey) return outfit;
  const model = onShow ? outfit.model : (setup.plane ?? 'sparrow');
  return { ...outfit, model, span: CRAFT[model].span };
}
