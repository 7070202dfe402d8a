import type { Vec3 } from '#sim/core/vec3.ts';
import { block, type PropSolid } from '#sim/flyer/world/solids.ts';

/** The way through a prop, centred on its x = 0, with heights in the prop's space. */
export interface PropHole {
  readonly width: number;
  readonly bottom: number;
  readonly top: number;
  /** Which length of a tunnel it is. Only the view reads this, to shape the mouth and darken the middle. */
  readonly inTunnel?: { readonly index: number; readonly count: number };
}

/** All that decides a prop's solids. */
export interface PropForm {
  /** Overall width across the corridor, height and depth along it, unless the kind says otherwise. */
  readonly size: Vec3;
  readonly hole: PropHole;
  readonly variant: number;
}

export interface PropKind {
  readonly variants: number;
  /** Its left differs from its right, so a mirrored set piece turns it round. */
  readonly handed?: true;
  solids(form: PropForm): PropSolid[];
}

/** A wall with a hole in it. */
export function pierced({ size, hole }: PropForm): PropSolid[] {
  const side = (size.x - hole.width) / 2;
  const solids = [
    block('side', -(hole.width + side) / 2, 0, size.y, side, size.z),
    block('side', (hole.width + side) / 2, 0, size.y, side, size.z),
    block('lintel', 0, hole.top, size.y, hole.width, size.z),
  ];
  return hole.bottom > 1 ? [...solids, block('sill', 0, 0, hole.bottom, hole.width, size.z)] : solids;
}
