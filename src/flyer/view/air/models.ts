// The models of what hangs in a journey's air.

import { mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js';
import { type BufferGeometry, IcosahedronGeometry, TorusGeometry, type Vector3 } from 'three/webgpu';
import { OBJECT_CHANNELS, type ObjectBuilder } from '#flyer/view/channels.ts';
import { addToken } from '#flyer/view/objects/collectible-models.ts';
import { CREAM } from '#flyer/view/palette.ts';
import type { DetailLevel } from '#platform/model/instanced-model.ts';
import { MeshBuilder } from '#platform/model/mesh-builder.ts';

export const COIN_GOLD = 0xffb814;
export const BANK_GREEN = 0x14b458;
const DEEP_GOLD = 0xc86a08;
const DEEP_GREEN = 0x0a7a40;
const GILT = { glow: 0.55, nightGlow: 0.35 };
const PAINTED = { glow: 0.25, nightGlow: 0.45 };

/** The lobes of a puff: x, y, z and radius. */
const LOBES = [
  [0, 0.2, 0, 0.8],
  [0.5, -0.15, 0.15, 0.55],
  [-0.45, -0.1, 0.3, 0.55],
  [-0.05, -0.15, -0.5, 0.55],
] as const;

/** A lump of cloud or snow of radius 1, which takes its copy's tint. */
export function puffLevels(): DetailLevel[] {
  const ball = mergeVertices(new IcosahedronGeometry(1, 1).deleteAttribute('uv'));
  const model = new MeshBuilder(OBJECT_CHANNELS);
  const shaded = (_: Vector3, normal: Vector3): number => (normal.y < -0.3 ? 0xb8c4e8 : 0xffffff);
  for (const [x, y, z, radius] of LOBES)
    model.add(ball, { at: [x, y, z], scale: radius, colour: shaded, channels: { tint: 1 } });
  return [{ geometry: model.build() }];
}

function addCoin(model: ObjectBuilder, radius: number): void {
  const turn = [Math.PI / 2, 0, 0] as const;
  const disc = (share: number, depth: number, colour: number): void => {
    const profile = [
      [0, -depth] as const,
      [share, -depth] as const,
      [share, depth] as const,
      [0, depth] as const,
    ];
    model.lathe(profile, 12, { turn, scale: radius, colour, channels: GILT });
  };
  disc(1, 0.1, COIN_GOLD);
  disc(0.74, 0.12, DEEP_GOLD);
  model.cuboid([0.7 * radius, 0.7 * radius, 0.3 * radius], {
    turn: [0, 0, Math.PI / 4],
    colour: 0xffe680,
    channels: GILT,
  });
}

/** Its radius is 1. */
export function coinModel(): BufferGeometry {
  const model = new MeshBuilder(OBJECT_CHANNELS);
  addCoin(model, 1);
  return model.build();
}

/** The front of a bank, with columns and a pediment, round a vault's door. The door's hole has a radius of 1. */
export function bankGateModel(): BufferGeometry {
  const model = new MeshBuilder(OBJECT_CHANNELS);
  const green = { colour: BANK_GREEN, channels: PAINTED };
  const gold = { colour: COIN_GOLD, channels: GILT };
  model.add(new TorusGeometry(1.06, 0.06, 4, 24), gold);
  model.mirrored(() => {
    // The wall between the round door and the square front.
    for (const up of [1, -1]) {
      const arc = [0, 1, 2, 3, 4, 5].map((step) => (step * Math.PI) / 10);
      const outline = arc.map((angle) => [1.08 * Math.cos(angle), up * 1.08 * Math.sin(angle)] as const);
      const wall = [[0, up * 1.14], [1.2, up * 1.14], [1.2, 0], ...outline] as const;
      addToken(model, wall, 0.06, { colour: DEEP_GREEN, channels: PAINTED }, false);
    }
    model.centredCylinder(0.16, 2.1, { at: [1.36, 0, 0], colour: CREAM, channels: PAINTED, taper: 0.85 });
    for (const y of [-1.07, 1.07]) model.box([0.44, 0.14, 0.44], { ...gold, at: [1.36, y, 0] }, 0.03);
    model.box([1.98, 0.13, 0.56], { ...gold, at: [0.89, 1.78, 0], turn: [0, 0, -0.4] }, 0.03);
  });
  model.box([3.4, 0.16, 0.56], { ...green, at: [0, -1.2, 0] }, 0.04);
  model.box([3.4, 0.24, 0.5], { ...green, at: [0, 1.26, 0] }, 0.04);
  addToken(
    model,
    [
      [-1.7, 1.38],
      [1.7, 1.38],
      [0, 2.1],
    ],
    0.3,
    green,
    false,
  );
  model.within({ at: [0, 1.66, 0.16] }, () => addCoin(model, 0.3));
  return model.build();
}

/** A ring with rays like a sun's, so that its shape sets it apart as well as its colour. Its hole has a radius of 1. */
export function goldRingModel(): BufferGeometry {
  const model = new MeshBuilder(OBJECT_CHANNELS);
  model.add(new TorusGeometry(1.15, 0.15, 5, 16), { colour: COIN_GOLD, channels: GILT });
  // A dark rim keeps it clear against sand, snow and sunset.
  model.add(new TorusGeometry(1.3, 0.08, 3, 16), { at: [0, 0, -0.05], colour: 0x6a2c04 });
  return model
    .around('z', 8, () =>
      model.cone(0.2, 0.5, { at: [0, 1.28, 0], sides: 4, colour: 0xff8a0a, channels: GILT }),
    )
    .build();
}
