// The model, colour and size of each kind of enemy.

import type { BufferGeometry } from 'three/webgpu';
import { YELLOW } from '#flyer/view/palette.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { EnemyName } from '#sim/sortie/enemies/kinds.ts';
import { crabClaw, crabModel, owlModel, owlWing, pufferFin, pufferModel } from '#sortie/models/bosses.ts';
import {
  blimpModel,
  droneModel,
  flakModel,
  frostModel,
  sentryModel,
  sniperModel,
  stoneModel,
  waspModel,
} from '#sortie/models/enemies.ts';
import { VIOLET } from '#sortie/models/fittings.ts';

interface Limb {
  readonly model: () => BufferGeometry;
  /** Where the right limb joins the body. The left one mirrors it. */
  readonly pivot: Triple;
  /** The swing's size in radians, its speed in radians per second, and the radians that a wind-up raises it. */
  readonly swing: number;
  readonly pace: number;
  readonly raise: number;
}

export interface EnemyLook {
  /** Looks that share a model share its draw call. */
  readonly model: () => BufferGeometry;
  readonly tint: number;
  readonly size: number;
  /** The position and radius of the right rotor of a pair. */
  readonly rotor?: readonly [...Triple, radius: number];
  readonly limb?: Limb;
  /** The share by which a wind-up swells it. */
  readonly swell?: number;
}

const SLATE = 0x8c9ee0;
const TURRET = { size: 1.35, rotor: [2.7, 0.05, 0, 1.05] } as const;
const BOSS_SIZE = 1.4;

export const ENEMY_LOOKS: Readonly<Record<EnemyName, EnemyLook>> = {
  drone: { model: droneModel, tint: VIOLET, size: 1.45, rotor: [1.85, 0.98, 0, 0.95] },
  wasp: { model: waspModel, tint: YELLOW, size: 1.5 },
  boulder: { model: stoneModel, tint: SLATE, size: 3.3 },
  rock: { model: stoneModel, tint: SLATE, size: 2.2 },
  pebble: { model: stoneModel, tint: SLATE, size: 1.4 },
  blimp: { model: blimpModel, tint: VIOLET, size: 1.3, swell: 0.1 },
  sentry: { model: sentryModel, tint: 0xe0382e, ...TURRET },
  sniper: { model: sniperModel, tint: 0x2fae4a, ...TURRET },
  flak: { model: flakModel, tint: 0xff8a1f, ...TURRET },
  frost: { model: frostModel, tint: 0x8fd4ff, ...TURRET },
  owl: {
    model: owlModel,
    tint: VIOLET,
    size: BOSS_SIZE,
    swell: 0.08,
    limb: { model: owlWing, pivot: [3.5, 0.3, 0], swing: 0.45, pace: 6, raise: 0.8 },
  },
  crab: {
    model: crabModel,
    tint: 0x3f9cf0,
    size: BOSS_SIZE,
    swell: 0.06,
    limb: { model: crabClaw, pivot: [4, -0.9, 1.2], swing: 0.18, pace: 3, raise: 0.6 },
  },
  puffer: {
    model: pufferModel,
    tint: 0xffb02e,
    size: BOSS_SIZE,
    swell: 0.28,
    limb: { model: pufferFin, pivot: [3.7, -0.9, 0.8], swing: 0.35, pace: 9, raise: 0.3 },
  },
};
