// The models of props that move. Each is built once, and instanced.

import { type BufferGeometry, LatheGeometry, Vector2 } from 'three/webgpu';
import { addAerofoil, addSpindle } from '#flyer/view/airframe.ts';
import { OBJECT_CHANNELS, type ObjectBuilder } from '#flyer/view/channels.ts';
import {
  CHARCOAL,
  CORAL,
  CREAM,
  LAMP_YELLOW,
  NAVY,
  OFF_WHITE,
  RED,
  SKY_BLUE,
  STEEL_GREY,
  TEAL,
  TIMBER,
  WOOD,
  YELLOW,
} from '#flyer/view/palette.ts';
import type { DetailLevel } from '#platform/model/instanced-model.ts';
import { MeshBuilder } from '#platform/model/mesh-builder.ts';
import type { Triple } from '#platform/model/transform.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { PROP_KINDS, type PropKindName } from '#sim/flyer/index.ts';

export interface MoverModel {
  /** The prop's size at which it is modelled. */
  readonly size: Triple;
  /** One for each variant. */
  readonly tints: readonly number[];
  /** The most that are ever in sight. */
  readonly capacity: number;
  /** Metres from the camera beyond which the model is built with `coarse` set. */
  readonly coarseFrom?: number;
  build(model: ObjectBuilder, coarse: boolean): void;
}

const LIT = { nightGlow: 0.45 };
const TINTED = { glow: 0.08, nightGlow: 0.45, tint: 1 };
const LAMP = { glow: 1.5, nightGlow: 2 };

function bird(model: ObjectBuilder): void {
  const body = [
    [0, -0.5],
    [0.17, -0.1],
    [0.19, 0.15],
    [0.1, 0.42],
    [0, 0.65],
  ] as const;
  addSpindle(model, body, { 0: OFF_WHITE, 3: 0xff9a1f }, 4, { channels: TINTED });
  model.mirrored(() => {
    for (const [from, to, colour] of [
      [0, 0.5, OFF_WHITE],
      [0.5, 0.9, CHARCOAL],
    ] as const) {
      const feathers = new LatheGeometry(
        [new Vector2(from ? 0.28 : 0.38, from), new Vector2(from ? 0.03 : 0.28, to)],
        4,
      );
      model.add(feathers, {
        turn: [0, 0, -Math.PI / 2],
        scale: [0.25, 1, 1],
        colour,
        channels: ({ y }) => ({ ...TINTED, flap: 0.45 * y }),
      });
    }
  });
}

function balloon(model: ObjectBuilder): void {
  const profile = [
    [1.3, -5],
    [1.5, -4.2],
    [2.6, -3.1],
    [3.7, -1.6],
    [4.08, 0],
    [3.75, 1.6],
    [2.9, 2.9],
    [1.6, 3.75],
    [0, 4.08],
  ];
  const points = profile.map(([radius, y]) => new Vector2(radius, y));
  for (let gore = 0; gore < 14; gore++)
    model.add(new LatheGeometry(points, 1, (gore * Math.PI) / 7, Math.PI / 7), {
      colour: gore % 2 === 0 ? OFF_WHITE : CREAM,
      channels: gore % 2 === 0 ? { glow: 0.2, nightGlow: 0.6, tint: 1 } : { glow: 0.15, nightGlow: 0.6 },
    });
  model.lathe(
    [
      [0, -7.05],
      [0.95, -7.05],
      [1.05, -5.9],
      [1.15, -5.75],
      [0, -5.75],
    ],
    6,
    { colour: WOOD, channels: LIT },
  );
  model.lathe(
    [
      [0, -5.7],
      [0.35, -5.35],
      [0, -4.4],
    ],
    4,
    { colour: LAMP_YELLOW, channels: LAMP },
  );
  for (let rope = 0; rope < 4; rope++)
    model.within({ turn: [0, (rope + 0.5) * (Math.PI / 2), 0] }, () =>
      model.lathe(
        [
          [0.06, -5.8],
          [0.06, -4.9],
        ],
        3,
        { at: [1.1, 0, 0], colour: TIMBER },
      ),
    );
}

function blimp(model: ObjectBuilder): void {
  const profile = [
    [0, -14],
    [2.2, -12.6],
    [3.7, -11.1],
    [4.55, -8.5],
    [4.7, -2.5],
    [4.7, 2.5],
    [4.55, 8.5],
    [3.9, 10.8],
    [2.3, 12.5],
    [0, 13.1],
  ] as const;
  addSpindle(model, profile, { 0: CREAM }, 16, { channels: LIT });
  for (const [from, to] of [
    [0, 3],
    [4, 6],
    [7, 10],
  ])
    addSpindle(model, profile.slice(from, to), { 0: OFF_WHITE }, 16, { scale: 1.01, channels: TINTED });
  for (let fin = 0; fin < 4; fin++)
    addAerofoil(model, {
      length: 5.4,
      chord: 4,
      thickness: 0.6,
      colours: [OFF_WHITE, OFF_WHITE, OFF_WHITE, OFF_WHITE],
      at: [0, 0, 11.6],
      turn: [0, 0, (fin * Math.PI) / 2],
      channels: TINTED,
    });
  model.roundedBox([1.7, 1.4, 4.1], 0.3, { at: [0, -5, 0], colour: NAVY });
  model.roundedBox([1.8, 0.45, 3.4], 0.1, { at: [0, -5.05, 0], colour: LAMP_YELLOW, channels: LAMP });
}

