import type { TrackPoint } from './corridor.ts';

export const POWER_WEIGHTS = { fuel: 3, shield: 2, magnet: 2, speed: 2, double: 2 } as const;

/** Stars mark the flyable line and give a few points. The rest are power-ups. */
export type PickupKind = 'star' | keyof typeof POWER_WEIGHTS;

export interface Pickup extends Readonly<TrackPoint> {
  readonly id: number;
  readonly kind: PickupKind;
}