function biplane(model: ObjectBuilder): void {
  const profile = [
    [0, -2.9],
    [0.5, -2.5],
    [0.72, 0],
    [0.76, 1.9],
    [0.6, 2.5],
    [0, 2.8],
  ] as const;
  addSpindle(model, profile, { 0: OFF_WHITE, 3: STEEL_GREY }, 8, { channels: TINTED });
  model.ellipsoid([0.4, 0.4, 0.6], { at: [0, 0.6, 0.4], colour: SKY_BLUE, channels: LIT });
  model.roundedBox([0.14, 1.3, 0.9], 0.06, { at: [0, 0.8, 2.3], colour: CREAM, channels: LIT });
  model.roundedBox([2.3, 0.16, 0.8], 0.06, { at: [0, 0.2, 2.1], colour: CREAM, channels: LIT });
  for (const y of [-0.45, 0.95])
    model.roundedBox([6.1, 0.24, 1.3], 0.11, { at: [0, y, -0.8], colour: CREAM, channels: LIT });
  model.mirrored((side) => {
    model.lathe(
      [
        [0.08, -0.45],
        [0.08, 0.95],
      ],
      3,
      { at: [2.2, 0, -0.8], colour: NAVY },
    );
    model.ellipsoid(0.19, {
      at: [3.05, 0.95, -0.8],
      colour: side > 0 ? 0x40ff80 : RED,
      channels: LAMP,
      sides: 7,
    });
  });
}

function rotor(model: ObjectBuilder, coarse: boolean): void {
  model.ellipsoid([1, 1, 1.2], { colour: OFF_WHITE, channels: LIT, sides: coarse ? 6 : 12 });
  for (let blade = 0; blade < 3; blade++)
    model.within({ turn: [0, 0, Math.PI / 2 + (blade * 2 * Math.PI) / 3] }, () =>
      addAerofoil(model, {
        sides: coarse ? 4 : 10,
        length: 10.4,
        chord: 1.4,
        thickness: 0.5,
        colours: [OFF_WHITE, RED, OFF_WHITE, RED],
        turn: [Math.PI / 2, 0, 0],
        channels: { glow: 0.05, nightGlow: 0.7 },
      }),
    );
}

function wreckingBall(model: ObjectBuilder): void {
  model.lathe(
    [
      [0.14, -13],
      [0.14, 0],
    ],
    5,
    { colour: CHARCOAL },
  );
  model.ellipsoid(1.87, { at: [0, -14, 0], colour: 0x3b4058, channels: LIT });
  model.lathe(
    [
      [1.8, -14.55],
      [1.92, -14],
      [1.8, -13.45],
    ],
    12,
    { colour: YELLOW, channels: { glow: 0.2, nightGlow: 1 } },
  );
  model.lathe(
    [
      [0.7, -12.4],
      [0.5, -11.7],
      [0, -11.6],
    ],
    8,
    { colour: YELLOW, channels: LIT },
  );
}

export const MOVING_PROP_MODELS = {
  flock: {
    size: [6.6, 0.3, 3.7],
    tints: [OFF_WHITE, 0xffb0c0],
    capacity: 24,
    build(model) {
      const form = { size: vec3(), hole: { width: 0, bottom: 0, top: 0 }, variant: 0 };
      for (const {
        position: { x, y, z },
      } of PROP_KINDS.flock.solids(form))
        model.within({ at: [x, y, z] }, () => bird(model));
    },
  },
  balloon: { size: [8, 11.04, 8], tints: [RED, TEAL, 0x8b55e0, 0xffa01f], capacity: 32, build: balloon },
  blimp: { size: [9, 9, 26], tints: [CORAL, SKY_BLUE], capacity: 9, build: blimp },
  biplane: { size: [6, 1.6, 5], tints: [YELLOW, TEAL, 0xff7fb0], capacity: 30, build: biplane },
  rotor: { size: [20, 20, 1.8], tints: [OFF_WHITE], capacity: 48, coarseFrom: 180, build: rotor },
  wreckingBall: { size: [3.6, 14, 3.6], tints: [OFF_WHITE], capacity: 9, build: wreckingBall },
} as const satisfies Partial<Record<PropKindName, MoverModel>>;

export type MoverKind = keyof typeof MOVING_PROP_MODELS;

export function moverLevels({ build, coarseFrom }: MoverModel): DetailLevel[] {
  const geometryOf = (coarse: boolean): BufferGeometry => {
    const model = new MeshBuilder(OBJECT_CHANNELS);
    build(model, coarse);
    return model.build();
  };
  const fine = { geometry: geometryOf(false), maxDistance: coarseFrom };
  return coarseFrom ? [fine, { geometry: geometryOf(true) }] : [fine];
}
